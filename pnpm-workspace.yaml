packages:
  - sdk
  - mock-server
  - web

# These install scripts send statistics, or fetch what the packages already hold.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild
  - msw

# An install from git goes through npm, which knows no `workspace:`, so manifests do without it.
overrides:
  "@aesop/mock-server": workspace:*
  "@aesop/sdk": workspace:*

# The libraries' peers are the root's devDependencies, so that there is one copy of each.
autoInstallPeers: false

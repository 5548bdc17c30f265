packages:
  - sdk
  - mock-server
  - web

# These install scripts send statistics, or fetch what the packages already hold.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild
  - msw

# The root names the libraries by `file:` for npm's sake. pnpm would copy those, so this links them.
overrides:
  "@aesop/mock-server": workspace:*
  "@aesop/sdk": workspace:*

# The libraries' peers are the root's devDependencies, so that there is one copy of each.
autoInstallPeers: false

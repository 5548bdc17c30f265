packages:
  - sdk
  - mock-server
  - web

# These install scripts send statistics, or fetch what the packages already hold.
ignoredBuiltDependencies:
  - "@scarf/scarf"
  - esbuild
  - msw

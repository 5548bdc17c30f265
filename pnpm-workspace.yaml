packages:
  - sdk
  - mock-server
  - web

# Their binaries and files come inside the packages, so their install scripts have nothing to do.
ignoredBuiltDependencies:
  - esbuild
  - msw

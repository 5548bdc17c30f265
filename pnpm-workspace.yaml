packages:
  - sdk
  - mock-server
  - web

# These install scripts only fetch or copy what the packages already hold.
ignoredBuiltDependencies:
  - esbuild
  - msw

# The root names the libraries by `file:` for npm's sake. pnpm would copy those, so this links them.
overrides:
  "@aesop/mock-server": workspace:*
  "@aesop/sdk": workspace:*

# The libraries' peers are the root's devDependencies, so that there is one copy of each.
autoInstallPeers: false

# The mock's peer is the SDK beside it, so `pnpm -r` builds that first.
linkWorkspacePackages: true

# The root's devDependencies that a build does not need. An install from git would fetch them all
# if they stood in package.json.
packageExtensions:
  aesop:
    dependencies:
      "@arethetypeswrong/cli": "^0.18.5"
      "@azure/storage-blob": "^12.32.0"
      "@azure/storage-queue": "^12.30.0"
      "@eslint/js": "^10.0.1"
      "@microsoft/api-extractor": "^7.61.0"
      "@seriousme/openapi-schema-validator": "^2.11.0"
      "@types/express": "^5.0.6"
      "@types/pg": "^8.23.1"
      "ajv": "^8.20.0"
      "ajv-formats": "^3.0.1"
      "dependency-cruiser": "^17.3.9"
      esbuild: "^0.27.7"
      "eslint": "^10.17.0"
      "eslint-plugin-react-hooks": "^7.1.1"
      "express": "^5.3.0"
      "fake-indexeddb": "^6.2.9"
      "fast-check": "^4.11.1"
      "globals": "^17.15.0"
      "happy-dom": "^21.0.4"
      "jsdom": "^27.4.0"
      "knip": "^6.56.0"
      "ky2": "npm:ky@^2.2.0"
      "pg": "^8.23.1"
      "pnpm": "10.34.9"
      "prettier": "^3.10.3"
      "publint": "^0.3.25"
      "typescript-eslint": "^8.76.0"
      "vitest": "^4.1.12"

import root from "../package.json" with { type: "json" };

// The root lists the libraries' needs again, for an install from git. ESLint uses jiti as well.
const repeated = Object.keys(root.dependencies).filter((name) => name !== "jiti");

export default {
  workspaces: {
    ".": {
      entry: [".ci/*.js"],
      ignoreDependencies: [...repeated, "msw"],
    },
    sdk: { entry: ["bench/*.js"], ignore: ["bench/peers/**"] },
    "mock-server": {
      entry: ["bench/*.js", "test/jobs/{azurite.ts,worker.js}"],
      // That project has its own dependencies.
      ignore: ["test/install/consumer/**"],
      // Its files are served, not imported.
      ignoreDependencies: ["swagger-ui-dist"],
    },
    web: {
      entry: ["test/interop/playwright.config.ts", "test/libraries/page/main.ts"],
      ignoreDependencies: ["axe-core"],
    },
  },
};

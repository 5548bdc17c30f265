import { readFileSync } from "node:fs";
import { parse } from "yaml";
import root from "../package.json" with { type: "json" };

// The root lists the libraries' needs again, for an install from git. These it uses itself.
const usedByRoot = ["jiti", "@hono/node-server", "hono", "yaml"];
const repeated = Object.keys(root.dependencies).filter((name) => !usedByRoot.includes(name));
// It also supplies their peers.
const peers = Object.keys(root.peerDependencies).filter((name) => name !== "vite");
// knip reads only package.json, which leaves these out.
const workspace = parse(readFileSync(new URL("../pnpm-workspace.yaml", import.meta.url), "utf8"));
const tools = Object.keys(workspace.packageExtensions.aesop.dependencies);

export default {
  ignoreDependencies: tools,
  ignoreBinaries: [...tools, "attw", "depcruise"],
  eslint: true,
  vitest: true,
  // An entry such as `./vite` imports its optional peer by design.
  exclude: ["optionalPeerDependencies"],
  workspaces: {
    ".": {
      entry: [".ci/*.js"],
      ignoreDependencies: [...repeated, ...peers, "@fastify/swagger-ui"],
    },
    sdk: {
      // Its build takes every file as an entry, which would hide the unused exports.
      tsup: false,
      entry: ["bench/*.js", "tsup.config.ts", "src/cli/main.ts", "demo/src/contract.gen.ts"],
      ignore: ["bench/peers/**"],
    },
    "mock-server": {
      entry: ["bench/**/*.js", "test/jobs/{azurite.ts,worker.js}"],
      // @hono/node-server imports this peer, and Yarn installs no peers.
      ignoreDependencies: ["hono"],
      // That project has its own dependencies.
      ignore: ["test/install/consumer/**"],
    },
    web: {
      entry: [
        "deploy/*.js",
        "test/interop/playwright.config.ts",
        "test/libraries/page/main.ts",
        "test/hydration/page.js",
      ],
      ignoreDependencies: ["axe-core"],
    },
  },
};

import { existsSync } from "node:fs";
import { resolve } from "node:path";
import type { Plugin } from "vite";

const publicId = "virtual:aesop-mock";
const ownId = `\0${publicId}`;
const launcher = "@aesop/mock-server/internal/launch";

/** Comments are matched too, so that a script inside one is left alone. */
const scripts = /<!--.*?-->|<script\b((?:[^>"']|"[^"]*"|'[^']*')*)>(.*?)<\/script>/gis;

function attribute(attributes: string, name: string): string | undefined {
  const found = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, "i").exec(
    attributes,
  );
  return found?.slice(1).find((value) => value !== undefined);
}

/** A page whose own modules wait for the mock. Scripts run side by side, so an earlier one would not do. */
function withWaitingScripts(html: string): string {
  return html.replace(scripts, (whole, attributes: string = "", code: string = "") => {
    const source = attribute(attributes, "src");
    if (attribute(attributes, "type") !== "module" || /^([a-z]+:)?\/\//i.test(source ?? ""))
      return whole;
    const start = `<script type="module">import { started as aesopStarted } from "${publicId}";`;
    if (source === undefined) return `${start} await aesopStarted;${code}</script>`;
    // With no `await`, since the app's chunk may import this one's, and each would wait for the other.
    const path = JSON.stringify(/^\.{0,2}\//.test(source) ? source : `./${source}`);
    return `${start} aesopStarted.then(() => import(${path}));</script>`;
  });
}

/** Starts the mock of a contract's module, with the options of another, before the page's own code. */
export function startFirst(contractPath: string, mockPath: string): Plugin {
  let [contract, mock] = [contractPath, mockPath];
  return {
    name: "aesop:start-mock",
    // Found only later, these would make Vite reload the page. Linked packages are not bundled ahead.
    config: () => ({
      optimizeDeps: import.meta.url.includes("/node_modules/")
        ? { include: [launcher, "@aesop/mock-server", "@aesop/sdk", "@aesop/sdk/fs", "zod/mini"] }
        : {},
    }),
    configResolved({ root }) {
      [contract, mock] = [resolve(root, contractPath), resolve(root, mockPath)];
    },
    transformIndexHtml: { order: "pre", handler: withWaitingScripts },
    resolveId: (id) => (id === publicId ? ownId : undefined),
    load(id) {
      if (id !== ownId) return undefined;
      const own = existsSync(mock)
        ? `import * as own from ${JSON.stringify(mock)};`
        : "const own = {};";
      return [
        `import { launch } from "${launcher}";`,
        `import * as contract from ${JSON.stringify(contract)};`,
        own,
        "export const started = launch({ ...contract, ...own });",
      ].join("\n");
    },
    configureServer({ watcher, moduleGraph, ws }) {
      watcher.on("all", (event, file) => {
        const module = moduleGraph.getModuleById(ownId);
        if (!module || resolve(file) !== mock || event === "change") return;
        moduleGraph.invalidateModule(module);
        ws.send({ type: "full-reload" });
      });
    },
  };
}

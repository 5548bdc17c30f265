import { parseArgs } from "node:util";
import { contractFlagsHelp, type Command } from "@aesop/sdk/internal/cli";
import { loadData, settleData } from "../data-options.js";
import { describeRoutes, type RouteDescription } from "../infer/describe.js";
import type { MockOptions } from "../mock.js";
import { dataFlagsHelp, explained, loadMockSetup, mockFlags } from "./options.js";

const help = `Usage: aesop-mock routes <file.fs ... | project.fsproj | folder | contract.ts>

  --json                 Print JSON, with an example request for each route.
${dataFlagsHelp}
${contractFlagsHelp}`;

function withOverrides(route: RouteDescription, { overrides = [] }: MockOptions): RouteDescription {
  const isOverridden = overrides.some(
    ({ apiName, behaviours }) => apiName === route.api && behaviours.has(route.method),
  );
  return isOverridden ? { ...route, behaviour: "override", detail: undefined } : route;
}

function toTable(routes: readonly RouteDescription[]): string {
  const width = Math.max(...routes.map(({ path }) => path.length));
  const lines = routes.map(({ verb, path, behaviour, detail = "" }) =>
    `${verb.padEnd(7)}${path.padEnd(width + 2)}${behaviour.padEnd(8)}${detail}`.trimEnd(),
  );
  return lines.join("\n");
}

/** `aesop-mock routes`. */
export const routesCommand: Command = {
  summary: "List each route, and what the mock does for it.",
  help,
  async run(args) {
    const flags = { ...mockFlags, json: { type: "boolean" } } as const;
    const { values, positionals } = parseArgs({ args, options: flags, allowPositionals: true });
    const { apis, options } = await loadMockSetup(positionals, values);
    const settings = await loadData(settleData(options));
    const inferred = await explained(() =>
      describeRoutes(apis, options.collections ?? [], settings),
    );
    const routes = inferred.map((route) => withOverrides(route, options));
    const withoutDetail = routes.map((route) => ({ ...route, detail: undefined }));
    console.log(values.json ? JSON.stringify(withoutDetail, null, 2) : toTable(routes));
    return 0;
  },
};

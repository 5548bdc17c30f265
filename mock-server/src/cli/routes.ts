import { contractFlagsHelp, parseContractArgs, type Command } from "@aesop/sdk/internal/cli";
import { loadData, settleData } from "../mock/data-options.js";
import { describeRoutes, type RouteDescription } from "../mock/describe-routes.js";
import type { MockOptions } from "../mock/mock.js";
import { explainOperation } from "../plan/explain.js";
import type { PlanJson } from "../plan/json.js";
import { dataFlagsHelp, explained, loadMockSetup, mockFlags } from "./options.js";
import { ExportNames, keyText, suggestHint } from "./suggest.js";

const help = `Usage: aesop-mock routes <file.fs ... | project.fsproj | folder | openapi.yaml | contract.ts>

  --explain              Say all that each method does and why, and give a hint to paste.
  --json                 Print JSON, with an example request for each route.
${dataFlagsHelp}
${contractFlagsHelp}`;

interface Explained extends RouteDescription {
  readonly reason?: string;
  readonly explanation?: readonly string[];
  readonly hint?: string;
  readonly plan?: PlanJson;
}

function isOverridden({ api, method }: RouteDescription, { overrides = [] }: MockOptions): boolean {
  return overrides.some(({ apiName, behaviours }) => apiName === api && behaviours.has(method));
}

function toTable(routes: readonly Explained[]): string {
  const width = Math.max(...routes.map(({ path }) => path.length));
  const lines = routes.flatMap(
    ({ verb, path, behaviour, detail = "", reason, explanation = [], hint }) => [
      `${verb.padEnd(7)}${path.padEnd(width + 2)}${behaviour.padEnd(7)} ${detail}`.trimEnd(),
      ...[reason, ...explanation, hint].flatMap((line) =>
        line === undefined ? [] : `       ${line}`,
      ),
    ],
  );
  return lines.join("\n");
}

/** `aesop-mock routes`. */
export const routesCommand: Command = {
  summary: "List each route, and what the mock does for it.",
  help,
  async run(args) {
    const flags = {
      ...mockFlags,
      json: { type: "boolean" },
      explain: { type: "boolean" },
    } as const;
    const { values, positionals } = parseContractArgs(args, flags);
    const { apis, options, exports } = await loadMockSetup(positionals, values);
    const settings = await loadData(settleData(options), options.meanings);
    const { routes: inferred, backend } = await explained(() =>
      describeRoutes(apis, options, settings),
    );
    const names = new ExportNames(exports);

    const routes = inferred.map((route): Explained => {
      const reason = values.explain ? "Your own code answers it." : undefined;
      if (isOverridden(route, options))
        return { ...route, behaviour: "override", detail: undefined, reason };
      if (!values.explain) return route;
      const endpoint = { apiName: route.api, name: route.method };
      const operation = backend.operationOf(endpoint);
      const suggestion =
        route.behaviour === "fake" ? suggestHint(backend.model, operation, names) : undefined;
      const hint =
        suggestion &&
        `behave(${names.ofApi(route.api)}, { ${keyText(route.method)}: ${suggestion} })`;
      const explanation = explainOperation(operation);
      return {
        ...route,
        reason: operation.reason,
        explanation,
        hint,
        plan: backend.planOf(endpoint),
      };
    });
    const withoutDetail = routes.map((route) => ({
      ...route,
      detail: undefined,
      explanation: undefined,
    }));
    console.log(values.json ? JSON.stringify(withoutDetail, null, 2) : toTable(routes));
    if (!values.json && routes.some(({ hint }) => hint)) {
      console.log(
        '\nA hint is a guess to check. It goes in the mock\'s `overrides`; "aesop-mock scaffold" writes a module for them.',
      );
    }
    return 0;
  },
};

import type { Api } from "@aesop/sdk";
import type { Backend } from "../mock/backend.js";
import { describeOperation } from "../plan/describe.js";
import type { Operation } from "../plan/operation/operation.js";
import { keyText, suggestHint, type ExportNames } from "./suggest.js";

/** Text that cannot end the comment that it stands in. */
const inComment = (text: string): string => text.replace(/[\n\r\u2028\u2029]+/g, " ");

/** An override that changes nothing until it is filled in. */
function stubFor({ method: { endpoint }, reason }: Operation): string[] {
  const own = endpoint.http
    ? ["_input"]
    : endpoint.args.map((_, index) => (endpoint.args.length > 1 ? `_arg${index + 1}` : "_arg"));
  const parameters = [...own.slice(0, endpoint.args.length), "{ inferred }"].join(", ");
  return [`// ${inComment(reason)}`, `${keyText(endpoint.name)}: (${parameters}) => inferred(),`];
}

function block(start: string, lines: readonly string[]): string {
  return [`    ${start}, {`, ...lines.map((line) => `      ${line}`), "    }),"].join("\n");
}

function blocksFor(api: Api, backend: Backend, names: ExportNames): string[] {
  const operations = Object.values(api.procedures).map((endpoint) => backend.operationOf(endpoint));
  const lines = operations.flatMap((operation) => {
    const { behaviour, method } = operation;
    const suggestion =
      behaviour === "fake" ? suggestHint(backend.model, operation, names) : undefined;
    const name = keyText(method.endpoint.name);
    if (suggestion) return inComment(`// ${name}: ${suggestion},`);
    return behaviour === "fake"
      ? []
      : inComment(
          `// ${name} is inferred: ${behaviour} ${describeOperation(operation) ?? ""}`,
        ).trimEnd();
  });
  const stubs = operations.filter(({ behaviour }) => behaviour === "fake").flatMap(stubFor);
  return [
    block(`behave(${names.ofApi(api.name)}`, lines),
    ...(stubs.length > 0 ? [block(`override(${names.ofApi(api.name)}`, stubs)] : []),
  ];
}

/** The source of a module of hints and overrides. As it is, it changes nothing. */
export function scaffoldModule(
  apis: readonly Api[],
  backend: Backend,
  names: ExportNames,
  contract: string,
): string {
  const blocks = apis.flatMap((api) => blocksFor(api, backend, names)).join("\n");
  const list = `[${apis.map(({ name }) => names.ofApi(name)).join(", ")}]`;
  const helpers = [
    "behave",
    "hint",
    ...(blocks.includes("    override(") ? ["override"] : []),
    "type MockOptions",
  ];
  const imported = [...names.used].sort();
  const source = JSON.stringify(contract);
  const apisLine = imported.includes("apis") ? "export { apis };" : `export const apis = ${list};`;
  const spare = imported.filter(
    (name) => name !== "apis" && !apis.some((api) => names.ofApi(api.name) === name),
  );
  return `import { ${helpers.join(", ")} } from "@aesop/mock-server";
import { ${imported.join(", ")} } from ${source};

// What the hints below need, once you take them out of their comments.
export { ${["hint", ...spare].join(", ")} };

${apisLine}

// A hint is a guess: check it, then uncomment it. An override gets the call's arguments, and then
// \`store\`, \`faker\`, \`fake\` and \`inferred\`. Delete those that you do not need.
export const mockOptions: MockOptions = {
  overrides: [
${blocks}
  ],
};
`;
}

import { attempt, GenerateError, Problem, Report, type Diagnostic } from "./diagnostics.js";
import { collectInputs, type Inputs } from "./fsharp/inputs/collect-inputs.js";
import { readSource } from "./fsharp/inputs/read-source.js";
import { findApis } from "./fsharp/resolve/apis.js";
import { declare } from "./fsharp/resolve/declare.js";
import { Mappings } from "./fsharp/resolve/mappings.js";
import { reachableTypes } from "./fsharp/resolve/reach.js";
import { Resolver } from "./fsharp/resolve/resolver.js";
import { chooseRoutes } from "./fsharp/routes/choose-routes.js";
import type { FileSyntax } from "./fsharp/syntax/ast.js";
import { parseFile } from "./fsharp/syntax/parse-file.js";
import type { Route } from "./model.js";
import { printModule } from "./print/module.js";

/** What to read, and how. Paths are relative to the current folder. */
export interface GenerateOptions {
  /** F# files in compile order, project files or folders. */
  readonly inputs: readonly string[];
  /** `"/api/{api}/{method}"` for all APIs, or `"IName=/v2/{method}"` for one; or several. */
  readonly route?: string | readonly string[];
  /** The server answers in MessagePack. */
  readonly binary?: boolean;
  /** The APIs to generate. By default, all. */
  readonly apis?: readonly string[];
  /** The symbols that are true in `#if`. */
  readonly defines?: readonly string[];
  /** Stand-ins by F# type name: `"unknown"` or `"./module.js#export"`. */
  readonly map?: Readonly<Record<string, string>>;
  /** Where the code will be saved, so that it can import the modules in `map`. */
  readonly out?: string;
}

/** One API of the generated code. */
export interface GeneratedApi {
  readonly name: string;
  readonly exportName: string;
  readonly methods: readonly string[];
  readonly route: Route;
}

/** A generated contract. */
export interface GenerateResult {
  readonly code: string;
  /** The absolute paths of the source and project files that were read. */
  readonly files: readonly string[];
  readonly apis: readonly GeneratedApi[];
  /** Things that the user should know, though they did not stop the run. */
  readonly notices: readonly Diagnostic[];
}

/** Turns F# contracts into TypeScript. Throws one `GenerateError` with all that is wrong. */
export async function generate(options: GenerateOptions): Promise<GenerateResult> {
  const report = new Report();
  const mappings = new Mappings(options.map ?? {}, options.out, report);
  const inputs = await collectInputs(options.inputs, report);
  const files = [...inputs.projects, ...inputs.sources.map((source) => source.path)];
  const stopOnErrors = (): void => {
    if (report.errors.length > 0) throw new GenerateError(report.errors, report.notices, files);
  };

  const parsed = parseAll(inputs, options.defines ?? [], report);
  // A file that is missing from the program would make every use of its types an error too.
  stopOnErrors();

  const program = declare(parsed);
  const resolver = new Resolver(mappings);
  const found = findApis(program, resolver, options.apis ?? [], report);
  const types = reachableTypes(found, report);
  const apis = chooseRoutes(found, program, inputs, [options.route ?? []].flat(), report);
  mappings.reportUnused(report);
  stopOnErrors();

  const { code, names } = printModule({ apis, types, binary: options.binary ?? false });
  const summaries = apis.map((api) => ({
    name: api.wireName,
    exportName: names.of(api),
    methods: api.methods.map((method) => method.name),
    route: api.route,
  }));
  return { code, files, apis: summaries, notices: report.notices };
}

/** One line that says which route an API was given, and why. */
export function describeApi({ exportName, methods: { length }, route }: GeneratedApi): string {
  const count = `${length} ${length === 1 ? "method" : "methods"}`;
  return `${exportName}: ${count} at ${route.pattern} (${route.reason})`;
}

function parseAll(inputs: Inputs, defines: readonly string[], report: Report): FileSyntax[] {
  return inputs.sources.flatMap((input) => {
    const symbols = new Set([...defines, ...input.defines]);
    const file = attempt(() => parseFile(readSource(input.path, report), symbols));
    if (!(file instanceof Problem)) return [file];
    report.error(file.diagnostic);
    return [];
  });
}

import type { Diagnostic } from "./diagnostics.js";
import { readFSharp, type FSharpOptions } from "./fsharp/read-fsharp.js";
import type { Route } from "./model.js";
import { printModule } from "./print/module.js";

/** What to read, and how. Paths are relative to the current folder. */
export interface GenerateOptions extends FSharpOptions {
  /** F# files in compile order, project files or folders. */
  readonly inputs: readonly string[];
  /** Whether a single-case union of a scalar, such as `UserId of int`, gets a type of its own. */
  readonly brand?: boolean;
  /** Where the code will be saved, so that it can import the modules in `map`. */
  readonly out?: string;
}

/** One API of the generated code. */
export interface GeneratedApi {
  readonly name: string;
  readonly exportName: string;
  readonly methods: readonly string[];
  readonly route: Route;
  /** Set if its results come in MessagePack. */
  readonly binary?: boolean;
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
  const { files, notices, ...contract } = await readFSharp(options.inputs, options, options.out);
  const { code, names } = printModule(contract, { brands: options.brand ?? false });
  const apis = contract.apis.map((api) => ({
    name: api.wireName,
    exportName: names.of(api),
    methods: api.methods.map((method) => method.name),
    route: api.route,
    ...(api.isBinary && { binary: true }),
  }));
  return { code, files, apis, notices };
}

/** One line that says which route an API was given, and why. */
export function describeApi({
  exportName,
  methods: { length },
  route,
  binary,
}: GeneratedApi): string {
  const count = `${length} ${length === 1 ? "method" : "methods"}`;
  return `${exportName}: ${count} at ${route.pattern} (${route.reason})${binary ? ", in binary mode" : ""}`;
}

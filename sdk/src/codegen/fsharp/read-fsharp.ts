// F# files, projects or folders → the model of a contract.
import { dirname } from "node:path";
import type { Contract } from "../contract-model.js";
import { GenerateError, Problem, Report, type Diagnostic } from "../diagnostics.js";
import { Mappings } from "../mappings.js";
import { chooseApis } from "./choose-apis.js";
import { collectInputs, type Inputs } from "./inputs/collect-inputs.js";
import { ParsedFiles } from "./inputs/parsed-files.js";
import { sourcesOf } from "./inputs/projects.js";
import { findCandidates } from "./resolve/apis.js";
import { chosenTypes, modulesOf } from "./resolve/chosen-types.js";
import { declare, type Program } from "./resolve/declare.js";
import { reachableTypes } from "./resolve/reach.js";
import { Resolver } from "./resolve/resolver.js";
import { reportUnknownTypes } from "./resolve/unknown-types.js";
import { dropIgnoredFields, reportUnpackable } from "./resolve/wires.js";
import { chooseRoutes } from "./routes/choose-routes.js";
import type { GivenSettings } from "./routes/given.js";
import { readServers } from "./server/servers.js";

/** How F# is read. */
export interface FSharpOptions extends GivenSettings {
  /** The APIs to generate. By default, those that are served or shared. */
  readonly apis?: readonly string[];
  /** Types or whole modules to generate, whether or not an API reaches them. */
  readonly types?: readonly string[];
  /** The symbols that are true in `#if`. */
  readonly defines?: readonly string[];
  /** Stand-ins by F# type name: `"unknown"` or `"./module.js#export"`. */
  readonly map?: Readonly<Record<string, string>>;
  /** Whether `Required` refuses text that is only spaces, as .NET does. */
  readonly strictRequired?: boolean;
}

function noApi(program: Program): Diagnostic {
  const [module] = modulesOf(program);
  const types = module
    ? ` For types alone, to use in route(), name them or their module, as in --type ${module}.`
    : "";
  return {
    message: "The inputs hold no API.",
    fix: `An API is a record whose fields all return Async or Task. Add the file that has it.${types}`,
  };
}

/** The files that a user would want to hear about: those of the contract, and the projects that were named. */
function filesOfNote(
  paths: readonly string[],
  { named, projects }: Inputs,
): Set<string | undefined> {
  const inNamedFolders = projects
    .map(({ path }) => path)
    .filter((path) => named.has(dirname(path)));
  return new Set([...paths, ...named, ...inNamedFolders]);
}

/** Whether a file is part of what was named, and was not just found in a folder. */
function isAskedFor(file: string, { named, projects }: Inputs): boolean {
  return (
    named.has(file) ||
    projects.some(
      (project) => named.has(project.path) && sourcesOf(project).some(({ path }) => path === file),
    )
  );
}

/** Reads a contract. Throws one `GenerateError` with all that is wrong. */
export async function readFSharp(
  paths: readonly string[],
  options: FSharpOptions,
  out?: string,
): Promise<Contract & { files: string[]; notices: Diagnostic[] }> {
  const [report, aboutFiles] = [new Report(), new Report()];
  const mappings = new Mappings(options.map ?? {}, out, report);
  const inputs = await collectInputs(paths, aboutFiles);
  const parsed = new ParsedFiles(options.defines ?? []);
  const files = [...inputs.projects, ...inputs.sources].map(({ path }) => path);
  const fileNotices = (): Diagnostic[] => [...aboutFiles.notices, ...parsed.report.notices];
  const stopOnErrors = (): void => {
    const errors = [...aboutFiles.errors, ...report.errors];
    if (errors.length > 0)
      throw new GenerateError(errors, [...fileNotices(), ...report.notices], files);
  };

  for (const source of inputs.sources) {
    const file = parsed.parse(source);
    if (!(file instanceof Problem)) continue;
    const mayHoldApi = /\b(Async|Task)\s*</.test(parsed.textOf(source.path));
    if (mayHoldApi || isAskedFor(source.path, inputs)) aboutFiles.error(file.diagnostic);
    else aboutFiles.notice({ ...file.diagnostic, fix: "The file was left out." });
  }
  // A file that is missing from the program would make every use of its types an error too.
  stopOnErrors();

  const program = declare(parsed.parseAll(inputs.sources));
  const resolver = new Resolver(mappings, options.strictRequired);
  const candidates = findCandidates(program, resolver);
  const servable = candidates.flatMap(({ declared, api }) =>
    api ? [[declared.declaration, api.methods.map(({ name }) => name)] as const] : [],
  );
  const { pipelines, files: serverFiles } = await readServers(
    inputs,
    new Map(servable),
    parsed,
    report,
  );
  files.push(...new Set(serverFiles.filter((file) => !files.includes(file))));

  const chosen = chooseApis(candidates, inputs, pipelines, options.apis ?? [], report);
  const alone = chosenTypes(
    program,
    resolver,
    options.types ?? [],
    chosen.flatMap(({ api }) => api ?? []),
    report,
  );
  if (chosen.length === 0 && !options.types?.length && report.errors.length === 0)
    report.error(noApi(program));
  const apis = chooseRoutes(chosen, { program, inputs, pipelines }, options, report);

  dropIgnoredFields(apis, alone);
  const unknown = new Map<string, Diagnostic[]>();
  const types = reachableTypes(apis, alone, report, (name, use) => {
    const uses = unknown.get(name) ?? [];
    if (!uses.includes(use)) unknown.set(name, [...uses, use]);
  });
  reportUnknownTypes(unknown, inputs, parsed, report);
  mappings.reportUnused(report);
  stopOnErrors();

  reportUnpackable(apis, report);
  const used = new Set(types);
  const declarations = program.types
    .filter((type) => used.has(resolver.definitionOf(type)))
    .map(({ declaration }) => declaration);
  const ofNote = filesOfNote(
    [...apis, ...declarations].map(({ place }) => place.source.path),
    inputs,
  );
  return {
    apis,
    types,
    files,
    notices: [...fileNotices().filter(({ file }) => ofNote.has(file)), ...report.notices],
  };
}

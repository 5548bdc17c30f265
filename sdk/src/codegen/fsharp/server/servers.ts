// Finds the servers of a contract, among the inputs or beside them.
import { basename } from "node:path";
import { Problem, type Report } from "../../diagnostics.js";
import type { Inputs } from "../inputs/collect-inputs.js";
import { findDependents } from "../inputs/dependents.js";
import type { ParsedFiles } from "../inputs/parsed-files.js";
import {
  inBuildOrder,
  sourcesOf,
  type LoadedProject,
  type SourceInput,
} from "../inputs/projects.js";
import { declare, type Program } from "../resolve/declare.js";
import type { TypeDeclaration, TypeSyntax } from "../syntax/ast.js";
import type { Candidates } from "./implementations.js";
import { findPipelines, pipelineWords, type Pipeline } from "./pipelines.js";

/** What the servers in sight serve. */
export interface Servers {
  readonly pipelines: readonly Pipeline[];
  /** The files that were read to learn this. */
  readonly files: readonly string[];
}

/** Whether a project holds tests, whose servers are not the app's. */
export const isTestProject = ({ path }: LoadedProject): boolean =>
  /(?:(?:^|[._-])(?:tests?|specs?)|Tests?|Specs?|Benchmarks?)[._-]/.test(basename(path));

const isCall = (type: TypeSyntax): boolean =>
  type.kind === "function" ||
  (type.kind === "name" && /^(Async|Task)$/.test(type.path.at(-1) ?? ""));

/** A server may serve records that are not among the inputs, and those must not be taken for ones that are. */
function withOwnRecords(candidates: Candidates, { types }: Program): Candidates {
  const own = types.flatMap(({ declaration }): [TypeDeclaration, string[]][] => {
    const fields =
      declaration.body.kind === "record" && declaration.parameters.length === 0
        ? declaration.body.fields
        : [];
    return fields.length > 0 && fields.every(({ type }) => isCall(type))
      ? [[declaration, fields.map(({ name }) => name)]]
      : [];
  });
  return new Map([...own, ...candidates]);
}

/** The programs that have a pipeline. One that is part of another is read with that. */
function programsAmong(projects: readonly LoadedProject[], files: ParsedFiles): LoadedProject[] {
  const serves = (project: LoadedProject): boolean =>
    sourcesOf(project).some(({ path }) => pipelineWords.test(files.textOf(path)));
  const servers = projects.filter((project) => !isTestProject(project) && serves(project));
  return servers.filter(
    (project) =>
      !servers.some(
        (other) =>
          other !== project &&
          inBuildOrder(other).includes(project) &&
          !inBuildOrder(project).includes(other),
      ),
  );
}

/** Reads the pipelines of the inputs; if they have none, those of the projects that use them. */
export async function readServers(
  inputs: Inputs,
  candidates: Candidates,
  files: ParsedFiles,
  report: Report,
): Promise<Servers> {
  const pipelinesOf = (sources: readonly SourceInput[]): Pipeline[] => {
    for (const source of sources.filter(({ path }) => pipelineWords.test(files.textOf(path)))) {
      const parsed = files.parse(source);
      const fix =
        "What it serves is not known. Check the routes, and pass --route or --binary if need be.";
      if (parsed instanceof Problem) report.notice({ ...parsed.diagnostic, fix });
    }
    const program = declare(files.parseAll(sources));
    return findPipelines(program, withOwnRecords(candidates, program));
  };
  const listed = new Set(inputs.projects.flatMap(({ sources }) => sources));
  const hasLooseServer = inputs.sources.some(
    ({ path }) => !listed.has(path) && pipelineWords.test(files.textOf(path)),
  );
  const programs = hasLooseServer
    ? [inputs.sources]
    : programsAmong(inputs.projects, files).map(sourcesOf);
  const pipelines = programs.flatMap(pipelinesOf);
  if (pipelines.length > 0) return { pipelines, files: [] };

  const homes = [...new Set([...candidates.keys()].map(({ place }) => place.source.path))];
  const dependents = programsAmong(await findDependents(homes, inputs), files);
  return {
    pipelines: dependents.map(sourcesOf).flatMap(pipelinesOf),
    files: dependents
      .flatMap((project) => inBuildOrder(project))
      .flatMap(({ path, sources }) => [path, ...sources]),
  };
}

// Which of the records that could be served are the contract's APIs.
import { basename, dirname, relative } from "node:path";
import type { Report } from "../diagnostics.js";
import type { Inputs } from "./inputs/collect-inputs.js";
import { inBuildOrder, type LoadedProject } from "./inputs/projects.js";
import { answersTo, type Candidate } from "./resolve/apis.js";
import type { Pipeline } from "./server/pipelines.js";
import { isTestProject } from "./server/servers.js";

const sharedName = /shared|common|contract/i;
const ownName = /server|client|backend|frontend/i;

const fileOf = ({ declared }: Candidate): string => declared.declaration.place.source.path;

/** The pipelines that serve a record. */
export function servingOf({ declared }: Candidate, pipelines: readonly Pipeline[]): Pipeline[] {
  return pipelines.filter(({ records }) => records.includes(declared.declaration));
}

/** Makes the test of whether a file is shared code, and not the server's or the client's own. */
function sharedFileTest(inputs: Inputs, pipelines: readonly Pipeline[]): (file: string) => boolean {
  const serving = new Set(pipelines.map(({ place }) => place.source.path));
  const served = new Set(
    pipelines.flatMap(({ records }) => records.map(({ place }) => place.source.path)),
  );
  const isOwn = (project: LoadedProject): boolean => {
    const name = basename(project.path);
    return (
      project.sources.some((file) => serving.has(file)) ||
      isTestProject(project) ||
      (ownName.test(name) && !sharedName.test(name))
    );
  };
  const named = inputs.projects.filter(
    (project) =>
      (inputs.named.has(project.path) || inputs.named.has(dirname(project.path))) &&
      !isOwn(project),
  );
  const reached = new Set(named.flatMap((project) => inBuildOrder(project)));
  const isShared = (project: LoadedProject): boolean =>
    !isOwn(project) &&
    (pipelines.length === 0 ||
      reached.has(project) ||
      sharedName.test(basename(project.path)) ||
      project.sources.some((file) => served.has(file)));

  return (file) => {
    const owners = inputs.projects.filter(({ sources }) => sources.includes(file));
    if (inputs.named.has(file)) return true;
    // Where projects are the server, a file that none of them builds is left over.
    if (
      owners.length === 0 &&
      inputs.projects.some(({ sources }) => sources.some((each) => serving.has(each)))
    )
      return false;
    if (owners.length === 0) return !serving.has(file) && !ownName.test(basename(dirname(file)));
    const isLinked = (project: LoadedProject): boolean =>
      !isTestProject(project) && relative(dirname(project.path), file).startsWith("..");
    return owners.some((project) => isShared(project) || isLinked(project));
  };
}

function wantedAmong(
  candidates: readonly Candidate[],
  wanted: readonly string[],
  report: Report,
): Candidate[] {
  const answers = ({ declared: { declaration, path } }: Candidate, choice: string): boolean =>
    answersTo({ name: declaration.name, path }, choice);
  for (const choice of wanted) {
    if (candidates.some((each) => answers(each, choice) && (each.api ?? each.report.errors[0])))
      continue;
    const names = candidates.flatMap(({ api }) => api?.name ?? []).join(", ");
    const fix = names
      ? `The APIs are: ${names}.`
      : "An API is a record whose fields all return Async or Task.";
    report.error({ message: `--api ${choice} names no API in the inputs.`, fix });
  }
  return candidates.filter((each) => wanted.some((choice) => answers(each, choice)));
}

function servedOrShared(
  candidates: readonly Candidate[],
  inputs: Inputs,
  pipelines: readonly Pipeline[],
  report: Report,
): Candidate[] {
  const isShared = sharedFileTest(inputs, pipelines);
  // With no server in sight, any record of functions may be served.
  if (pipelines.length === 0)
    return candidates.filter((each) => !!each.api || isShared(fileOf(each)));

  const isServed = (candidate: Candidate): boolean => servingOf(candidate, pipelines).length > 0;
  const homes = new Set([...inputs.named, ...candidates.filter(isServed).map(fileOf)]);
  // A record that is skipped is worth a word only beside those that are served.
  const matters = (each: Candidate): boolean =>
    !!each.api || each.report.errors.length > 0 || homes.has(fileOf(each));
  const kept = candidates.filter(
    (each) => isServed(each) || (isShared(fileOf(each)) && matters(each)),
  );
  if (pipelines.some(({ records }) => records.length === 0))
    return kept.some(({ api }) => api) ? kept : [...candidates];
  const unserved = kept.flatMap((each) => (isServed(each) ? [] : (each.api?.name ?? [])));
  if (unserved.length > 0) {
    const message = `${unserved.join(", ")} ${unserved.length > 1 ? "are" : "is"} not served yet: no pipeline of the server was found to serve ${unserved.length > 1 ? "them" : "it"}.`;
    report.notice({ message });
  }
  return kept;
}

/** The records that `--api` names; else those that are served, and those in shared code. */
export function chooseApis(
  candidates: readonly Candidate[],
  inputs: Inputs,
  pipelines: readonly Pipeline[],
  wanted: readonly string[],
  report: Report,
): Candidate[] {
  const chosen =
    wanted.length > 0
      ? wantedAmong(candidates, wanted, report)
      : servedOrShared(candidates, inputs, pipelines, report);
  for (const each of chosen) report.include(each.report);
  return chosen.filter(({ api }) => api);
}

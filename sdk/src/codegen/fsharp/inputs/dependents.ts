// Finds the projects that use the inputs, so that a shared project alone is enough to name.
import { existsSync, readdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { Problem, Report } from "../../diagnostics.js";
import { isProject, type Inputs } from "./collect-inputs.js";
import { listFolder } from "./file-system.js";
import { Projects, sourcesOf, type LoadedProject } from "./projects.js";

const maxLevelsUp = 4;
const maxFolders = 2000;
const rootMarks = /^(\.git|paket\.dependencies|global\.json|.+\.slnx?)$/;

function isRoot(folder: string): boolean {
  try {
    return readdirSync(folder).some((name) => rootMarks.test(name));
  } catch {
    return false;
  }
}

/** The root of the repository or solution around a folder; failing that, the folder above it. */
function surroundingsOf(folder: string): string {
  let root: string | undefined;
  for (let level = 0, current = folder; level <= maxLevelsUp && current !== homedir(); level++) {
    if (existsSync(join(current, ".git"))) return current;
    if (isRoot(current)) root = current;
    current = dirname(current);
  }
  const above = dirname(folder);
  return root ?? (above === homedir() || above === dirname(above) ? folder : above);
}

function projectsBelow(root: string): string[] {
  const pending = [root];
  const found: string[] = [];
  for (const folder of pending) {
    const { files, folders } = listFolder(folder);
    found.push(...files.filter(isProject));
    pending.push(...folders.slice(0, maxFolders - pending.length));
  }
  return found;
}

/** The projects near the inputs, and not among them, that are built with any of some files. */
export async function findDependents(
  files: readonly string[],
  inputs: Inputs,
): Promise<LoadedProject[]> {
  const homeOf = (file: string): string =>
    dirname(inputs.projects.find(({ sources }) => sources.includes(file))?.path ?? file);
  const roots = new Set([...new Set(files.map(homeOf))].map(surroundingsOf));
  const paths = new Set([...roots].flatMap(projectsBelow));
  for (const { path } of inputs.projects) paths.delete(path);

  const projects = new Projects();
  const dependents: LoadedProject[] = [];
  for (const path of paths) {
    try {
      const project = await projects.load(path, new Report());
      if (sourcesOf(project).some((source) => files.includes(source.path)))
        dependents.push(project);
    } catch (error) {
      // A neighbour that cannot be read is no fault of the contract's.
      if (!(error instanceof Problem)) throw error;
    }
  }
  return dependents;
}

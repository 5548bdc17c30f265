import { displayPath, type Report } from "../../diagnostics.js";
import { findIgnoringCase } from "./file-system.js";
import { parseProject, type Project } from "./project.js";
import { readSource } from "./read-source.js";

/** A project, with those of its files and references that exist. */
export interface LoadedProject extends Omit<Project, "references"> {
  readonly path: string;
  readonly references: LoadedProject[];
}

/** A source file, with the symbols that its project defines. */
export interface SourceInput {
  readonly path: string;
  readonly defines: readonly string[];
}

/** Reads each project once. */
export class Projects {
  readonly #loaded = new Map<string, LoadedProject>();

  /** A project and all that it references. Throws a `Problem` if one cannot be read. */
  async load(path: string, report: Report): Promise<LoadedProject> {
    const known = this.#loaded.get(path);
    if (known) return known;
    const listed = await parseProject(readSource(path, report), report);
    const existing = (paths: string[]): string[] =>
      paths.flatMap((each) => {
        const found = findIgnoringCase(each);
        if (found) return [found];
        const message = `${displayPath(each)} is listed here but does not exist, so it was left out.`;
        report.notice({ file: path, message, fix: "If the contract needs it, restore the file." });
        return [];
      });
    const project: LoadedProject = {
      ...listed,
      path,
      sources: existing(listed.sources),
      references: [],
    };
    this.#loaded.set(path, project);
    for (const reference of existing(listed.references))
      project.references.push(await this.load(reference, report));
    return project;
  }
}

/** A project after all that it references, each once. */
export function inBuildOrder(
  project: LoadedProject,
  seen = new Set<LoadedProject>(),
): LoadedProject[] {
  if (seen.has(project)) return [];
  seen.add(project);
  return [...project.references.flatMap((reference) => inBuildOrder(reference, seen)), project];
}

/** All the files that a project's program is made of, in compile order. */
export function sourcesOf(project: LoadedProject): SourceInput[] {
  return inBuildOrder(project).flatMap(({ sources, defines }) =>
    sources.map((path) => ({ path, defines })),
  );
}

import { resolve } from "node:path";
import { displayPath, Problem, type Report } from "../../diagnostics.js";
import { maxFiles } from "../../limits.js";
import { findIgnoringCase, kindOf, listFolder } from "./file-system.js";
import { parseProject } from "./project.js";
import { readSource } from "./read-source.js";

/** The files behind the user's inputs. All paths are absolute. */
export interface Inputs {
  /** In compile order, each with the symbols that its project defines. */
  readonly sources: { readonly path: string; readonly defines: readonly string[] }[];
  readonly projects: string[];
}

const isProject = (path: string): boolean => /\.fsproj$/i.test(path);
const inputsFix = "Pass .fs files, a .fsproj, or a folder that holds them.";

/** Expands projects and folders into source files, each once. */
export async function collectInputs(paths: readonly string[], report: Report): Promise<Inputs> {
  const collector = new Collector(report);
  if (paths.length === 0) report.error({ message: "No input was given.", fix: inputsFix });
  for (const path of paths) {
    try {
      await collector.addInput(resolve(path));
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      report.error(error.diagnostic);
    }
  }
  return collector.inputs;
}

class Collector {
  readonly inputs: Inputs = { sources: [], projects: [] };
  private readonly seen = new Set<string>();

  constructor(private readonly report: Report) {}

  async addInput(file: string): Promise<void> {
    const refuse = (message: string): never => {
      throw new Problem({ file, message, fix: inputsFix });
    };
    const kind = kindOf(file) ?? refuse("There is no such file or folder.");
    if (kind === "folder") {
      await this.addFolder(file, false);
      if (this.inputs.sources.length === 0) refuse("This folder holds no F# files.");
    } else if (isProject(file)) await this.addProject(file);
    else if (/\.fs[xi]?$/i.test(file)) this.addSource(file, []);
    else refuse("This is not an F# source or project file.");
  }

  private async addFolder(folder: string, belowProject: boolean): Promise<void> {
    const { files, folders } = listFolder(folder);
    const projects = files.filter(isProject);
    for (const project of projects) await this.addProject(project);

    // A file that its project does not list is not part of the program.
    const hasProject = belowProject || projects.length > 0;
    const loose = hasProject ? [] : files.filter((file) => /\.fs$/i.test(file));
    for (const file of loose) this.addSource(file, []);
    for (const subfolder of folders) await this.addFolder(subfolder, hasProject);
  }

  private async addProject(path: string): Promise<void> {
    if (this.seen.has(path)) return;
    this.seen.add(path);
    this.inputs.projects.push(path);

    const project = await parseProject(readSource(path, this.report), this.report);
    for (const reference of this.existing(project.references, path)) {
      await this.addProject(reference);
    }
    for (const file of this.existing(project.sources, path)) this.addSource(file, project.defines);
  }

  private existing(listed: string[], project: string): string[] {
    return listed.flatMap((path) => {
      const found = findIgnoringCase(path);
      if (found) return [found];
      this.report.notice({
        file: project,
        message: `${displayPath(path)} is listed here but does not exist, so it was left out.`,
        fix: "If the contract needs it, restore the file.",
      });
      return [];
    });
  }

  private addSource(path: string, defines: readonly string[]): void {
    if (this.seen.has(path)) return;
    this.seen.add(path);
    if (this.inputs.sources.push({ path, defines }) > maxFiles) {
      const message = `The inputs hold more than the limit of ${maxFiles} files.`;
      throw new Problem({ message, fix: "Pass only the project that holds the contract." });
    }
  }
}

import { dirname, join } from "node:path";
import type { Diagnostic, Report } from "../../diagnostics.js";
import type { Inputs } from "../inputs/collect-inputs.js";
import type { ParsedFiles } from "../inputs/parsed-files.js";
import { mapAdvice } from "./invalid.js";

/** The packages of a file's project from which it may have a type: those that it mentions, else all. */
function likelyPackages(file: string, inputs: Inputs, files: ParsedFiles): string[] {
  const project = inputs.projects.find(({ sources }) => sources.includes(file));
  if (!project) return [];
  const paket =
    files
      .textOf(join(dirname(project.path), "paket.references"))
      .match(/^[ \t]*(?!group\b|File:)[A-Za-z][\w.-]+/gm) ?? [];
  const packages = [...project.packages, ...paket.map((name) => name.trim())].filter(
    (name) => !/^(FSharp\.Core|Fable\.(Core|Remoting))/.test(name),
  );
  const mentioned = packages.filter((name) => files.textOf(file).includes(name));
  return mentioned.length > 0 ? mentioned : packages.length <= 3 ? packages : [];
}

/** Reports each type that nothing declares once, at its first use. */
export function reportUnknownTypes(
  uses: ReadonlyMap<string, readonly Diagnostic[]>,
  inputs: Inputs,
  files: ParsedFiles,
  report: Report,
): void {
  for (const [name, [first, ...others]] of uses) {
    if (!first) continue;
    const packages = likelyPackages(first.file ?? "", inputs, files).join(" or ");
    report.error({
      ...first,
      message: first.message + (others.length > 0 ? ` It is used ${others.length + 1} times.` : ""),
      fix: packages
        ? `It probably comes from the package ${packages}, which is not read. To stand in for it, ${mapAdvice(name)}`
        : first.fix,
      flags: ["--map", `${name}=unknown`],
    });
  }
}

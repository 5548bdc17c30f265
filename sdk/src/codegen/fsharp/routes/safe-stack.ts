import { dirname, join } from "node:path";
import { attempt, displayPath, Problem, Report } from "../../diagnostics.js";
import type { Inputs } from "../inputs/collect-inputs.js";
import { listFolder } from "../inputs/file-system.js";
import { readSource } from "../inputs/read-source.js";
import type { Program } from "../resolve/declare.js";

/** The route of SAFE Stack's `Api.make` and `Api.makeProxy`. */
export const safeRoute = "/api/{api}/{method}";

const safePackage = /(?:^[ \t]*|Include=")(SAFE\.(?:Client|Server))\b/m;

/** Why the contract is thought to be served by SAFE Stack's helpers, if it is. */
export function safeStackEvidence(program: Program, inputs: Inputs): string | undefined {
  if (program.openedRoots.has("SAFE")) return "the inputs open SAFE";

  const files = [...inputs.projects, ...inputs.sources].map(({ path }) => path);
  // The template keeps its packages in the projects beside the shared one.
  const folders = [...new Set(files.map(dirname))].flatMap((folder) => [
    folder,
    join(folder, "..", "Server"),
    join(folder, "..", "Client"),
  ]);
  for (const file of [...new Set(folders)].flatMap((folder) => listFolder(folder).files)) {
    if (!/(\.fsproj|paket\.references)$/i.test(file)) continue;
    const source = attempt(() => readSource(file, new Report()));
    const name = source instanceof Problem ? undefined : safePackage.exec(source.text)?.[1];
    if (name) return `${displayPath(file)} lists ${name}`;
  }
  return undefined;
}

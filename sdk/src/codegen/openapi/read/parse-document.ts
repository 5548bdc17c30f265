import { decodeFile } from "../../../wire/text-files.js";
import { Problem } from "../../diagnostics.js";
import { maxDocumentBytes, maxDocumentNesting, maxDocumentValues } from "../../limits.js";

type Yaml = typeof import("yaml");

/** Refuses a file that is too large. */
export function checkSize(file: string, bytes: number): void {
  if (bytes <= maxDocumentBytes) return;
  const message = `This is larger than the limit of ${maxDocumentBytes / 2 ** 20} MiB.`;
  throw new Problem({ file, message, fix: "Split it into files that refer to each other." });
}

/** Aliases can make a small file stand for a huge or an endless value. */
function checkExtent(file: string, root: unknown): void {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++count > maxDocumentValues) {
      const message = `With its aliases written out, this has more than the limit of ${maxDocumentValues} values.`;
      throw new Problem({ file, message, fix: "Use $ref in place of YAML aliases." });
    }
    if (typeof value !== "object" || value === null) return;
    if (depth >= maxDocumentNesting) {
      const message = `This nests deeper than the limit of ${maxDocumentNesting} levels, or an alias contains itself.`;
      throw new Problem({
        file,
        message,
        fix: "Move the inner parts to components, and use $ref.",
      });
    }
    for (const part of Object.values(value)) visit(part, depth + 1);
  };
  visit(root, 0);
}

function parseYaml(file: string, text: string, yaml: Yaml): unknown {
  try {
    // Real documents repeat keys, and the last one counts, as in JSON. `checkExtent` limits aliases.
    return yaml.parse(text, {
      uniqueKeys: false,
      merge: true,
      maxAliasCount: 10_000,
      logLevel: "error",
      schema: "core",
    });
  } catch (error) {
    const [place] = error instanceof yaml.YAMLParseError ? (error.linePos ?? []) : [];
    const reason =
      error instanceof RangeError
        ? "it nests too deeply"
        : ((error as Error).message.split(/ at line|\n/)[0] ?? "");
    throw new Problem({
      file,
      line: place?.line,
      column: place?.col,
      message: `This is neither JSON nor YAML: ${reason}.`,
      fix: "Correct it, or fetch the document again.",
    });
  }
}

/** Reads JSON or YAML in any ordinary encoding. Throws a `Problem`. */
export function parseDocument(file: string, bytes: Uint8Array, yaml: Yaml): unknown {
  const { text } = decodeFile(bytes);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    value = parseYaml(file, text, yaml);
  }
  checkExtent(file, value);
  return value;
}

// The files of a document, and the references between their parts.
import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, relative, resolve } from "node:path";
import { isObject } from "../../../contract/objects.js";
import { attempt, displayPath, Problem, type Report } from "../../diagnostics.js";
import { maxFiles, maxNesting } from "../../limits.js";
import { download, isUrl } from "./download.js";
import { child, textIn, type Node } from "./nodes.js";
import { checkSize, parseDocument } from "./parse-document.js";

type Yaml = Parameters<typeof parseDocument>[2];

const isWithin = (folder: string, file: string): boolean => {
  const way = relative(folder, file);
  return !/^\.\.([\\/]|$)/.test(way) && !isAbsolute(way);
};

function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function readBytes(file: string): Uint8Array {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw new Error("it is no file");
    checkSize(file, stats.size);
    return readFileSync(file);
  } catch (error) {
    if (error instanceof Problem) throw error;
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    throw new Problem({
      file,
      message: isMissing
        ? "There is no such file."
        : `This cannot be read (${(error as Error).message}).`,
      fix: "Check its path.",
    });
  }
}

/** A document and the files that it refers to. */
export class Documents {
  readonly #roots = new Map<string, Node | Problem>();
  readonly #targets = new Map<string, Node | undefined>();

  private constructor(
    readonly root: Node,
    /** The folders from which a reference may read. */
    private readonly folders: readonly string[],
    private readonly yaml: Yaml,
    private readonly report: Report,
  ) {
    this.#roots.set(root.file, root);
  }

  /** Reads a file, or downloads a URL. Throws a `Problem`. */
  static async open(input: string, allowed: readonly string[], report: Report): Promise<Documents> {
    const yaml = await import("yaml");
    const file = isUrl(input) ? input : resolve(input);
    const value = parseDocument(file, isUrl(input) ? await download(input) : readBytes(file), yaml);
    const folders = isUrl(input)
      ? []
      : [dirname(file), ...allowed].map((folder) => realPath(resolve(folder)));
    return new Documents({ value, file, pointer: "" }, folders, yaml, report);
  }

  /** The files that have been asked for. */
  get files(): string[] {
    return [...this.#roots.keys()].filter((file) => !isUrl(file));
  }

  /** Tells of a part that cannot be used as it is. */
  notice({ file, pointer }: Node, message: string, fix?: string): void {
    this.report.notice({ file, message: `#${pointer}: ${message}`, fix });
  }

  /** What a reference in a node leads to; nothing, with a notice, if it cannot be followed. */
  target(node: Node, reference: string): Node | undefined {
    const key = `${node.file}\n${reference}`;
    if (!this.#targets.has(key)) this.#targets.set(key, this.#find(node, reference));
    return this.#targets.get(key);
  }

  /** A node, or the end of its chain of `$ref`s. */
  follow(start: Node): Node | undefined {
    let node: Node | undefined = start;
    for (let step = 0; node && step < maxNesting; step++) {
      const reference = textIn(node, "$ref");
      if (reference === undefined) return node;
      node = this.target(node, reference);
    }
    if (node) this.notice(start, "Its $ref leads back to itself.");
    return undefined;
  }

  #find(node: Node, reference: string): Node | undefined {
    const [address = "", fragment = ""] = reference.split("#");
    const root = address === "" ? this.#roots.get(node.file) : this.#rootAt(node, address);
    if (!root || root instanceof Problem) return undefined;
    const steps = unescaped(fragment).split("/").slice(1);
    const found = steps.reduce(
      (outer, step) => child(outer, step.replaceAll("~1", "/").replaceAll("~0", "~")),
      root,
    );
    const isAnchor = fragment !== "" && steps.length === 0;
    if (!isAnchor && (isObject(found.value) || typeof found.value === "boolean")) return found;
    this.notice(
      node,
      `Its $ref, ${JSON.stringify(reference)}, leads nowhere.`,
      "Correct the reference.",
    );
    return undefined;
  }

  #rootAt(node: Node, address: string): Node | Problem | undefined {
    if (/^([a-z][a-z\d+.-]+:|[\\/]{2})/i.test(address) || isUrl(node.file)) {
      this.notice(
        node,
        `Its $ref to ${JSON.stringify(address)} is not fetched.`,
        "Save that file beside the document, and refer to it by its path.",
      );
      return undefined;
    }
    const file = resolve(dirname(node.file), unescaped(address));
    const known = this.#roots.get(file);
    if (known) return known;
    // Links are followed first, so that one inside the folder cannot lead out of it.
    if (!this.folders.some((folder) => isWithin(folder, realPath(file)))) {
      const fix = `To let it be read, pass --allow-refs ${displayPath(dirname(realPath(file)))}.`;
      this.notice(
        node,
        `Its $ref to ${JSON.stringify(address)} leaves the document's folder, so it is not read.`,
        fix,
      );
      return undefined;
    }
    if (this.#roots.size >= maxFiles)
      throw new Problem({
        file: this.root.file,
        message: `The document has more than the limit of ${maxFiles} files.`,
        fix: "Bundle it into one.",
      });
    const root = attempt((): Node => ({
      value: parseDocument(file, readBytes(file), this.yaml),
      file,
      pointer: "",
    }));
    if (root instanceof Problem)
      this.notice(
        node,
        `Its $ref to ${JSON.stringify(address)} cannot be read. ${root.message}`,
        root.diagnostic.fix,
      );
    this.#roots.set(file, root);
    return root;
  }
}

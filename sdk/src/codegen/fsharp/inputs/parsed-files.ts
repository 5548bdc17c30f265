import { attempt, Problem, Report, type Source } from "../../diagnostics.js";
import type { FileSyntax } from "../syntax/ast.js";
import { parseFile } from "../syntax/parse-file.js";
import type { SourceInput } from "./projects.js";
import { readSource } from "./read-source.js";

/** Reads and parses each file once, so that a declaration is the same one in every program. */
export class ParsedFiles {
  readonly #sources = new Map<string, Source | Problem>();
  readonly #parsed = new Map<string, FileSyntax | Problem>();
  /** What there is to say of the files' encodings. */
  readonly report = new Report();

  constructor(private readonly defines: readonly string[]) {}

  #read(path: string): Source | Problem {
    const source = this.#sources.get(path) ?? attempt(() => readSource(path, this.report));
    this.#sources.set(path, source);
    return source;
  }

  /** A file's text; nothing if it cannot be read. */
  textOf(path: string): string {
    const source = this.#read(path);
    return source instanceof Problem ? "" : source.text;
  }

  parse({ path, defines }: SourceInput): FileSyntax | Problem {
    const source = this.#read(path);
    if (source instanceof Problem) return source;
    const file =
      this.#parsed.get(path) ??
      attempt(() => parseFile(source, new Set([...this.defines, ...defines])));
    this.#parsed.set(path, file);
    return file;
  }

  /** Those of some files that can be parsed, each once. */
  parseAll(inputs: readonly SourceInput[]): FileSyntax[] {
    return [...new Set(inputs.map((input) => this.parse(input)))].filter(
      (file): file is FileSyntax => !(file instanceof Problem),
    );
  }
}

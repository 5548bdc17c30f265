import { isAbsolute, relative } from "node:path";

/** A decoded file, with `\n` line ends. */
export interface Source {
  readonly path: string;
  readonly text: string;
}

/** A position in a file. The line counts from 1 and the column from 0. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
  readonly line: number;
  readonly column: number;
}

/** An error or a notice. Lines and columns count from 1. */
export interface Diagnostic {
  readonly message: string;
  /** What the user can do about it. */
  readonly fix?: string;
  /** Arguments with which the command would get past this. */
  readonly flags?: readonly string[];
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
  /** The line of source, with a caret under the place. */
  readonly frame?: string;
}

const frameReach = 70;

function frameAt({ source, offset, line, column }: Place): string {
  const lead = Math.min(column, frameReach);
  const [text = ""] = source.text.slice(offset - lead, offset + frameReach).split("\n", 1);
  const gutter = " ".repeat(String(line).length);
  return `${line} | ${text.replaceAll("\t", " ")}\n${gutter} | ${" ".repeat(lead)}^`;
}

/** Makes a diagnostic for a place in a file. */
export function diagnosticAt(place: Place, message: string, fix?: string): Diagnostic {
  const { source, line, column } = place;
  return { message, fix, file: source.path, line, column: column + 1, frame: frameAt(place) };
}

/** A path as the user would type it from the current folder. */
export function displayPath(path: string): string {
  const short = isAbsolute(path) ? relative(process.cwd(), path) : path;
  return short.startsWith("..") ? path : short || ".";
}

/** A place as `file:line`. */
export function displayPlace({ source, line }: Place): string {
  return `${displayPath(source.path)}:${line}`;
}

/** Writes a diagnostic for a terminal. */
export function formatDiagnostic(diagnostic: Diagnostic, severity: "error" | "notice"): string {
  const { file, line, column, message, frame, fix } = diagnostic;
  const place = file && [displayPath(file), line, column].filter(Boolean).join(":");
  const heading = [place, severity, message].filter(Boolean).join(": ");
  const details = [...(frame?.split("\n") ?? []), ...(fix ? [fix] : [])];
  return [heading, ...details.map((detail) => `  ${detail}`)].join("\n");
}

/** Everything that stopped a contract from being generated. */
export class GenerateError extends Error {
  override readonly name = "GenerateError";

  constructor(
    readonly diagnostics: readonly Diagnostic[],
    /** Notices from the same run, which often explain the errors. */
    readonly notices: readonly Diagnostic[] = [],
    /** The files read before the run stopped. */
    readonly files: readonly string[] = [],
  ) {
    super(diagnostics.map((diagnostic) => formatDiagnostic(diagnostic, "error")).join("\n\n"));
  }
}

/** Abandons one file, declaration or expression. The caller decides whether that matters. */
export class Problem extends Error {
  constructor(readonly diagnostic: Diagnostic) {
    super(diagnostic.message);
  }
}

/** Throws a `Problem` at a place. */
export function fail(place: Place, message: string, fix?: string): never {
  throw new Problem(diagnosticAt(place, message, fix));
}

/** Runs `work`, and returns the `Problem` that it throws instead of passing it on. */
export function attempt<T>(work: () => T): T | Problem {
  try {
    return work();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

/** Gathers the errors and notices of one run, each once. */
export class Report {
  readonly errors: Diagnostic[] = [];
  readonly notices: Diagnostic[] = [];
  private readonly seen = new Set<string>();

  error(diagnostic: Diagnostic): void {
    if (this.isNew(diagnostic)) this.errors.push(diagnostic);
  }

  notice(diagnostic: Diagnostic): void {
    if (this.isNew(diagnostic)) this.notices.push(diagnostic);
  }

  /** Takes over all that another report has. */
  include({ errors, notices }: Report): void {
    for (const error of errors) this.error(error);
    for (const notice of notices) this.notice(notice);
  }

  private isNew({ file, line, column, message }: Diagnostic): boolean {
    const key = JSON.stringify([file, line, column, message]);
    if (this.seen.has(key)) return false;
    this.seen.add(key);
    return true;
  }
}

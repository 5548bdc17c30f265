import type { Place, Source } from "../../diagnostics.js";

/** Moves through the characters of a file and keeps count of its lines. */
export class Scanner {
  offset = 0;
  line = 1;
  private lineStart = 0;

  constructor(readonly source: Source) {}

  get done(): boolean {
    return this.offset >= this.source.text.length;
  }

  get character(): string {
    return this.source.text.charAt(this.offset);
  }

  place(): Place {
    const { source, offset, line } = this;
    return { source, offset, line, column: offset - this.lineStart };
  }

  advance(count = 1): void {
    for (const end = this.offset + count; this.offset < end; this.offset++) {
      if (this.source.text.charCodeAt(this.offset) !== 10) continue;
      this.line++;
      this.lineStart = this.offset + 1;
    }
  }

  /** Moves past this text, if it is next. */
  skip(text: string): boolean {
    const found = this.source.text.startsWith(text, this.offset);
    if (found) this.advance(text.length);
    return found;
  }

  /** Moves past what a sticky pattern matches here, and returns it. */
  take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.source.text)) return undefined;
    const text = this.source.text.slice(this.offset, pattern.lastIndex);
    this.advance(text.length);
    return text;
  }

  restOfLine(): string {
    return this.take(/[^\n]*/y) ?? "";
  }
}

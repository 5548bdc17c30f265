import { fail } from "../../diagnostics.js";
import { is, type Token } from "./token.js";

/** Reads a range of tokens. Past its end there are only `end` tokens. */
export class Cursor {
  constructor(
    private readonly tokens: readonly Token[],
    public index = 0,
    private readonly end = tokens.length - 1,
  ) {}

  get done(): boolean {
    return this.index >= this.end;
  }

  peek(ahead = 0): Token {
    const index = this.index + ahead;
    if (index < this.end) return this.tokens[index] as Token;
    const last = this.tokens[Math.max(0, this.end - 1)] as Token;
    return { ...last, kind: "end", text: "", span: undefined, doc: undefined };
  }

  /** Returns the next token. If it opens a bracket, moves past the whole bracket. */
  next(): Token {
    const token = this.peek();
    this.index = Math.min(this.end, this.index + 1 + (token.span ?? 0));
    return token;
  }

  /** Whether one of these keywords or symbols is next. */
  at(...texts: string[]): boolean {
    const token = this.peek();
    return texts.some((text) => is(token, text));
  }

  /** Moves past one of these keywords or symbols, if it is next. */
  skip(...texts: string[]): boolean {
    const found = this.at(...texts);
    if (found) this.next();
    return found;
  }

  expect(text: string): void {
    if (!this.skip(text)) this.unexpected(text);
  }

  expectEnd(): void {
    if (!this.done) this.unexpected("nothing more");
  }

  name(): Token {
    return this.peek().kind === "name" ? this.next() : this.unexpected("a name");
  }

  /** Reads `A.B.C`. */
  path(): string[] {
    const names = [this.name().text];
    while (this.at(".") && this.peek(1).kind === "name") {
      this.next();
      names.push(this.next().text);
    }
    return names;
  }

  /** Moves past the bracket that is next, and returns a cursor over its inside. */
  inside(): Cursor {
    const start = this.index + 1;
    this.next();
    return new Cursor(this.tokens, start, this.index - 1);
  }

  /** Moves up to the first token outside brackets that `stops`, and returns the part passed. */
  until(stops: (token: Token) => boolean): Cursor {
    const start = this.index;
    while (!this.done && !stops(this.peek())) this.next();
    return new Cursor(this.tokens, start, this.index);
  }

  /**
   * The offside rule: a block runs up to the next line that starts at or before its column.
   * Lines that start with one of `undented` may stand in that column and still belong to it.
   */
  block(column: number, undented: readonly string[] = []): Cursor {
    return this.until(
      (token) =>
        token.startsLine && token.column <= column && !undented.some((text) => is(token, text)),
    );
  }

  /** A cursor over the same remaining tokens that moves by itself. */
  fork(): Cursor {
    return new Cursor(this.tokens, this.index, this.end);
  }

  /** The tokens that have been passed since an earlier index. */
  since(index: number): Cursor {
    return new Cursor(this.tokens, index, this.index);
  }

  /** The remaining tokens, those inside brackets too. */
  rest(): Token[] {
    return this.tokens.slice(this.index, this.end);
  }

  unexpected(wanted: string): never {
    const token = this.peek();
    const found = token.kind === "end" ? "the declaration ends here" : `found ${token.text}`;
    return fail(token, `Expected ${wanted}, but ${found}.`, "Check that this file compiles.");
  }
}

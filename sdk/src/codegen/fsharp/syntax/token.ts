import type { Place } from "../../diagnostics.js";

/** The text of a string, or the source of a hole in an interpolated one. */
export type StringPart = string | { readonly hole: string };

/** One word, literal or sign of F#. */
export interface Token extends Place {
  readonly kind:
    "name" | "keyword" | "symbol" | "typeVariable" | "number" | "char" | "string" | "end";
  /** Names come without their backticks, and characters without their quotes. */
  readonly text: string;
  readonly parts?: readonly StringPart[];
  /** The column at which the token's line starts, which is what the offside rule compares. */
  readonly indent: number;
  readonly startsLine: boolean;
  /** The `///` lines just before the token. */
  readonly doc?: readonly string[];
  /** For an opening bracket, how many tokens on its partner is. */
  span?: number;
}

/** The words that matter to declarations and can never be names. */
export const keywords = new Set(
  `abstract and begin class default delegate do elif else end exception extern fun function if in
  inherit inline interface internal let match member module mutable namespace new null of open
  override private public rec static struct then type use val when with`.split(/\s+/),
);

/** Whether a token is this keyword or symbol. */
export function is(token: Token | undefined, text: string): boolean {
  return token?.text === text && (token.kind === "symbol" || token.kind === "keyword");
}

import type { Schema } from "../contract/schema.js";
import type { Style } from "../wire/plain/style.js";

/** How values are written: as Fable.Remoting's JSON or MessagePack, or in a style of routes. */
export type Wire = "fable" | "binary" | Style;

/** Which way values go. The old frontend writes arguments, and the new backend answers. */
export type Flow = "argument" | "answer";

/** One difference between two types. Every method that reaches it gets the same object. */
export interface Change {
  readonly message: string;
  /** Whether a frontend keeps working all the same. */
  readonly isHarmless?: boolean;
}

/** A change, and the way to it from some type. */
export interface Found {
  readonly change: Change;
  readonly path: string;
  /** The innermost named type that holds it, with the way from there. */
  readonly within?: string;
}

/** Compares types on one wire, in one direction. */
export interface Comparing {
  readonly wire: Wire;
  readonly flow: Flow;
  readonly compare: (before: Schema, after: Schema) => Found[];
}

/** A breaking change of the type at hand. */
export const broken = (message: string, path = ""): Found[] => [{ change: { message }, path }];

/** Some changes, as seen from the type one step further out. */
export const under = (step: string, found: readonly Found[]): Found[] =>
  found.map((each) => ({ ...each, path: step + each.path }));

/** The old and the new of something, as the side that writes and the side that reads. */
export function sides<T>({ flow }: Comparing, before: T, after: T): [writer: T, reader: T] {
  return flow === "argument" ? [before, after] : [after, before];
}

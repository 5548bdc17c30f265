import type { Type } from "../../model.js";
import type { Documents } from "./documents.js";
import type { Node } from "./nodes.js";

/** Which way a value travels. A patch is a request in which no default may be filled in. */
export type Direction = "response" | "request" | "patch";

/** What every part of the reader is given. */
export interface Reading {
  readonly documents: Documents;
  /** Whether the document was made from a .NET program. */
  readonly isDotnet: boolean;
  readonly usesBigint: boolean;
  /** The type of a value that fits all of some schemas. */
  readonly typeOf: (nodes: readonly Node[], direction: Direction) => Type;
}

import type { Diagnostic, Place, Source } from "../../diagnostics.js";
import type { InactiveLine } from "./conditionals.js";
import type { Cursor } from "./cursor.js";

/** A type as it is written. */
export type TypeSyntax = { place: Place } & (
  | { kind: "name"; path: string[]; args: TypeSyntax[] }
  | { kind: "variable"; name: string }
  | { kind: "array" | "tuple" | "function" | "nullable"; args: TypeSyntax[] }
  | { kind: "anonymous"; fields: FieldSyntax[] }
  | { kind: "unsupported"; what: string }
);

/** An attribute. Its arguments stay tokens until something needs their values. */
export interface Attribute {
  /** Without its namespace or the `Attribute` suffix. */
  name: string;
  /** The namespace that it is written with, if any. */
  qualifier: string;
  place: Place;
  args: Cursor[];
  named: Map<string, Cursor>;
}

/** The comment and attributes before a declaration. */
export interface Preamble {
  doc: string[];
  attributes: Attribute[];
}

/** A declaration that has a name. */
export interface Named extends Preamble {
  name: string;
  place: Place;
}

/** A field of a record. */
export interface FieldSyntax extends Named {
  type: TypeSyntax;
}

/** A case of a union, or with a `value` a member of an enum. */
export interface CaseSyntax extends Named {
  fields: { name?: string; type: TypeSyntax }[];
  value?: Cursor;
}

/** What follows the `=` of a type. */
export type BodySyntax =
  | { kind: "record"; fields: FieldSyntax[] }
  | { kind: "cases"; cases: CaseSyntax[] }
  | { kind: "alias"; type: TypeSyntax }
  | { kind: "class" }
  | { kind: "extension" }
  | { kind: "unreadable"; diagnostic: Diagnostic; mayBeApi: boolean };

/** A `type` or `and` declaration. */
export interface TypeDeclaration extends Named {
  parameters: { name: string; isMeasure: boolean }[];
  isPrivate: boolean;
  body: BodySyntax;
  staticMembers: Binding[];
  /** All of its tokens from its name on, which for a class are its members. */
  code: Cursor;
  /** The last line of the fields or cases. */
  lastLine: number;
}

/** A `let` or a static member. Only constants and route builders are ever evaluated. */
export interface Binding {
  name: string;
  place: Place;
  /** `undefined` stands for a parameter that is a pattern, not a name. */
  parameters: (string | undefined)[];
  body: Cursor;
}

/** A namespace or a module. */
export interface ModuleSyntax {
  kind: "module";
  path: string[];
  isNamespace: boolean;
  isRecursive: boolean;
  isAutoOpen: boolean;
  declarations: Declaration[];
}

/** The declarations that matter to a contract. */
export type Declaration =
  | ModuleSyntax
  | { kind: "open"; path: string[] }
  | { kind: "moduleAlias"; name: string; path: string[] }
  | { kind: "types"; group: TypeDeclaration[] }
  /** A `let`, or a statement, which has no `binding`. */
  | { kind: "code"; binding?: Binding; code: Cursor };

/** One parsed file. */
export interface FileSyntax {
  source: Source;
  modules: ModuleSyntax[];
  inactive: InactiveLine[];
}

/** Finds an attribute by its short name. */
export function attributeOf(owner: Preamble, name: string): Attribute | undefined {
  return owner.attributes.find((attribute) => attribute.name === name);
}

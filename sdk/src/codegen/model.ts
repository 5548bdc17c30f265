import type { JsonName } from "../contract/shape.js";
import type { Diagnostic, Place } from "./diagnostics.js";
import { maxNesting } from "./limits.js";

/** The types without parts. Most are named after their schema in `fs`. */
export type Scalar =
  | "unit"
  | "boolean"
  | "string"
  | "char"
  | "guid"
  | "int8"
  | "uint8"
  | "int16"
  | "uint16"
  | "int32"
  | "uint32"
  | "int64"
  | "uint64"
  | "bigint"
  | "float"
  | "float32"
  | "decimal"
  | "dateTime"
  | "dateTimeOffset"
  | "dateOnly"
  | "timeOnly"
  | "timeSpan"
  | "exn"
  | "number"
  | "safeInteger"
  | "date"
  | "file"
  | "bytes"
  | "unknown";

/** The built-in types with parts. `function` and `async` may appear only in a method's signature. */
export type Composite =
  | "option"
  | "voption"
  | "nullable"
  | "orNull"
  | "list"
  | "array"
  | "set"
  | "map"
  | "tuple"
  | "result"
  | "function"
  | "async";

/** A resolved use of a type. An `invalid` one is an error only if an API reaches it. */
export type Type =
  | { kind: "scalar"; name: Scalar; unpackable?: Unpackable }
  | { kind: Composite; args: Type[]; place: Place; isDictionary?: boolean; unpackable?: Unpackable }
  | { kind: "anonymous"; fields: Field[]; rest?: Type }
  | { kind: "literal"; values: (string | number | boolean)[] }
  /** `tag` is the field that tells the options apart, if one does. */
  | { kind: "oneOf"; args: Type[]; tag?: string }
  /** The one type in `args`, with rules and with examples as JSON. */
  | { kind: "ruled"; args: Type[]; rules: Rule[]; examples: unknown[] }
  | NamedType
  | { kind: "parameter"; name: string }
  | { kind: "invalid"; diagnostic: Diagnostic; unknownName?: string };

/** A use of a .NET type that Fable.Remoting cannot write in binary mode. */
export interface Unpackable {
  readonly name: string;
  readonly place: Place;
}

/** A use of a declared type. */
export interface NamedType {
  kind: "named";
  definition: Definition;
  args: Type[];
  place: Place;
}

/** A validation rule, read from an attribute. */
export type Rule = { message?: string } & (
  | {
      kind: "minLength" | "maxLength" | "gte" | "lte" | "gt" | "lt" | "multipleOf";
      limit: number | bigint;
    }
  | { kind: "regex"; pattern: RegExp }
  | { kind: "email" }
  | { kind: "notBlank" }
  | { kind: "format"; name: "url" | "hostname" | "ipv4" | "ipv6" | "iso.date" | "iso.duration" }
);

/** A field of a record. */
export interface Field {
  name: string;
  type: Type;
  doc: string[];
  rules: Rule[];
  /** Set if it may be left out, with the code of the value that it then has, if any. */
  optional?: { readonly fallback?: string };
  /** Its key in JSON, where that is not its name. */
  jsonName?: JsonName;
  /** Set if an attribute leaves it out of JSON, with whether Fable.Remoting heeds that. */
  ignored?: { readonly isByRemoting: boolean };
}

/** A case of a union. */
export interface Case {
  name: string;
  fields: { name?: string; type: Type }[];
  doc: string[];
}

/** A case without fields, and what stands for it on the wire. */
export interface Member {
  name: string;
  value: string | number;
  doc: string[];
}

/** What a declared type is made of. */
export type Body =
  | { kind: "record"; fields: Field[]; rest?: Type }
  /** `nullCase` is the case that is `null` in JSON. */
  | { kind: "union"; cases: Case[]; nullCase?: string }
  | { kind: "enum" | "stringEnum"; members: Member[] }
  | { kind: "alias"; type: Type }
  | { kind: "imported"; module: string; exportName: string };

/** Something that gets a name in the output. */
export interface Nameable {
  readonly name: string;
  /** The namespaces and modules around it, outermost first. */
  readonly path: readonly string[];
}

/** A declared type. */
export interface Definition extends Nameable {
  readonly parameters: readonly string[];
  readonly doc: string[];
  /** Grows in the order of the source. */
  readonly order: number;
  /** Resolved on first use. */
  readonly body: Body;
  /** What to tell the user if an API reaches the type. Filled along with `body`. */
  readonly notices: Diagnostic[];
}

/** One function of an API. */
export interface Method {
  name: string;
  args: Type[];
  result: Type;
  doc: string[];
}

/** A record of functions that Fable.Remoting can serve. */
export interface Api extends Nameable {
  /** The name that .NET gives the record, which is the `{api}` of a route. */
  readonly wireName: string;
  readonly place: Place;
  readonly doc: string[];
  readonly methods: Method[];
}

/** The route taken for an API. */
export interface Route {
  readonly pattern: string;
  readonly origin: "option" | "builder" | "safe" | "default";
  /** The origin in words, such as `from Route.builder at Shared.fs:9`. */
  readonly reason: string;
}

/** An API whose route and mode are settled. */
export interface RoutedApi extends Api {
  readonly route: Route;
  readonly isBinary: boolean;
}

function typesOfFields({ fields, rest }: { fields: Field[]; rest?: Type }): Type[] {
  return [...fields.map((field) => field.type), ...(rest ? [rest] : [])];
}

/** The types directly inside a type. */
export function partsOf(type: Type): Type[] {
  if (type.kind === "anonymous") return typesOfFields(type);
  return "args" in type ? type.args : [];
}

/** The types that a definition is written with. */
export function typesOf({ body }: Definition): Type[] {
  if (body.kind === "record") return typesOfFields(body);
  if (body.kind === "union") return body.cases.flatMap(({ fields }) => fields.map((f) => f.type));
  return body.kind === "alias" ? [body.type] : [];
}

/** These types and all inside them, in reading order, without entering definitions. */
export function allWithin(types: readonly Type[]): Type[] {
  const found = new Set<Type>();
  const visit = (type: Type): void => {
    if (found.has(type)) return;
    found.add(type);
    partsOf(type).forEach(visit);
  };
  types.forEach(visit);
  return [...found];
}

/** The uses of declared types inside a definition. */
export function usesIn(definition: Definition): NamedType[] {
  return allWithin(typesOf(definition)).filter((type) => type.kind === "named");
}

/** These types and all that they lead to, through definitions too. */
export function allReachedFrom(types: readonly Type[]): Set<Type> {
  const [found, entered] = [new Set(types), new Set<Definition>()];
  // A set also iterates over what is added on the way.
  for (const type of found) {
    const isNew = type.kind === "named" && !entered.has(type.definition);
    if (isNew) entered.add(type.definition);
    for (const part of [...partsOf(type), ...(isNew ? typesOf(type.definition) : [])])
      found.add(part);
  }
  return found;
}

/** Puts the arguments of `use` in the place of its definition's parameters. */
export function instantiate(type: Type, use: NamedType): Type {
  if (use.args.length === 0) return type;
  if (type.kind === "parameter") {
    return use.args[use.definition.parameters.indexOf(type.name)] ?? type;
  }
  if (type.kind === "anonymous") {
    const fields = type.fields.map((field) => ({ ...field, type: instantiate(field.type, use) }));
    return { ...type, fields };
  }
  return "args" in type ? { ...type, args: type.args.map((arg) => instantiate(arg, use)) } : type;
}

/** Follows aliases to the type behind them. Stops at an alias if the chain does not end. */
export function unalias(type: Type): Type {
  let current = type;
  for (let step = 0; step < maxNesting && current.kind === "named"; step++) {
    const { body } = current.definition;
    if (body.kind !== "alias") break;
    current = instantiate(body.type, current);
  }
  return current;
}

/** Whether a type is this scalar, under any alias. */
export function isScalar(type: Type | undefined, name: Scalar): boolean {
  const target = type && unalias(type);
  return target?.kind === "scalar" && target.name === name;
}

/** Whether a type is `T | null` in TypeScript. */
export function isOptional(type: Type): boolean {
  return (
    type.kind === "option" ||
    type.kind === "voption" ||
    type.kind === "nullable" ||
    type.kind === "orNull"
  );
}

/** The only field of the only case, if the body is a union such as `Sku of string`. */
export function wrappedType(body: Body): Type | undefined {
  const fields = body.kind === "union" && body.cases.length === 1 ? body.cases[0]?.fields : [];
  return fields?.length === 1 ? fields[0]?.type : undefined;
}

import type { Schema } from "./schema.js";

/** The F# types that have no parts and no parameters. */
export type ScalarKind =
  | "unit"
  | "boolean"
  | "string"
  | "char"
  | "guid"
  | "float"
  | "float32"
  | "decimal"
  | "int64"
  | "uint64"
  | "bigint"
  | "dateTime"
  | "dateTimeOffset"
  | "dateOnly"
  | "timeOnly"
  | "timeSpan"
  | "bytes"
  | "file"
  | "exn"
  | "unknown";

/** An integer type that fits a JavaScript number. */
export interface IntegerShape {
  kind: "integer";
  min: number;
  max: number;
}

/** A value that may be absent. The three styles look alike in TypeScript but not on the wire. */
export interface OptionShape {
  kind: "option";
  style: "option" | "voption" | "nullable";
  inner: Schema;
  /** Makes the value that TypeScript sees when nothing is there. */
  absent: () => unknown;
  /** Makes the value of a field that is left out, if the schema lets it be: a default, or nothing. */
  leftOut?: () => unknown;
  /** Whether `null` is a value, as it is not of a field that may only be left out. */
  isNullable: boolean;
}

/** One case of a union. */
export interface UnionCase {
  name: string;
  fields: readonly Schema[];
  /** Present when TypeScript sees the fields as an object. */
  fieldNames?: readonly string[];
  /** What F# calls the fields, where TypeScript does not see that. Some serializers write it. */
  labels?: readonly string[];
}

/** An F# union. The style says how TypeScript spells its values. */
export interface UnionShape {
  kind: "union";
  style: "names" | "single" | "result" | "tagged";
  cases: readonly UnionCase[];
  /** The case that is `null` to .NET. */
  nullCase?: string;
}

/** An F# record, with its fields in declaration order. */
export interface RecordShape {
  kind: "record";
  /** The F# type's name, if the contract gives it. */
  name?: string;
  fields: Readonly<Record<string, Schema>>;
  /** The type of any other keys, if it keeps them. */
  rest?: Schema;
  /** Whether other keys are an error. */
  isStrict?: boolean;
}

/** Converts between a TypeScript value and parsed JSON, checking its shape on the way. */
export interface Codec {
  readonly encode: (value: unknown) => unknown;
  readonly decode: (json: unknown) => unknown;
}

/** Finds the codec of a schema within one dialect of JSON. */
export type CodecOf = (schema: Schema) => Codec;

/** Writes the arguments of a procedure as a form. */
export type FormWriter = (
  schemas: readonly Schema[],
  args: readonly unknown[],
  toJson: (schema: Schema, index: number) => string,
) => FormData;

/** One level of a schema, in F#'s terms. Every codec and the fake data are built from this. */
export type Shape = Structure & {
  /** The codec of a type that only `fs` makes, so that a bundle holds just those that it uses. */
  codec?: (codecOf: CodecOf) => Codec;
  /** Likewise, what a call with bytes among its arguments needs. */
  toForm?: FormWriter;
};

type Structure =
  | { [Kind in ScalarKind]: { kind: Kind } }[ScalarKind]
  | IntegerShape
  | OptionShape
  | UnionShape
  | RecordShape
  | { kind: "list"; item: Schema }
  | { kind: "set"; item: Schema }
  | { kind: "tuple"; items: readonly Schema[] }
  | { kind: "dictionary"; key: Schema; value: Schema }
  | { kind: "map"; key: Schema; value: Schema; isDictionary?: boolean }
  | { kind: "enum"; members: Readonly<Record<string, number>> }
  | { kind: "stringEnum"; members: Readonly<Record<string, string>> }
  | { kind: "literal"; values: readonly unknown[] }
  | { kind: "oneOf"; options: readonly Schema[]; tag?: string; prefersFullest?: boolean };

/** The shape of one kind. */
export type ShapeOfKind<Kind extends Shape["kind"]> = Extract<Shape, { kind: Kind }>;

/** A field's key in JSON: on every wire, or as an attribute gives it for some of them. */
export type JsonName =
  | string
  | { readonly remoting?: string; readonly systemTextJson?: string; readonly newtonsoft?: string };

/** What Aesop adds to a zod definition. */
export interface Marks {
  fsharp?: Shape;
  /** Apart from the shape, since `z.extend` and its kin copy the marks and change the fields. */
  fsharpName?: string;
  jsonName?: JsonName;
  examples?: readonly (string | number)[];
  /** On a field with a `jsonName`: gives the codec of its record the keys that Fable.Remoting has. */
  renames?: (record: Codec, shape: RecordShape) => Codec;
}

/** Copies a schema with marks in its definition, which is what `.check()` and its kin keep. */
export function withMarks<S extends Schema>(schema: S, marks: Marks): S {
  const { def, constr } = schema._zod;
  const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(def));
  return new constr(Object.assign(copy, marks)) as S;
}

/** Copies a schema and records the F# type that it stands for. */
export function withShape<S extends Schema>(schema: S, shape: Shape): S {
  return withMarks(schema, { fsharp: shape });
}

import * as z from "zod/mini";
import type * as core from "zod/v4/core";
import { shapeOf } from "../contract/inspect.js";
import type { Infer, InferAll, Schema } from "../contract/schema.js";
import {
  withMarks,
  withShape,
  type JsonName,
  type OptionShape,
  type UnionCase,
} from "../contract/shape.js";
import { withRemotingKeys } from "../wire/json/renamed.js";
import { membersCodec, unionCodec, voptionCodec, withNullCase } from "../wire/json/unions.js";

/** A `zod/mini` schema for values of the type `T`. */
export type Type<T> = z.ZodMiniType<T, T>;

/** The schema of a union with no fields, or of an enum. Its `options` are its names, in order. */
export interface NamesType<T> extends Type<T> {
  options: T[];
}

/** F#'s `Result`. */
export type Result<T, E> = { ok: true; value: T } | { ok: false; error: E };

type Fields<T> = { [K in keyof T]: Type<T[K]> };

interface RecordInternals<T> extends core.$ZodTypeInternals<T, T> {
  def: core.$ZodObjectDef<Fields<T>>;
  config: core.$strip;
  isst: core.$ZodIssueInvalidType | core.$ZodIssueUnrecognizedKeys;
  propValues: core.util.PropValues;
  optin?: "optional" | undefined;
  optout?: "optional" | undefined;
}

/** An object schema whose values keep the name of their type in an editor's hints. */
export interface RecordType<T> extends z.ZodMiniType<T, T, RecordInternals<T>> {
  shape: Fields<T>;
}

/** An F# record of the type `T`, with its fields in F#'s order. The mock goes by its name. */
/* @__NO_SIDE_EFFECTS__ */
export function record<T>(name: string, fields: { [K in keyof T]-?: Schema<T[K]> }): RecordType<T> {
  return withMarks(z.object(fields as core.$ZodShape), { fsharpName: name }) as never;
}

/** A named record that keeps its other keys, which have the type `others`. */
/* @__NO_SIDE_EFFECTS__ */
export function looseRecord<T>(
  name: string,
  fields: { [K in keyof T]-?: Schema<T[K]> },
  others: Schema = z.unknown(),
): RecordType<T> {
  return withMarks(z.catchall(z.object(fields as core.$ZodShape), others), {
    fsharpName: name,
  }) as never;
}

/** A union of objects with no tag. In a route a value is the option that has the most of its keys. */
/* @__NO_SIDE_EFFECTS__ */
export function anyOf<const Options extends readonly Schema[]>(
  options: Options,
): z.ZodMiniUnion<Options> {
  return withShape(z.union(options), { kind: "oneOf", options, prefersFullest: true });
}

/** Gives a string or a number some values that the mock shows in its first records. */
/* @__NO_SIDE_EFFECTS__ */
export function example<S extends Schema>(schema: S, ...examples: readonly (string | number)[]): S {
  return withMarks(schema, { examples });
}

function optionOf(inner: Schema, style: OptionShape["style"]): OptionShape {
  return { kind: "option", style, inner, absent: () => null, isNullable: true };
}

/** F# `option`, as `T | null`. */
/* @__NO_SIDE_EFFECTS__ */
export function option<S extends Schema>(inner: S): z.ZodMiniNullable<S> {
  return withShape(z.nullable(inner), optionOf(inner, "option"));
}

/** F# `voption`, as `T | null`. */
/* @__NO_SIDE_EFFECTS__ */
export function voption<S extends Schema>(inner: S): z.ZodMiniNullable<S> {
  const shape = optionOf(inner, "voption");
  return withShape(z.nullable(inner), {
    ...shape,
    codec: (codecOf) => voptionCodec(shape, codecOf),
  });
}

/** `Nullable<T>` or F#'s `T | null`. */
/* @__NO_SIDE_EFFECTS__ */
export function nullable<S extends Schema>(inner: S): z.ZodMiniNullable<S> {
  return withShape(z.nullable(inner), optionOf(inner, "nullable"));
}

/** F# `Result`, as `{ ok: true, value }` or `{ ok: false, error }`. */
/* @__NO_SIDE_EFFECTS__ */
export function result<T, E>(value: Schema<T>, error: Schema<E>): Type<Result<T, E>> {
  const schema = z.discriminatedUnion("ok", [
    z.object({ ok: z.literal(true), value }),
    z.object({ ok: z.literal(false), error }),
  ]);
  const cases = [
    { name: "Ok", fields: [value] },
    { name: "Error", fields: [error] },
  ];
  return withShape(schema, { kind: "union", style: "result", cases }) as never;
}

/** A union with one case and one field, such as `Sku of string`, as the inner value. `label` is the field's name. */
/* @__NO_SIDE_EFFECTS__ */
export function singleCase<S extends Schema>(name: string, inner: S, label?: string): S {
  const only = { name, fields: [inner], ...(label && { labels: [label] }) };
  return withShape(inner, { kind: "union", style: "single", cases: [only] });
}

type CaseFields = readonly Schema[] | Readonly<Record<string, Schema>>;

type UnionValue<Cases> = {
  [Name in keyof Cases]: Cases[Name] extends readonly []
    ? { kind: Name }
    : Cases[Name] extends readonly [infer Only extends Schema]
      ? { kind: Name; value: Infer<Only> }
      : { kind: Name; value: InferAll<Cases[Name]> };
}[keyof Cases];

/**
 * An F# union, as `{ kind, value }`. Each case lists its fields, or names them in an object.
 * `labels` has the names of listed fields, for a serializer that writes those.
 */
/* @__NO_SIDE_EFFECTS__ */
export function union<const Cases extends Record<string, CaseFields>>(
  declared: Cases,
  labels: { readonly [Name in keyof Cases]?: readonly string[] } = {},
): Type<UnionValue<Cases>> {
  const cases = Object.entries(declared).map(([name, fields]): UnionCase =>
    Array.isArray(fields)
      ? { name, fields, ...(Object.hasOwn(labels, name) && { labels: labels[name] }) }
      : { name, fields: Object.values(fields), fieldNames: Object.keys(fields) },
  );
  const options = cases.map((unionCase) => {
    const value = caseValue(unionCase);
    return z.object({ kind: z.literal(unionCase.name), ...(value && { value }) });
  });
  const schema = z.discriminatedUnion("kind", options as never);
  return withShape(schema, { kind: "union", style: "tagged", cases });
}

function caseValue({ fields, fieldNames }: UnionCase): Schema | undefined {
  if (fieldNames) {
    return z.object(Object.fromEntries(fieldNames.map((name, index) => [name, fields[index]])));
  }
  return fields.length > 1 ? z.tuple(fields as [Schema]) : fields[0];
}

type Names<Members> = z.ZodMiniEnum<{ [Name in keyof Members & string]: Name }>;

/** A .NET enum, as its member names. */
/* @__NO_SIDE_EFFECTS__ */
export function enumeration<Members extends Record<string, number>>(
  members: Members,
): Names<Members> {
  return withShape(z.enum(Object.keys(members)), {
    kind: "enum",
    members,
    codec: () => membersCodec(members),
  }) as never;
}

/** A `[<StringEnum>]` union, as its case names. Each maps to its text in JSON. */
/* @__NO_SIDE_EFFECTS__ */
export function stringEnum<Members extends Record<string, string>>(
  members: Members,
): Names<Members> {
  return withShape(z.enum(Object.keys(members)), {
    kind: "stringEnum",
    members,
    codec: () => membersCodec(members),
  }) as never;
}

/** A .NET `Dictionary` whose keys are not strings. Some serializers write it unlike an F# `Map`. */
/* @__NO_SIDE_EFFECTS__ */
export function dictionary<Key extends Schema, Value extends Schema>(
  key: Key,
  value: Value,
): z.ZodMiniMap<Key, Value> {
  return withShape(z.map(key, value), { kind: "map", key, value, isDictionary: true });
}

/** A field whose key in JSON is not its name, as with `JsonPropertyName`. */
/* @__NO_SIDE_EFFECTS__ */
export function jsonName<S extends Schema>(name: JsonName, schema: S): z.ZodMiniLazy<S> {
  // A wrapper leaves the schema itself as it is, for the other fields that have its type.
  return withMarks(
    z.lazy(() => schema),
    { jsonName: name, renames: withRemotingKeys },
  );
}

/** A union with `UseNullAsTrueValue`, whose case of this name is `null` in JSON. */
/* @__NO_SIDE_EFFECTS__ */
export function nullCase<S extends Schema>(name: string, union: S): S {
  const own = shapeOf(union);
  if (
    own.kind !== "union" ||
    !own.cases.some((each) => each.name === name && each.fields.length === 0)
  )
    throw new TypeError(`fs.nullCase needs a union whose case ${name} has no fields.`);
  const shape = { ...own, nullCase: name };
  return withShape(union, {
    ...shape,
    codec: (codecOf) => withNullCase(unionCodec(shape, codecOf), shape),
  });
}

/** Makes a generic schema function give one schema per set of arguments, so it can be recursive. */
/* @__NO_SIDE_EFFECTS__ */
export function generic<Create extends (...args: never[]) => Schema>(create: Create): Create {
  const made: { args: unknown[]; schema: Schema }[] = [];
  const remember = (...args: never[]): Schema => {
    const known = made.find((entry) => entry.args.every((arg, index) => arg === args[index]));
    if (known) return known.schema;
    const schema = create(...args);
    made.push({ args, schema });
    return schema;
  };
  return remember as Create;
}

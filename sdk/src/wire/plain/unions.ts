// Unions and options, as TypeScript sees them or as a serializer that knows F# writes them.
import { innerSchema, shapeOf } from "../../contract/inspect.js";
import type { Schema } from "../../contract/schema.js";
import type { Marks, OptionShape, Shape, UnionShape } from "../../contract/shape.js";
import { once } from "../../contract/objects.js";
import type { Codec, CodecOf } from "../json/codec.js";
import { bothWays } from "../json/collections.js";
import { isJsonObject } from "../json/parse.js";
import { literalCodec } from "../json/scalars.js";
import { optionCodec, withNullCase } from "../json/unions.js";
import { mismatch } from "../mismatch.js";
import { keepsRules } from "../rules.js";
import type { Style } from "./style.js";

/** The schema that spells a union as TypeScript sees it, since System.Text.Json has no unions. */
export function unionAsPlain(schema: Schema, union: UnionShape): Schema | Shape {
  const [first] = union.cases;
  if (union.style === "single") return first?.fields[0] as Schema;
  if (union.style === "names")
    return { kind: "literal", values: union.cases.map(({ name }) => name) };
  const def = schema._zod.def as { options?: Schema[]; innerType?: Schema };
  const inner = def.innerType ?? (schema._zod as { innerType?: Schema }).innerType;
  return def.options ? { kind: "oneOf", options: def.options } : (inner as Schema);
}

/** A union. */
export function unionCodec(
  schema: Schema,
  union: UnionShape,
  style: Style,
  codecOf: CodecOf,
): Codec {
  const cases = style.unions?.createCodec(union, style, codecOf);
  if (cases) return style.unions?.namesNullCases ? cases : withNullCase(cases, union);
  const plain = unionAsPlain(schema, union);
  if ("_zod" in plain) return codecOf(plain);
  if (plain.kind === "literal") return literalCodec(plain.values);
  const tag = union.style === "result" ? "ok" : "kind";
  const tags = union.cases.map(({ name }) => (tag === "ok" ? name === "Ok" : name));
  const options = plain.kind === "oneOf" ? plain.options : [];
  const optionFor = (input: unknown): Codec => {
    const found = isJsonObject(input) ? (input[tag] ?? input[style.key(tag)]) : input;
    return codecOf(
      options[tags.indexOf(found as string)] ??
        mismatch(`${tag} to be ${tags.join(" or ")}`, found),
    );
  };
  return {
    encode: (value) => optionFor(value).encode(value),
    decode: (json) => optionFor(json).decode(json),
  };
}

/** Whether a schema is one that `fs` made, and so stands for an F# type for certain. */
export function isFromFs(schema: Schema): boolean {
  const inner = innerSchema(schema);
  return inner ? isFromFs(inner) : (schema._zod.def as Marks).fsharp !== undefined;
}

/** The union that an option is on the wire, if it is one. */
export function optionAsUnion(shape: OptionShape, { unions }: Style): UnionShape | undefined {
  const { style, inner, isNullable, leftOut } = shape;
  // A default, or an `optional` around an option, only says that the field may be left out.
  const isOnlyLeftOut =
    leftOut && (shapeOf(inner).kind === "option" || (!isNullable && leftOut() !== undefined));
  if (isOnlyLeftOut || !unions?.wraps.includes(style)) return undefined;
  const cases =
    style === "voption"
      ? [
          { name: "ValueNone", fields: [] },
          { name: "ValueSome", fields: [inner] },
        ]
      : [
          { name: "None", fields: [] },
          { name: "Some", fields: [inner], labels: ["Value"] },
        ];
  return { kind: "union", style: "tagged", cases };
}

function wrappedOptionCodec(shape: OptionShape, union: UnionShape, cases: Codec): Codec {
  const [none, some] = union.cases.map(({ name }) => name);
  const valueOf = (json: unknown): unknown =>
    (cases.decode(json) as { value?: unknown }).value ?? shape.absent();
  const option = optionCodec(shape, () => ({
    encode: (value) => cases.encode({ kind: some, value }),
    decode: valueOf,
  }));
  // `None` is `null` to .NET, but `ValueNone` is a case like any other.
  if (shape.style !== "voption") return option;
  return {
    encode: (value) => option.encode(value) ?? cases.encode({ kind: none }),
    decode: option.decode,
  };
}

/** An option whose field stays out if it is left out, and apart from `null`, which a PATCH depends on. */
export function plainOptionCodec(shape: OptionShape, style: Style, codecOf: CodecOf): Codec {
  const { inner, leftOut, isNullable } = shape;
  const option = once(() => {
    const union = optionAsUnion(shape, style);
    const cases = union && style.unions?.createCodec(union, style, codecOf);
    return union && cases ? wrappedOptionCodec(shape, union, cases) : optionCodec(shape, codecOf);
  });
  const holdsNull = once(
    () => (!isNullable || shapeOf(inner).kind === "option") && !!leftOut && keepsRules(inner, null),
  );
  return bothWays((direction, input) => {
    if (input === undefined && leftOut && leftOut() === undefined) return undefined;
    return (input === null && holdsNull() ? codecOf(inner) : option())[direction](input);
  });
}

import { innerSchema, shapeOf } from "../contract/inspect.js";
import { memoize } from "../contract/objects.js";
import type { Schema } from "../contract/schema.js";
import type { OptionShape, Shape } from "../contract/shape.js";
import { optionAsUnion } from "../wire/plain/unions.js";
import {
  asUnion,
  compareChoices,
  compareUnions,
  compareValues,
  unwrapped,
  valuesOf,
} from "./cases.js";
import {
  broken,
  sides,
  under,
  type Comparing,
  type Flow,
  type Found,
  type Wire,
} from "./change.js";
import { compareRecords } from "./records.js";
import { tighterRules } from "./rules.js";
import { scalarFits, typeName } from "./scalars.js";

/** What an option puts around its value on a wire; nothing if the value stands bare. */
function wrapperOf(shape: Shape, wire: Wire): string | undefined {
  if (shape.kind !== "option") return undefined;
  const isWrapped =
    wire === "fable" ? shape.style === "voption" : wire === "binary" || optionAsUnion(shape, wire);
  return isWrapped ? shape.style : undefined;
}

const retyped = (was: Shape, is: Shape): Found[] =>
  broken(`was ${typeName(was)} and is now ${typeName(is)}`);

function compareOptions(before: Schema, after: Schema, comparing: Comparing): Found[] {
  const { wire, flow, compare } = comparing;
  const [was, is] = [shapeOf(before), shapeOf(after)];
  const [writer, reader] = sides(comparing, was, is);
  const innerOf = (schema: Schema, shape: Shape): Schema =>
    shape.kind === "option" ? shape.inner : schema;
  const inner = compare(innerOf(before, was), innerOf(after, is));
  // A client fills in a default before it sends, and so always sends a value.
  const hasDefault = ({ isNullable, leftOut }: OptionShape): boolean =>
    !isNullable && leftOut?.() != null;
  if (
    writer.kind === "option" &&
    reader.kind !== "option" &&
    !(flow === "argument" && hasDefault(writer))
  )
    return [
      ...broken(flow === "answer" ? "is now an option, so it may be missing" : "is now required"),
      ...inner,
    ];
  if (wrapperOf(was, wire) !== wrapperOf(is, wire))
    return broken(
      `${was.kind === is.kind ? "is another kind of option" : is.kind === "option" ? "is now an option" : "is no longer an option"}, which this wire writes differently`,
    );
  const refusesNull =
    writer.kind === "option" && reader.kind === "option" && writer.isNullable && !reader.isNullable;
  return refusesNull && typeof wire !== "string" && flow === "argument"
    ? [...broken("may no longer be null"), ...inner]
    : inner;
}

function compareCollections(was: Shape, is: Shape, comparing: Comparing): Found[] | undefined {
  const { wire, compare } = comparing;
  const [writer] = sides(comparing, was, is);
  const isSameKind = was.kind === is.kind;
  if ("item" in was && "item" in is)
    return isSameKind || (writer.kind === "set" && wire !== "binary")
      ? under("[]", compare(was.item, is.item))
      : undefined;
  if (was.kind === "tuple" && is.kind === "tuple") {
    if (was.items.length !== is.items.length)
      return broken(`had ${was.items.length} items and now has ${is.items.length}`);
    return was.items.flatMap((item, index) =>
      under(`[${index}]`, compare(item, is.items[index] ?? item)),
    );
  }
  if (!("key" in was && "key" in is)) return undefined;
  // A key is written as text, in a way of its own for each type.
  const [oldKey, newKey] = [shapeOf(was.key), shapeOf(is.key)];
  if (oldKey.kind !== newKey.kind) return under("[key]", retyped(oldKey, newKey));
  if (!isSameKind && (wire !== "fable" || oldKey.kind !== "string"))
    return broken("is now another kind of map");
  return [
    ...under("[key]", compare(was.key, is.key)),
    ...under("[*]", compare(was.value, is.value)),
  ];
}

function compareShapes(before: Schema, after: Schema, comparing: Comparing): Found[] {
  const { wire, compare } = comparing;
  const [was, is] = [shapeOf(before), shapeOf(after)];
  const [writer, reader] = sides(comparing, was, is);
  if (reader.kind === "unknown" && (wire !== "binary" || writer.kind === "unknown")) return [];
  if (was.kind === "option" || is.kind === "option")
    return compareOptions(before, after, comparing);
  const [oldInner, newInner] = [unwrapped(was, wire), unwrapped(is, wire)];
  if (oldInner ?? newInner) return compare(oldInner ?? before, newInner ?? after);
  if (was.kind === "oneOf" || is.kind === "oneOf") return compareChoices(before, after, comparing);
  if (was.kind === "record" && is.kind === "record") return compareRecords(was, is, comparing);

  const [oldValues, newValues] = [valuesOf(was, wire), valuesOf(is, wire)];
  if (oldValues && newValues) return compareValues(oldValues, newValues, comparing);
  const [written] = sides(comparing, oldValues, newValues);
  if (
    written &&
    reader.kind === "string" &&
    [...written.values()].every((value) => typeof value === "string")
  )
    return [];
  const [oldUnion, newUnion] = [asUnion(was), asUnion(is)];
  if (oldUnion && newUnion) return compareUnions(oldUnion, newUnion, comparing);
  return (
    compareCollections(was, is, comparing) ??
    (scalarFits(writer, reader, wire) ? [] : retyped(was, is))
  );
}

function withoutLazy(schema: Schema): Schema {
  const inner = schema._zod.def.type === "lazy" ? innerSchema(schema) : undefined;
  return inner ? withoutLazy(inner) : schema;
}

const hasNoParts = (schema: Schema): boolean =>
  !/^(record|union|enum|stringEnum|oneOf)$/.test(shapeOf(schema).kind);

/** Compares old types with new ones. A pair of types that is met again gives the same changes. */
export function createComparer(wire: Wire, flow: Flow): Comparing["compare"] {
  const known = memoize<Schema, Map<Schema, Found[]>>(() => new Map());

  function compareAnew(before: Schema, after: Schema): Found[] {
    const found = compareShapes(before, after, { wire, flow, compare });
    const isRetyped = found.some(({ path }) => path === "");
    const rules =
      flow === "argument" && !isRetyped
        ? tighterRules(before, after).flatMap((rule) => broken(rule))
        : [];
    // One way to each change is enough, and all ways could be very many.
    return [...found, ...rules].filter(
      ({ change }, index, all) => all.findIndex((each) => each.change === change) === index,
    );
  }
  function compare(oldSchema: Schema, newSchema: Schema): Found[] {
    const [before, after] = [withoutLazy(oldSchema), withoutLazy(newSchema)];
    // Many fields share `fs.int32`, and each one's change is its own.
    if (hasNoParts(before) && oldSchema === before) return compareAnew(before, after);
    const results = known(before);
    // While a recursive type is being compared, its inner self has no changes.
    if (!results.has(after)) results.set(after, []).set(after, compareAnew(before, after));
    return results.get(after) ?? [];
  }
  return compare;
}

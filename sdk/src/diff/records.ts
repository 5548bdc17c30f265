import { shapeOf } from "../contract/inspect.js";
import type { Schema } from "../contract/schema.js";
import type { RecordShape } from "../contract/shape.js";
import { remotingKeys } from "../wire/json/renamed.js";
import { keysOf } from "../wire/plain/collections.js";
import { textStyle, type Style } from "../wire/plain/style.js";
import { broken, under, type Comparing, type Found } from "./change.js";

function byKey(
  shape: RecordShape,
  wire: "fable" | Style,
): Map<string, [name: string, schema: Schema]> {
  const keys = wire === "fable" ? remotingKeys(shape) : keysOf(shape, wire);
  return new Map(Object.entries(shape.fields).map((field, index) => [keys[index] ?? "", field]));
}

/** A query or a form has no way to tell an empty list, or `false`, from nothing. */
function mayBeMissing(schema: Schema, { wire }: Comparing): boolean {
  const { kind } = shapeOf(schema);
  return kind === "option" || (wire === textStyle && /^(list|set|boolean)$/.test(kind));
}

function byPosition(before: RecordShape, after: RecordShape, { compare }: Comparing): Found[] {
  const [was, is] = [Object.entries(before.fields), Object.entries(after.fields)];
  const order = (fields: typeof was): string => fields.map(([name]) => name).join(", ");
  const hasMoved = was.some(
    ([name], index) => Object.hasOwn(after.fields, name) && is[index]?.[0] !== name,
  );
  if (hasMoved || was.length !== is.length)
    return broken(
      `had the fields ${order(was)} and now has ${order(is)}; binary mode reads them by their order`,
    );
  return was.flatMap(([name, schema], index) =>
    under(`.${name}`, compare(schema, is[index]?.[1] ?? schema)),
  );
}

function byName(
  before: RecordShape,
  after: RecordShape,
  wire: "fable" | Style,
  comparing: Comparing,
): Found[] {
  const { flow, compare } = comparing;
  const [was, is] = [byKey(before, wire), byKey(after, wire)];
  const added = [...is].filter(([key]) => !was.has(key));

  function gone(name: string): Found[] {
    const rename = added.length === 1 ? `; ${added[0]?.[0]} is new` : "";
    if (flow === "answer") return broken(`is gone${rename}`, `.${name}`);
    if (after.isStrict) return broken("is now refused", `.${name}`);
    // Beside a new field it has likely been renamed, and then what is sent is lost.
    return [
      {
        change: { message: `is no longer read${rename}`, isHarmless: added.length === 0 },
        path: `.${name}`,
      },
    ];
  }
  const old = [...was].flatMap(([key, [name, schema]]) => {
    const next = is.get(key)?.[1] ?? (flow === "argument" ? after.rest : undefined);
    return next ? under(`.${name}`, compare(schema, next)) : gone(name);
  });
  const isRename = added.length === 1 && [...was.keys()].some((key) => !is.has(key)) && !after.rest;
  const fresh = (isRename ? [] : added).flatMap(([, [name, schema]]) => {
    if (flow === "argument" && !mayBeMissing(schema, comparing))
      return broken("is new and required", `.${name}`);
    return before.rest ? under(`.${name}`, compare(before.rest, schema)) : [];
  });
  return [
    ...old,
    ...fresh,
    ...(before.rest && after.rest ? under("[*]", compare(before.rest, after.rest)) : []),
  ];
}

/** The changes between two records. */
export function compareRecords(
  before: RecordShape,
  after: RecordShape,
  comparing: Comparing,
): Found[] {
  const { wire } = comparing;
  const found =
    wire === "binary"
      ? byPosition(before, after, comparing)
      : byName(before, after, wire, comparing);
  return found.map((each) =>
    before.name ? { ...each, within: each.within ?? before.name + each.path } : each,
  );
}

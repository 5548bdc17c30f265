// How much of a record its copy in another record shows.
import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import type { Entity } from "../../model/entities/entity.js";
import { recordsWithin } from "../../model/entities/type-usages.js";
import type { Links } from "../../model/links/links.js";
import { partsOf } from "../../schema/fields.js";
import { isOptional, kindOf } from "../../schema/ids.js";
import { absent, deleted, rewriteParts } from "../../schema/values.js";

/** How often an entity may be nested in its own records. */
const selfDepth = 3;

/** Ends a copy's lists and options where they would lead back to a record around it. */
function cut(links: Links, schema: Schema, value: unknown, enclosing: readonly Entity[]): unknown {
  const leadsBack = (part: Schema): boolean =>
    [...links.copiesWithin(part)].some((entity) => enclosing.includes(entity));
  if (value == null || !leadsBack(schema)) return value;
  return rewriteParts(schema, value, (part, inner) => {
    const target = links.embeddedAs(part);
    const isTree =
      !!target && enclosing.every((each) => each === target) && enclosing.length < selfDepth;
    if (inner == null || !leadsBack(part)) return inner;
    if (!isTree && isOptional(part)) return absent(part);
    if (!isTree && partsOf(schema).length === 0 && kindOf(schema) !== "union") return deleted;
    return cut(links, part, inner, target ? [...enclosing, target] : enclosing);
  });
}

/** With more fields than this, in all the types within it, copies of copies would run to megabytes. */
const manyFields = 80;

const typesWithin = memoize((schema: Schema): Schema[] => [...recordsWithin([schema]).keys()]);
const isLarge = memoize(
  (schema: Schema): boolean => typesWithin(schema).flatMap(partsOf).length > manyFields,
);

/** A record as a copy inside records of the `enclosing` entities, the last of which is its own. */
export function asCopy(
  links: Links,
  schema: Schema,
  record: unknown,
  enclosing: readonly Entity[],
): unknown {
  const heldBy = (part: Schema): Entity[] =>
    typesWithin(part).flatMap((each) => links.embeddedAs(each) ?? []);
  const own = enclosing.at(-1);
  // Children that hold each other are in no table, so `cut` would not end them.
  const isCircle =
    own?.storage.kind === "list" &&
    partsOf(schema).some((part) => heldBy(part.schema).includes(own));
  const withoutCopies = (part: Schema, inner: unknown): unknown =>
    inner != null && isOptional(part) && heldBy(part).length > 0 ? absent(part) : inner;
  const isShortened = record != null && (isCircle || isLarge(schema));
  return cut(
    links,
    schema,
    isShortened ? rewriteParts(schema, record, withoutCopies) : record,
    enclosing,
  );
}

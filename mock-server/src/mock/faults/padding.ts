import type { Schema } from "@aesop/sdk";
import { constraintsOf, shapeOf } from "@aesop/sdk/internal";
import { seededFakerOf, type Fakes } from "../../data/fakes.js";
import { generatorOf, noName } from "../../fake/generator.js";
import { createScope } from "../../fake/scope.js";
import { endsInId } from "../../language/ids.js";
import { ownKeyOf } from "../../model/entities/keys.js";
import { recordsWithin } from "../../model/entities/type-usages.js";
import { counterpartOf } from "../../schema/compatibility.js";
import { asNumber, exact } from "../../schema/decimals.js";
import { fieldsOf, isInteger, isString, partsOf, type Field } from "../../schema/fields.js";
import { hash } from "../../schema/hash.js";
import { canBeId, unwrap, wrapperOf } from "../../schema/ids.js";
import { valueAt, withValueAt } from "../../schema/values.js";

/** Far beyond the ids that a mock gives out, and within those of an `int`. */
const farId = 1_000_000_000;

/** The highest number that all ids within a type can hold. */
function highestId(item: Schema): number {
  const ids = [...recordsWithin([item]).keys()]
    .flatMap(partsOf)
    .filter(({ nameWords }) => endsInId(nameWords));
  return [item, ...ids.map(({ schema }) => schema)].reduce((lowest, schema) => {
    const shape = shapeOf(unwrap(schema));
    const upper = isInteger(schema)
      ? Number(constraintsOf(unwrap(schema)).upper?.value ?? Infinity)
      : Infinity;
    return Math.min(lowest, upper, shape.kind === "integer" ? shape.max : Infinity);
  }, 2 * farId);
}

/** The parts of an item by which a later call would pick it. A plain id is its own. */
function keyPartsOf(item: Schema, { links }: Fakes): Pick<Field, "path" | "schema">[] {
  const holder = [{ path: [], schema: item }, ...partsOf(item)].find(
    ({ schema }) => links.shownBy(schema).length > 0,
  );
  const [entity] = holder ? links.shownBy(holder.schema) : [];
  if (!holder || !entity) {
    const isId = canBeId(item) && (isInteger(item) || !!wrapperOf(item));
    return isId ? [{ path: [], schema: item }] : [ownKeyOf(item, []) ?? []].flat();
  }
  const picking = entity.key.length > 0 ? entity.key : [entity.title ?? []].flat();
  const parts = picking.flatMap(
    (key) =>
      fieldsOf(holder.schema).find(({ path }) => path.join() === key.path.join()) ??
      counterpartOf(key, holder.schema) ??
      [],
  );
  return parts.map(({ path, schema }) => ({ path: [...holder.path, ...path], schema }));
}

/** Fake items that no stored record has the key of, so that a write aimed at one finds nothing. */
export function padding(item: Schema, count: number, fakes: Fakes, seed: number): unknown[] {
  const highest = highestId(item);
  const keys = keyPartsOf(item, fakes);
  const generate = generatorOf(item, noName);
  // Each page has ids of its own, where there is room for that.
  let lastId = Math.floor(highest / 2) + (highest > farId ? (seed % 500) * 1_000_000 : 0);
  const items: unknown[] = [];
  while (items.length < count && lastId + 100 <= highest) {
    const itemSeed = hash(seed, "padding", items.length);
    const scope = Object.assign(createScope(seededFakerOf(fakes.settings), seed, items.length), {
      lastId,
      budget: 100,
    });
    const own = lastId + 1;
    const made = fakes.connectParts(item, generate(scope), itemSeed);
    const keyed = keys.reduce((value, { path, schema }) => {
      const text = valueAt(value, path);
      const isFree =
        isString(schema) &&
        typeof text === "string" &&
        !constraintsOf(unwrap(schema)).needsChecking;
      return isInteger(schema)
        ? withValueAt(value, path, asNumber(schema, exact(own)))
        : isFree && text !== String(own)
          ? withValueAt(value, path, `${text}-${own}`)
          : value;
    }, made);
    items.push(keyed);
    lastId = Math.max(scope.lastId, own);
  }
  return items;
}

// The values that the origins of a new record's fields give.
import type { Schema } from "@aesop/sdk";
import { soleKey, type Entity } from "../model/entities/entity.js";
import { keyKindOf } from "../model/entities/key-kinds.js";
import { linksToHolders, originOf, type Origin, type Origins } from "../model/entities/origins.js";
import type { Model } from "../model/model.js";
import { blankOf, nowAs, zeroOf } from "../schema/blanks.js";
import { buildNamedCase, type Fill } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import {
  isDate,
  isNumber,
  itemOf,
  nameOf,
  partsOf,
  type Field,
  type StoredRecord,
} from "../schema/fields.js";
import { isOptional } from "../schema/ids.js";
import type { Fakes } from "./fakes.js";

/** The value that an origin gives at once; `undefined` if it is made later, as a key or a fake is. */
function firstValue(origin: Origin | undefined, { schema }: Field): unknown {
  switch (origin) {
    case "now":
      return nowAs({ schema });
    case "true":
      return true;
    case "one":
      return asNumber(schema, exact(1));
    case "blank":
      return blankOf(schema);
    case "derived":
      // Totals and lists are worked out from a blank. Copied text is fake until its link is followed.
      return isOptional(schema) || isNumber(schema) || itemOf(schema) ? blankOf(schema) : undefined;
    default:
      return undefined;
  }
}

/** The fields of a new record whose origins give a value at once. */
export function firstValues(record: Schema, origins: Origins): StoredRecord {
  const values = partsOf(record).map(
    (field) => [nameOf(field), firstValue(origins[nameOf(field)], field)] as const,
  );
  return Object.fromEntries(values.filter(([, value]) => value !== undefined));
}

/** Makes up what a written value lacks: first values, and placeholders for the ids that it gets when stored. */
export function fillWithFirstValues(model: Model, fakes: Fakes, label: string): Fill {
  const fake = fakes.fill(label);
  const firstValueIn = (holder: Schema, field: Field): unknown => {
    const isFilledLater = (owner: Entity): boolean =>
      (keyKindOf(model.links, owner).isId && soleKey(owner)?.path[0] === field.path[0]) ||
      linksToHolders(model, owner).some((link) => link.field === field);
    return model.links.shownBy(holder).some(isFilledLater)
      ? zeroOf(field.schema)
      : firstValue(originOf(model, holder, field), field);
  };
  return (part, holder, source) => {
    const field = holder && partsOf(holder).find((each) => each === part);
    const value = holder && field && firstValueIn(holder, field);
    return value === undefined ? fake(part, holder, source) : value;
  };
}

/** A case that a write enters, such as `Paid of DateTime`: its dates are now, and its other fields fake. */
export function newCase(fakes: Fakes, schema: Schema, name: string, label: string): unknown {
  return buildNamedCase(schema, name, (fieldSchema, nameWords) => {
    const field = { schema: fieldSchema, nameWords };
    return isDate(field) ? nowAs(field) : fakes.fill(label)(field);
  });
}

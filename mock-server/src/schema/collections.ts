import type { Schema } from "@aesop/sdk";
import { shapeOf } from "@aesop/sdk/internal";
import { isJustId } from "../language/ids.js";
import { isNumber, itemOf, partsOf, type Field } from "./fields.js";
import { kindOf, unwrap } from "./ids.js";

/** The type of the items of a list, or of the values of a map. */
export function memberOf(schema: Schema): Schema | undefined {
  const shape = shapeOf(unwrap(schema));
  return shape.kind === "map" || shape.kind === "dictionary" ? shape.value : itemOf(schema);
}

type GroupPart = Pick<Field, "schema" | "nameWords">;

/** The key and the figure of a map, or of a list of pairs or of records with two fields. */
export function groupParts(schema: Schema): [key: GroupPart, figure: GroupPart] | undefined {
  const shape = shapeOf(unwrap(schema));
  const item = itemOf(schema);
  const mapParts =
    shape.kind === "map" || shape.kind === "dictionary" ? [shape.key, shape.value] : [];
  const [key, figure, ...others] = item
    ? partsOf(item)
    : mapParts.map((part) => ({ schema: part, nameWords: [] }));
  if (!key || !figure || others.length > 0) return undefined;
  return isNumber(figure.schema) && !isJustId(key.nameWords) ? [key, figure] : undefined;
}

/** Some items as the value of a list or a set. */
export function collect({ schema }: Pick<Field, "schema">, items: unknown[]): unknown {
  return kindOf(schema) === "set" ? new Set(items) : items;
}

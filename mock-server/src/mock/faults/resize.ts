import type { Schema } from "@aesop/sdk";
import { buildCase, isObject, shapeOf, splitCase } from "@aesop/sdk/internal";
import type { Fakes } from "../../data/fakes.js";
import { wordsOf } from "../../language/words.js";
import { findIdField, kindOf } from "../../schema/ids.js";
import { itemsOf } from "../../schema/values.js";
import { padding } from "./padding.js";

/** The number of items in a "large" answer. */
const largeSize = 10_000;

/** How many items there are to be, and how many of them one answer lists. */
export interface Size {
  readonly total: number;
  readonly listed: number;
}

/** The size of an answer. A call that names a page size gets one page of the total. */
export function sizeFor(data: "empty" | "large", args: unknown[]): Size {
  const fields = (value: unknown): [string, unknown][] =>
    isObject(value) ? Object.entries(value) : [];
  const named = args.flatMap(fields).flatMap((field) => [field, ...fields(field[1])]);
  const pageSize = named.find(([name]) => /^(page_?size|per_?page|take|limit)$/i.test(name))?.[1];
  const total = data === "empty" ? 0 : largeSize;
  return { total, listed: typeof pageSize === "number" ? Math.min(total, pageSize) : total };
}

/** A result with lists and totals of this size. Stored items stay first, and a record is left alone. */
export function resize(
  schema: Schema,
  value: unknown,
  size: Size,
  fakes: Fakes,
  seed: number,
): unknown {
  const { total, listed } = size;
  const shape = shapeOf(schema);
  const items = (item: Schema): unknown[] => {
    const real = itemsOf(value).slice(0, listed);
    return [...real, ...padding(item, listed - real.length, fakes, seed)];
  };
  const part = (inner: Schema, innerValue: unknown, isTotal: boolean): unknown => {
    const kind = isTotal ? kindOf(inner) : undefined;
    if (kind === "integer" || kind === "int64") return kind === "integer" ? total : BigInt(total);
    return resize(inner, innerValue, size, fakes, seed);
  };

  switch (shape.kind) {
    case "list":
      return items(shape.item);
    case "set":
      return new Set(items(shape.item));
    case "map":
      return total === 0 ? new Map() : value;
    case "dictionary":
      return total === 0 ? {} : value;
    case "option":
      return value == null ? value : resize(shape.inner, value, size, fakes, seed);
    case "union": {
      const [unionCase, fields = []] = splitCase(shape, value) ?? [];
      if (!unionCase || unionCase.name === "Error") return value;
      const resized = unionCase.fields.map((field, index) => part(field, fields[index], false));
      return buildCase(shape, unionCase, resized);
    }
    case "tuple": {
      const hasList = shape.items.some((item) => kindOf(item) === "list");
      return shape.items.map((item, index) => part(item, (value as unknown[])[index], hasList));
    }
    case "record": {
      const fields = Object.entries(shape.fields);
      const hasList = fields.some(([, field]) => kindOf(field) === "list");
      // A record that is saved again must not take emptied or padded lists with it.
      const isStored = fakes.links.shownBy(schema).some(({ storage }) => storage.kind !== "value");
      const isRecord =
        isStored || findIdField(shape.fields, wordsOf(shape.name ?? "")) !== undefined;
      if (!hasList || isRecord) return value;
      const record = value as Record<string, unknown>;
      const isTotal = (name: string): boolean => /total|count/i.test(name) && !/page/i.test(name);
      return Object.fromEntries(
        fields.map(([name, field]) => [name, part(field, record[name], isTotal(name))]),
      );
    }
    default:
      return value;
  }
}

import type { Schema } from "@aesop/sdk";
import { buildCase, shapeOf, splitCase } from "@aesop/sdk/internal";
import type { Fakes } from "../../data/fakes.js";
import { isPluralWord } from "../../language/inflection.js";
import { numberRoles, pageCounts } from "../../language/lists.js";
import { pageWords, totalWords } from "../../language/results.js";
import { splitsOf } from "../../language/run-together.js";
import { wordsOf } from "../../language/words.js";
import type { Argument } from "../../model/methods/arguments.js";
import { selectionsIn } from "../../plan/operation/answer.js";
import type { Operation } from "../../plan/operation/operation.js";
import { isInteger, isWithin } from "../../schema/fields.js";
import { findIdField, kindOf } from "../../schema/ids.js";
import { itemsOf, valueAt } from "../../schema/values.js";
import { padding } from "./padding.js";

/** The number of items in a "large" answer. */
const largeSize = 10_000;

/** How many items there are to be, and how many of them one answer lists. */
export interface Size {
  readonly total: number;
  readonly listed: number;
}

/** The argument that limits a list: the plan's, or else one that is named so and filters nothing. */
function limitOf({ method, answer }: Operation): Argument | undefined {
  const selections = selectionsIn(answer);
  const isFilter = ({ path }: Argument): boolean =>
    selections
      .flatMap(({ conditions }) => conditions)
      .some(({ source }) => source.from === "argument" && isWithin(source.argument.path, path));
  const isNamedLimit = (argument: Argument): boolean =>
    isInteger(argument.schema) &&
    numberRoles.get(argument.words.join("")) === "limit" &&
    !isFilter(argument);
  return (
    selections.map(({ roles }) => roles?.limit).find(Boolean) ?? method.args.find(isNamedLimit)
  );
}

/** The size of an answer. A call that gives a page size gets one page of the total. */
export function sizeFor(data: "empty" | "large", operation: Operation, args: unknown[]): Size {
  const total = data === "empty" ? 0 : largeSize;
  const limit = limitOf(operation);
  const pageSize = Number((limit && valueAt(args, limit.path)) ?? total);
  return { total, listed: Math.max(0, Math.min(total, pageSize)) };
}

/** Whether a number beside a list counts items, as `Total` and `OrderCount` do, and `AccountId` and `TotalPrice` do not. */
function isTotal(name: string): boolean {
  const words = wordsOf(name);
  const last = words.at(-1) ?? "";
  const isOfItems =
    splitsOf(words).some((split) => totalWords.ends(split)) ||
    (totalWords.starts(words) && isPluralWord(last));
  return pageCounts.get(words.join("")) === "total" || (isOfItems && !pageWords.isIn(words));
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
  const part = (inner: Schema, innerValue: unknown, isCount: boolean): unknown => {
    const kind = isCount ? kindOf(inner) : undefined;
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

      return Object.fromEntries(
        fields.map(([name, field]) => [name, part(field, record[name], isTotal(name))]),
      );
    }
    default:
      return value;
  }
}

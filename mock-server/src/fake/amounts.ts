// Numbers that follow from others in their record: bounds, parts of a whole, shares and totals.
import type { Schema } from "@aesop/sdk";
import { brokenRules } from "@aesop/sdk/internal";
import { asNumber, exact } from "../model/decimals.js";
import { isNumber, isWhole, partsOf, type Field } from "../model/fields.js";
import { evaluate, figuresOf } from "../model/figures.js";
import { singular } from "../model/words.js";
import { keyOf, type Agreement, type Made } from "./agreement.js";
import type { Scope } from "./scope.js";
import { levels, partWords, restWords, wholeWords } from "./vocabulary/sizes.js";

type Settled = ReturnType<Agreement["settle"]>;

const shareName = /^(percent|percentage|pct|progress|ratio|rate)$/;

function numberIn(made: Made, field: Field): number | undefined {
  const value = made[keyOf(field)];
  return value == null ? undefined : Number(value);
}

function numbersIn(made: Made, fields: readonly Field[]): number[] {
  return fields.flatMap((field) => numberIn(made, field) ?? []);
}

/** A number as a field's value, unless its type or its rules refuse that. */
function settledAs({ schema }: Field, amount: number | bigint): Settled {
  const value = asNumber(schema, typeof amount === "bigint" ? amount : exact(amount.toFixed(2)));
  return brokenRules(schema, value).length === 0 ? { value } : undefined;
}

/** A number between two others, and not equal to either where there is room. */
function between(field: Field, low: number, high: number, { random }: Scope): Settled {
  const value = low + (high - low) * (0.15 + 0.7 * random.next());
  const isRoomy = isWhole(field.schema) && high - low >= 2;
  return settledAs(field, isRoomy ? Math.min(high - 1, Math.max(low + 1, value)) : value);
}

function levelOf({ own }: Field): number {
  return own.map((word) => levels.get(word)).find((level) => level !== undefined) ?? 1;
}

/** `MinPrice` is below `Price`, which is below `MaxPrice`. */
function bounds(numbers: readonly Field[]): Agreement[] {
  const measured = ({ own }: Field): string =>
    own
      .filter((word) => !levels.has(word) && word !== "value")
      .map(singular)
      .join();
  return numbers.flatMap((field): Agreement[] => {
    const kin = numbers.filter((other) => measured(other) === measured(field));
    const below = kin.filter((other) => levelOf(other) < levelOf(field));
    const above = kin.filter((other) => levelOf(other) > levelOf(field));
    if (below.length + above.length === 0) return [];
    const settle: Agreement["settle"] = (made, scope, own) => {
      const [low, high] = [
        Math.max(...numbersIn(made, below)),
        Math.min(...numbersIn(made, above)),
      ];
      if (low === -Infinity && high === Infinity) return undefined;
      const value = own();
      if (Number(value) > low && Number(value) < high) return { value };
      const reach = Math.abs(Number.isFinite(low) ? low : high) / 2 + 2;
      const floor = Number.isFinite(low)
        ? low
        : high > 0
          ? Math.max(0, high - reach)
          : high - reach;
      return between(field, floor, Number.isFinite(high) ? high : low + reach, scope);
    };
    return [
      {
        field,
        after:
          levelOf(field) === 1
            ? [...below, ...above]
            : below.filter((other) => levelOf(other) === 0),
        settle,
      },
    ];
  });
}

const isPartWord = (word: string): boolean =>
  partWords.has(word) ||
  restWords.has(word) ||
  (/..ed$/.test(word) && !/^(speed|estimated|expected|played)$/.test(word));

/** What a number counts or measures: `episode` for `WatchedEpisodeCount`. */
function countedBy({ own }: Field): string {
  const words = own.filter(
    (word) => !isPartWord(word) && !wholeWords.has(word) && levels.get(word) !== 2,
  );
  return words
    .filter((word) => !/^(count|number|num|of|amount|played)$/.test(word))
    .map(singular)
    .join();
}

/** The number of which another is a part. */
function wholeOf(part: Field, numbers: readonly Field[]): Field | undefined {
  const isNamedWhole = ({ own }: Field): boolean =>
    own.some((word) => wholeWords.has(word) || levels.get(word) === 2);
  const wholes = numbers.filter(
    (other) =>
      other !== part &&
      !other.own.some(isPartWord) &&
      isWhole(other.schema) === isWhole(part.schema),
  );
  const counted = countedBy(part);
  if (isNamedWhole(part) && !part.own.some(isPartWord)) return undefined;
  if (part.own.some((word) => shareName.test(word) || word === "id")) return undefined;
  const same = wholes.filter((other) => countedBy(other) === counted);
  if (part.own.some(isPartWord)) {
    const isCount = ({ own }: Field): boolean => own.includes("count");
    const any = counted === "" ? (wholes.find(isNamedWhole) ?? wholes.find(isCount)) : undefined;
    return same.find(isNamedWhole) ?? same[0] ?? any;
  }
  const isCrowd =
    /^(attendee|participant|guest|member|student|booking|player|occupancy|enrollment)$/.test(
      counted,
    );
  const room = isCrowd ? wholes.find(({ own }) => own.includes("capacity")) : undefined;
  const isBounded = ({ own }: Field): boolean =>
    own.some((word) => wholeWords.has(word) && word !== "total") || part.own.join() === "page";
  return same.filter(isNamedWhole).find(isBounded) ?? room;
}

/** The parts of a whole add up to no more than it, and a remainder makes up the difference. */
function partsOfWhole(whole: Field, parts: readonly Field[]): Agreement[] {
  const remainder =
    parts.length > 1
      ? parts.findLast(({ own }) => own.some((word) => restWords.has(word)))
      : undefined;
  const ofParts = parts.map((field): Agreement => {
    const others = parts.filter((other) => other !== field);
    const settle: Agreement["settle"] = (made, scope) => {
      const total = numberIn(made, whole);
      if (total === undefined) return undefined;
      const left = Math.max(
        0,
        numbersIn(made, others).reduce((rest, part) => rest - part, total),
      );
      if (field === remainder) return settledAs(field, left);
      return between(field, field.own.includes("page") ? Math.min(1, left) : left / 3, left, scope);
    };
    return { field, after: field === remainder ? [whole, ...others] : [whole], settle };
  });
  const settle: Agreement["settle"] = (made, scope) => {
    const given = numbersIn(made, parts);
    const sum = given.reduce((total, part) => total + part, 0);
    return given.length > 0 ? between(whole, sum, 2 * sum + 2, scope) : undefined;
  };
  return [...ofParts, { field: whole, after: [], settle }];
}

/** `Progress` is the share that the first part has of its whole. */
function share(field: Field, part: Field, whole: Field): Agreement {
  const scale = isWhole(field.schema) || !/ratio|rate/.test(field.own.join()) ? 100 : 1;
  const settle: Agreement["settle"] = (made) => {
    const [some, all] = [numberIn(made, part), numberIn(made, whole)];
    return some !== undefined && all ? settledAs(field, (scale * some) / all) : undefined;
  };
  return { field, after: [part, whole], settle };
}

function wholesAndShares(numbers: readonly Field[]): Agreement[] {
  const partsBy = new Map<Field, Field[]>();
  for (const part of numbers) {
    const whole = wholeOf(part, numbers);
    if (whole) partsBy.set(whole, [...(partsBy.get(whole) ?? []), part]);
  }
  const [[whole, [part] = []] = [], ...more] = partsBy;
  const isShare = ({ own }: Field): boolean =>
    own.some((word) => shareName.test(word)) &&
    own.every(
      (word) =>
        shareName.test(word) ||
        /^(complet\w+|success|usage|done)$/.test(word) ||
        !!part?.own.includes(word),
    );
  const shares =
    whole && part && more.length === 0
      ? numbers.filter(isShare).map((field) => share(field, part, whole))
      : [];
  return [...[...partsBy].flatMap(([each, parts]) => partsOfWhole(each, parts)), ...shares];
}

/** Tax is a usual share of the sum before it. */
function taxes(numbers: readonly Field[]): Agreement[] {
  const named = (pattern: RegExp): Field | undefined =>
    numbers.find(({ own }) => pattern.test(own.join("")));
  const [field, net] = [named(/^(tax|vat)(amount)?$/), named(/^(subtotal|net(total|amount)?)$/)];
  if (!field || !net) return [];
  const settle: Agreement["settle"] = (made) => {
    const amount = numberIn(made, net);
    return amount === undefined ? undefined : settledAs(field, amount / 5);
  };
  return [{ field, after: [net], settle }];
}

/** A total is the sum of its lines. */
function totals(record: Schema): Agreement[] {
  return figuresOf(record).map(({ field, terms }) => {
    const after = terms.flatMap(({ list, factors }) => (list ? [list] : factors));
    const isReady = (made: Made): boolean => after.every((part) => keyOf(part) in made);
    return {
      field,
      after,
      settle: (made) => (isReady(made) ? settledAs(field, evaluate(terms, made)) : undefined),
    };
  });
}

/** What a record's numbers call for in each other. Of two for one field, the earlier one holds. */
export function amountAgreements(record: Schema): Agreement[] {
  const numbers = partsOf(record).filter(({ schema }) => isNumber(schema));
  return [...totals(record), ...taxes(numbers), ...wholesAndShares(numbers), ...bounds(numbers)];
}

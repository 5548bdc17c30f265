// Numbers that are parts of another, such as `Passed` and `Failed` of a `Total`.
import { singular } from "../../language/inflection.js";
import { isBoolean, isInteger, type Field } from "../../schema/fields.js";
import { levels, partWords, restWords, wholeWords } from "../vocabulary/sizes.js";
import { between, keyOf, numberIn, numbersIn, settledAs, type Agreement } from "./agreement.js";

const shareName = /^(percent|percentage|pct|progress|ratio|rate)$/;

const isPartWord = (word: string): boolean =>
  partWords.has(word) ||
  restWords.has(word) ||
  (/..ed$/.test(word) && !/^(speed|estimated|expected|played)$/.test(word));

/** What a number counts or measures: `episode` for `WatchedEpisodeCount`. */
function countedBy({ nameWords }: Field): string {
  const words = nameWords.filter(
    (word) => !isPartWord(word) && !wholeWords.has(word) && levels.get(word) !== 2,
  );
  return words
    .filter((word) => !/^(count|number|num|of|amount|played)$/.test(word))
    .map(singular)
    .join();
}

/** The number of which another is a part. */
function wholeOf(part: Field, numbers: readonly Field[]): Field | undefined {
  const isNamedWhole = ({ nameWords }: Field): boolean =>
    nameWords.some((word) => wholeWords.has(word) || levels.get(word) === 2);
  const wholes = numbers.filter(
    (other) =>
      other !== part &&
      !other.nameWords.some(isPartWord) &&
      isInteger(other.schema) === isInteger(part.schema),
  );
  const counted = countedBy(part);
  if (isNamedWhole(part) && !part.nameWords.some(isPartWord)) return undefined;
  if (part.nameWords.some((word) => shareName.test(word) || word === "id")) return undefined;
  const same = wholes.filter((other) => countedBy(other) === counted);
  // An account's `Balance` is no part of anything, but a bill's is what is left of its total.
  if (/^(balance|deposit)$/.test(part.nameWords.join()))
    return wholes.find(({ nameWords }) => nameWords.join() === "total");
  if (part.nameWords.some(isPartWord)) {
    const isCount = ({ nameWords }: Field): boolean => nameWords.includes("count");
    const any = counted === "" ? (wholes.find(isNamedWhole) ?? wholes.find(isCount)) : undefined;
    return same.find(isNamedWhole) ?? same[0] ?? any;
  }
  const isCrowd =
    /^(attendee|participant|guest|member|student|booking|player|occupancy|enrollment)$/.test(
      counted,
    );
  const room = isCrowd ? wholes.find(({ nameWords }) => nameWords.includes("capacity")) : undefined;
  const isBounded = ({ nameWords }: Field): boolean =>
    nameWords.some((word) => wholeWords.has(word) && word !== "total") ||
    /^(page|score|points)$/.test(part.nameWords.join());
  return same.filter(isNamedWhole).find(isBounded) ?? room;
}

/** The parts of a whole add up to no more than it, and a remainder makes up the difference. */
function partsOfWhole(
  whole: Field,
  parts: readonly Field[],
  fields: readonly Field[],
): Agreement[] {
  const remainder =
    parts.length > 1
      ? parts.findLast(({ nameWords }) =>
          nameWords.some((word) => restWords.has(word) || word === "balance"),
        )
      : undefined;
  const ofParts = parts.map((field): Agreement => {
    const others = parts.filter((other) => other !== field);
    // What is paid is all of it once the record `IsPaid`.
    const flag = fields.find(
      ({ nameWords, schema }) =>
        isBoolean(schema) && field.nameWords.includes(nameWords.at(-1) ?? ""),
    );
    const settle: Agreement["settle"] = (made, scope) => {
      const total = numberIn(made, whole);
      if (total === undefined) return undefined;
      const left = Math.max(
        0,
        numbersIn(made, others).reduce((rest, part) => rest - part, total),
      );
      if (field === remainder || (flag && made[keyOf(flag)] === true))
        return settledAs(field, left);
      return between(
        field,
        field.nameWords.includes("page") ? Math.min(1, left) : left / 3,
        left,
        scope,
      );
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
  const scale = isInteger(field.schema) || !/ratio|rate/.test(field.nameWords.join()) ? 100 : 1;
  const settle: Agreement["settle"] = (made) => {
    const [some, all] = [numberIn(made, part), numberIn(made, whole)];
    return some !== undefined && all ? settledAs(field, (scale * some) / all) : undefined;
  };
  return { field, after: [part, whole], settle };
}

/** What wholes call for in their parts, and both in a share. */
export function wholesAndShares(numbers: readonly Field[], fields: readonly Field[]): Agreement[] {
  const partsBy = new Map<Field, Field[]>();
  for (const part of numbers) {
    const whole = wholeOf(part, numbers);
    if (whole) partsBy.set(whole, [...(partsBy.get(whole) ?? []), part]);
  }
  const [[whole, [part] = []] = [], ...more] = partsBy;
  const isShare = ({ nameWords }: Field): boolean =>
    nameWords.some((word) => shareName.test(word)) &&
    nameWords.every(
      (word) =>
        shareName.test(word) ||
        /^(complet\w+|success|usage|done)$/.test(word) ||
        !!part?.nameWords.includes(word),
    );
  const shares =
    whole && part && more.length === 0
      ? numbers.filter(isShare).map((field) => share(field, part, whole))
      : [];
  return [...[...partsBy].flatMap(([each, parts]) => partsOfWhole(each, parts, fields)), ...shares];
}

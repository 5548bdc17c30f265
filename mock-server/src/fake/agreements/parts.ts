// Numbers that are parts of another, such as `Passed` and `Failed` of a `Total`.
import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { plainCountWords, plainTotalWords } from "../../language/common.js";
import {
  balanceWords,
  billPartFields,
  capacityWords,
  countFillers,
  fractionWords,
  isPartWord,
  isWholeWord,
  occupantNouns,
  pageNumberNames,
  remainderWords,
  shareQualifiers,
  shareWords,
} from "../../language/fake/numbers.js";
import { endsInId } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { RuleSet } from "../../model/rules.js";
import { isBoolean, isInteger, partsOf, type Field } from "../../schema/fields.js";
import { asValueOf, between, keyOf, numberIn, numbersIn, type Agreement } from "./agreement.js";

const isNamedPart = ({ nameWords }: Field): boolean => nameWords.some(isPartWord);
const isNamedWhole = ({ nameWords }: Field): boolean => nameWords.some(isWholeWord);

/** What a number counts or measures: `episode` for `WatchedEpisodeCount`. */
function countedBy({ nameWords }: Field): string {
  return nameWords
    .filter((word) => !isPartWord(word) && !isWholeWord(word) && !countFillers.has(word))
    .map(singular)
    .join();
}

/** Of which of some numbers another is a part. */
const wholeRules = new RuleSet<[part: Field, wholes: Field[]], Field | false | undefined>(
  "fakeWhole",
  {
    // The `Balance` or `Deposit` of a bill is a part of its `Total`.
    billTotal: (part, wholes) =>
      billPartFields.isName(part.nameWords) &&
      wholes.find(({ nameWords }) => plainTotalWords.isName(nameWords)),
    // A part is of the number that counts the same things: `WatchedEpisodes` of `EpisodeCount`.
    sameThings(part, wholes) {
      if (!isNamedPart(part)) return false;
      const same = wholes.filter((whole) => countedBy(whole) === countedBy(part));
      return same.find(isNamedWhole) ?? same[0];
    },
    // A part that names no things is of any total or count: `Passed` of `TotalTests`.
    anyTotal: (part, wholes) =>
      isNamedPart(part) &&
      countedBy(part) === "" &&
      (wholes.find(isNamedWhole) ??
        wholes.find(({ nameWords }) => plainCountWords.isIn(nameWords))),
    // People fit in their place: `Attendees` within `Capacity`.
    capacity: (part, wholes) =>
      !isNamedPart(part) &&
      occupantNouns.has(countedBy(part)) &&
      wholes.find(({ nameWords }) => capacityWords.isIn(nameWords)),
  },
);

/** The parts of each number that has any. Wholes, shares and ids are parts of nothing. */
const partsByWhole = memoize((numbers: readonly Field[]): Map<Field, Field[]> => {
  const parts = new Map<Field, Field[]>();
  const candidates = numbers.filter((field) => !isNamedPart(field));
  for (const part of numbers) {
    if (isNamedWhole(part) && !isNamedPart(part)) continue;
    if (shareWords.isIn(part.nameWords) || endsInId(part.nameWords)) continue;
    const wholes = candidates.filter(
      (other) => other !== part && isInteger(other.schema) === isInteger(part.schema),
    );
    const whole = wholeRules.first(part, wholes);
    if (whole) parts.set(whole, [...(parts.get(whole) ?? []), part]);
  }
  return parts;
});

/** The parts of a whole add up to no more than it, and a remainder makes up the difference. */
function withinWhole(whole: Field, parts: readonly Field[], record: Schema): Agreement[] {
  const isRemainder = ({ nameWords }: Field): boolean =>
    remainderWords.isIn(nameWords) || balanceWords.isIn(nameWords);
  const remainder = parts.length > 1 ? parts.findLast(isRemainder) : undefined;
  const ofParts = parts.map((field): Agreement => {
    const others = parts.filter((other) => other !== field);
    // A part takes all that is left when its flag is set: `AmountPaid` and `IsPaid`.
    const flag = partsOf(record).find(
      ({ nameWords, schema }) =>
        isBoolean(schema) && field.nameWords.includes(nameWords.at(-1) ?? ""),
    );
    const isPage = pageNumberNames.isIn(field.nameWords);
    const derive: Agreement["derive"] = (values, scope) => {
      const total = numberIn(values, whole);
      if (total === undefined) return undefined;
      const unclaimed = numbersIn(values, others).reduce((rest, part) => rest - part, total);
      const left = Math.max(0, unclaimed);
      if (field === remainder || (flag && values[keyOf(flag)] === true))
        return asValueOf(field, left);
      return between(field, isPage ? Math.min(1, left) : left / 3, left, scope);
    };
    return { field, after: field === remainder ? [whole, ...others] : [whole], derive };
  });
  const derive: Agreement["derive"] = (values, scope) => {
    const given = numbersIn(values, parts);
    const sum = given.reduce((total, part) => total + part, 0);
    return given.length > 0 ? between(whole, sum, 2 * sum + 2, scope) : undefined;
  };
  return [...ofParts, { field: whole, after: [], derive }];
}

/** What a record's wholes and their parts call for in each other. */
export function partAgreements(numbers: readonly Field[], record: Schema): Agreement[] {
  return [...partsByWhole(numbers)].flatMap(([whole, parts]) => withinWhole(whole, parts, record));
}

/** In a record with one whole, `Progress` is the share that the first part has of it. */
export function shareAgreements(numbers: readonly Field[]): Agreement[] {
  const [[whole, [part] = []] = [], ...otherWholes] = partsByWhole(numbers);
  if (!whole || !part || otherWholes.length > 0) return [];
  const isShare = ({ nameWords }: Field): boolean =>
    shareWords.isIn(nameWords) &&
    nameWords.every(
      (word) => shareWords.has(word) || shareQualifiers.has(word) || part.nameWords.includes(word),
    );
  return numbers.filter(isShare).map((field) => {
    const scale = fractionWords.isIn(field.nameWords) && !isInteger(field.schema) ? 1 : 100;
    const derive: Agreement["derive"] = (values) => {
      const [some, all] = [numberIn(values, part), numberIn(values, whole)];
      return some !== undefined && all ? asValueOf(field, (scale * some) / all) : undefined;
    };
    return { field, after: [part, whole], derive };
  });
}

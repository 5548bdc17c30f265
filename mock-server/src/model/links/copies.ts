// Which fields repeat a field of a linked record, as `CustomerName` does beside `CustomerId`.
import type { Schema } from "@aesop/sdk";
import {
  copiedTitleNames,
  copySources,
  linePriceNames,
  lineQuantityNames,
  priceWords,
  wholeNames,
} from "../../language/links.js";
import { idWords } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import { isSameType } from "../../schema/compatibility.js";
import { isNumber, isString, partsOf, type Field } from "../../schema/fields.js";
import { soleKey, type Entity } from "../entities/entity.js";
import { RuleSet } from "../rules.js";

/** The field of a linked record that a copy repeats. */
export interface CopySource {
  readonly source: Field;
  /** A second field that is joined to it, as a last name is to a first. */
  readonly suffix?: Field;
  /** A name follows its record. A price is taken once, and then stays. */
  readonly follows: boolean;
}

interface CopySearch {
  readonly field: Field;
  /** The words of the field's name, less those that name the link. */
  readonly words: readonly string[];
  readonly target: Entity;
  /** The target's field of the same type that has the earliest of some names. */
  readonly find: (...names: (readonly string[])[]) => Field | undefined;
}

/** For a field whose name starts with that of the link. */
const prefixedRules = new RuleSet<[CopySearch], CopySource | undefined>("copyPrefixed", {
  // The rest of its name is a field of the target: `CustomerEmail`.
  sameName: ({ field, words, find }) => {
    const source = find(words);
    const isPrice = isNumber(field.schema) && priceWords.isIn(words);
    return source && { source, follows: !isPrice };
  },
  // A whole name, where the target has only its parts: `CustomerName` from `FirstName`, `LastName`.
  joinedName: ({ words, find }) => {
    if (!wholeNames.isName(words) || find(...copySources.wholeName)) return undefined;
    const [source, suffix] = [find(...copySources.firstName), find(...copySources.lastName)];
    return source && suffix && { source, suffix, follows: true };
  },
  // A name or a title is the target's main text: `BookName` or `Book` from `Title`.
  title: ({ field, words, target, find }) => {
    const isTitle =
      isString(field.schema) && (words.length === 0 || copiedTitleNames.isName(words));
    const source = isTitle ? (find(...copySources.wholeName) ?? target.title) : undefined;
    return source && { source, follows: true };
  },
});

/** For a field of a line, which is a record with a quantity. */
const lineRules = new RuleSet<[CopySearch], CopySource | undefined>("copyInLine", {
  // A line is named after its product: `Name` beside `ProductId` and `Quantity`.
  title: ({ words, find }) => {
    const source = copiedTitleNames.isName(words) ? find(words) : undefined;
    return source && { source, follows: true };
  },
  // A line takes its product's price: `UnitPrice` from `Price`.
  price: ({ words, find }) => {
    const source = linePriceNames.isName(words) ? find(words, ...copySources.price) : undefined;
    return source && { source, follows: false };
  },
});

/** What a field of a record repeats of the entity that another of its fields, `link`, points at. */
export function findCopySource(
  field: Field,
  record: Schema,
  link: Field,
  target: Entity,
): CopySource | undefined {
  const last = link.nameWords.at(-1);
  const hasKeyWord = idWords.has(last) || last === soleKey(target)?.nameWords.at(-1);
  const prefix = hasKeyWord ? link.nameWords.slice(0, -1) : link.nameWords;
  const named = (name: readonly string[]): Field[] =>
    partsOf(target.schema).filter(
      ({ schema, nameWords }) =>
        isSameType(schema, field.schema) &&
        (isSameName(nameWords, name) || isSameName(nameWords, [...prefix, ...name])),
    );
  const find: CopySearch["find"] = (...names) => names.flatMap(named)[0];

  if (isSameName(field.nameWords.slice(0, prefix.length), prefix))
    return prefixedRules.first({
      field,
      words: field.nameWords.slice(prefix.length),
      target,
      find,
    });
  const isLine = partsOf(record).some(({ nameWords }) => lineQuantityNames.isName(nameWords));
  return isLine ? lineRules.first({ field, words: field.nameWords, target, find }) : undefined;
}

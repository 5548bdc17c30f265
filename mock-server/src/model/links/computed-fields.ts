import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { parentWords } from "../../language/common.js";
import { stem } from "../../language/inflection.js";
import { childListWords } from "../../language/links.js";
import { idWords, nounOfType } from "../../language/nouns.js";
import {
  amountNames,
  countedWords,
  discountNames,
  lineListWords,
  nightlyRateNames,
  nightsNames,
  paymentWords,
  priceNames,
  quantityNames,
  subtotalNames,
  summedWords,
  surchargeNames,
  totalNames,
  unitPriceNames,
} from "../../language/totals.js";
import type { WordList } from "../../language/word-list.js";
import { isSameName } from "../../language/words.js";
import { exact, product, sum, type Exact } from "../../schema/decimals.js";
import { isInteger, isNumber, itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { itemsOf, valueAt } from "../../schema/values.js";
import type { Entity } from "../entities/entity.js";
import { RuleSet } from "../rules.js";
import type { Link, Links } from "./links.js";

/** A product of fields, added up over a list if it has one. With no fields, it counts the list. */
export interface Term {
  readonly list?: Field;
  readonly factors: readonly Field[];
  readonly isSubtracted?: boolean;
}

/** A field that follows from others in its record, as a total does from its lines. */
export interface ComputedField {
  readonly field: Field;
  readonly terms: readonly Term[];
}

/** A field that follows from the records of another table that link to its record. */
export interface InverseField {
  readonly from: Entity;
  readonly link: Link;
  /** The field of the link's target. */
  readonly back: Field;
  /** A list of those records, or a link in its turn; else their number, or the sum of `summed`. */
  readonly backLink?: Link;
  readonly summed?: Field;
}

const numbersOf = (record: Schema): Field[] =>
  partsOf(record).filter(({ schema }) => isNumber(schema));
const named = (record: Schema, names: WordList): Field[] =>
  numbersOf(record).filter(({ nameWords }) => names.isName(nameWords));
const asTerm = (field: Field): Term => ({ factors: [field] });
const withoutIdWords = (words: readonly string[]): string[] =>
  words.filter((word) => !idWords.has(word));

function listsOf(record: Schema): { list: Field; item: Schema }[] {
  return partsOf(record).flatMap((list) => {
    const item = itemOf(list.schema);
    return item ? [{ list, item }] : [];
  });
}

/** What a field counts, if it is a count: `entry` for `EntryCount`. */
function countedBy({ nameWords, schema }: Field): string[] {
  return isInteger(schema) ? (countedWords(nameWords) ?? []) : [];
}

/** A quantity times each price in a record. */
function lineTerms(record: Schema): Term[] {
  const [nights] = named(record, nightsNames);
  const [nightly] = named(record, nightlyRateNames);
  if (nights && nightly) return [{ factors: [nights, nightly] }];
  const [quantity] = named(record, quantityNames);
  const perUnit = numbersOf(record).filter(({ nameWords }) => unitPriceNames.ends(nameWords));
  const prices = perUnit.length > 0 ? perUnit : named(record, priceNames);
  return quantity ? prices.map((price) => ({ factors: [quantity, price] })) : [];
}

/** What a record is worth: its total, its quantity times its price, or its amount. */
export function amountTermsOf(record: Schema): readonly Term[] {
  const [total] = [...named(record, totalNames), ...named(record, subtotalNames)];
  if (total) return [asTerm(total)];
  const terms = lineTerms(record);
  return terms.length > 0 ? terms : named(record, amountNames).slice(0, 1).map(asTerm);
}

/** What a record's lines are worth; if it has none, it may be a line itself. */
function subtotalTerms(record: Schema): Term[] {
  const priced = listsOf(record).filter(({ item }) => amountTermsOf(item).length > 0);
  const lines =
    priced.find(({ list }) => lineListWords.isIn(list.nameWords)) ??
    priced.find(({ list }) => priced.length === 1 && !paymentWords.isIn(list.nameWords));
  if (!lines) return lineTerms(record);
  return amountTermsOf(lines.item).map((term) => ({ ...term, list: lines.list }));
}

const termRules = new RuleSet<[Field, record: Schema], Term[]>("total", {
  // A count of a list, by the list's name or its items': `LineCount` beside `Lines`.
  listCount: (field, record) => {
    const counted = countedBy(field);
    const found = listsOf(record).find(({ list: { nameWords }, item }) =>
      [nameWords, withoutIdWords(nameWords), nounOfType(recordOf(item)?.name ?? "")].some((noun) =>
        isSameName(noun, counted),
      ),
    );
    return found ? [{ list: found.list, factors: [] }] : [];
  },
  // A sum of one field of a list's items: `TotalWeight` beside `Parcels` with a `Weight`.
  fieldSum: ({ nameWords }, record) => {
    const summed = summedWords(nameWords);
    if (!summed || totalNames.isName(nameWords)) return [];
    return listsOf(record).flatMap(({ list, item }) =>
      numbersOf(item)
        .filter((part) => isSameName(part.nameWords, summed))
        .map((part) => ({ list, factors: [part] })),
    );
  },
  // A subtotal is what the lines are worth: `Subtotal` beside `Lines`.
  subtotal: ({ nameWords }, record) =>
    subtotalNames.isName(nameWords) ? subtotalTerms(record) : [],
  // A total is the lines or the subtotal, with surcharges and discounts: `Subtotal` + `Tax`.
  grandTotal: ({ nameWords }, record) => {
    if (!totalNames.isName(nameWords)) return [];
    const adjustments = [
      ...named(record, surchargeNames).map(asTerm),
      ...named(record, discountNames).map((part) => ({ ...asTerm(part), isSubtracted: true })),
    ];
    const lines = subtotalTerms(record);
    if (lines.length > 0) return [...lines, ...adjustments];
    // A subtotal alone does not say what its total is.
    const [subtotal] = named(record, subtotalNames);
    return subtotal && adjustments.length > 0 ? [asTerm(subtotal), ...adjustments] : [];
  },
});

/** The fields of a record that follow from its other fields. */
export const computedFieldsOf = memoize((record: Schema): readonly ComputedField[] =>
  numbersOf(record)
    .map((field) => ({ field, terms: termRules.first(field, record) ?? [] }))
    .filter(({ terms }) => terms.length > 0),
);

function isNamedAfter(words: readonly string[], { nouns }: Entity): boolean {
  return nouns.some((noun) => isSameName(noun, withoutIdWords(words)));
}

/** The numbers of an entity that do not follow from its own fields. */
function uncomputedNumbers({ schema }: Entity): Field[] {
  const computed = computedFieldsOf(schema).map(({ field }) => field);
  return numbersOf(schema).filter((field) => !computed.includes(field));
}

const inverseRules = new RuleSet<[from: Entity, Link, Links], InverseField[]>("inverse", {
  // A list of the linking records, named after them or as children: a `Team`'s `Members`.
  list: (from, link, links) => {
    const { nameWords } = link.field;
    const isToParent = isNamedAfter(nameWords, link.target) || parentWords.has(nameWords[0]);
    const isBack = ({ nameWords: words }: Field): boolean =>
      isNamedAfter(words, from) || (isToParent && childListWords.has(words[0]));
    return links
      .of(link.target.schema)
      .filter(({ field, isMany, target }) => isMany && target === from && field !== link.field)
      .filter(({ field }) => isBack(field))
      .map((backLink) => ({ from, link, back: backLink.field, backLink }));
  },
  // Their number, or the sum of one of their fields: a `Guest`'s `StayCount` and `TotalNights`.
  figure: (from, link) =>
    uncomputedNumbers(link.target).flatMap((back) => {
      if (isNamedAfter(countedBy(back), from)) return [{ from, link, back }];
      const stems = summedWords(back.nameWords)?.map(stem);
      const summed = numbersOf(from.schema).find(
        ({ nameWords }) => stems && nameWords.every((word) => stems.includes(stem(word))),
      );
      return summed ? [{ from, link, back, summed }] : [];
    }),
});

/** The fields that repeat, from the other side, what some table's only link to another says. */
export function findInverseFields(tables: readonly Entity[], links: Links): InverseField[] {
  return tables.flatMap((from) => {
    const toTables = links.of(from.schema).filter(({ target }) => target.storage.kind === "table");
    const isOnly = (link: Link): boolean =>
      toTables.every(
        (other) => other === link || other.target !== link.target || other.isMany !== link.isMany,
      );
    return toTables
      .filter(isOnly)
      .flatMap((link) => inverseRules.all(from, link, links).flatMap(({ result }) => result));
  });
}

/** What some terms come to for a record. */
export function evaluate(terms: readonly Term[], record: unknown): Exact {
  const ofTerm = ({ list, factors, isSubtracted }: Term): Exact => {
    const items = list ? itemsOf(valueAt(record, list.path) ?? []) : [record];
    const total = sum(
      items.map((item) => product(factors.map(({ path }) => exact(valueAt(item, path))))),
    );
    return isSubtracted ? -total : total;
  };
  return sum(terms.map(ofTerm));
}

import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { stem } from "../../language/inflection.js";
import { idWords, nounOfType } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import { exact, product, sum, type Exact } from "../../schema/decimals.js";
import { isInteger, isNumber, itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { itemsOf, valueAt } from "../../schema/values.js";
import type { Entity } from "../entities/entity.js";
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

const totalName = /^((grand|line|order|item|cart|invoice) )?(total|gross)( (price|cost|amount))?$/;
const subtotalName = /^sub ?total$|^net( total| amount)?$/;

const numbersOf = (record: Schema): Field[] =>
  partsOf(record).filter(({ schema }) => isNumber(schema));
const named = (record: Schema, pattern: RegExp): Field[] =>
  numbersOf(record).filter(({ nameWords }) => pattern.test(nameWords.join(" ")));

/** The words of a count's name that say what is counted: `entry` for `EntryCount`. */
function countedIn({
  nameWords,
  schema,
}: Pick<Field, "nameWords" | "schema">): string[] | undefined {
  const rest = nameWords.filter((word) => !/^(count|number|num|no|of|total)$/.test(word));
  const isCount =
    nameWords.includes("count") || (rest.length < nameWords.length && /s$/.test(rest.at(-1) ?? ""));
  return isCount && isInteger(schema) ? rest : undefined;
}

/** A quantity times each price in a record. */
function lineTerms(record: Schema): Term[] {
  const [quantity] = named(record, /^(quantity|qty)$/);
  const perUnit = named(record, /\bunit (price|cost)$/);
  const prices = perUnit.length > 0 ? perUnit : named(record, /^(price|rate)$/);
  const [nights] = named(record, /^nights$/);
  const [nightly] = named(record, /^(nightly (rate|price)|(rate|price) per night)$/);
  if (nights && nightly) return [{ factors: [nights, nightly] }];
  return quantity ? prices.map((price) => ({ factors: [quantity, price] })) : [];
}

/** What a record is worth: its total, its amount, or its quantity times its price. */
export function amountTermsOf(record: Schema): readonly Term[] {
  const [total] = [...named(record, totalName), ...named(record, subtotalName)];
  if (total) return [{ factors: [total] }];
  const [amount] = named(record, /^(amount|price|cost)$/);
  const terms = lineTerms(record);
  return terms.length === 0 && amount ? [{ factors: [amount] }] : terms;
}

function termsOf(field: Field, record: Schema): readonly Term[] {
  const name = field.nameWords.join(" ");
  const lists = partsOf(record).flatMap((list) => {
    const item = itemOf(list.schema);
    return item ? [{ list, item }] : [];
  });
  const counted = countedIn(field);
  const isCounted = ({ list, item }: (typeof lists)[number]): boolean =>
    [
      list.nameWords,
      list.nameWords.filter((word) => !idWords.has(word)),
      nounOfType(recordOf(item)?.name ?? ""),
    ].some((noun) => isSameName(noun, counted ?? []));
  const countedList = lists.find(isCounted)?.list;
  if (countedList) return [{ list: countedList, factors: [] }];

  if (!totalName.test(name) && !subtotalName.test(name)) {
    const rest = field.nameWords[0] === "total" ? field.nameWords.slice(1) : [];
    return lists.flatMap(({ list, item }) =>
      numbersOf(item).flatMap((part) =>
        isSameName(part.nameWords, rest) ? [{ list, factors: [part] }] : [],
      ),
    );
  }
  const worthy = lists.filter(({ item }) => amountTermsOf(item).length > 0);
  const lines =
    worthy.find(({ list }) => /lines|items/.test(list.nameWords.join())) ??
    (worthy.length === 1 && !/pay|refund/.test(worthy[0]?.list.nameWords.join() ?? "")
      ? worthy[0]
      : undefined);
  const ofLines = lines
    ? amountTermsOf(lines.item).map((term) => ({ ...term, list: lines.list }))
    : lineTerms(record);
  const subtotals = named(record, subtotalName).filter((part) => part !== field);
  const base =
    ofLines.length > 0 || subtotalName.test(name)
      ? ofLines
      : subtotals.slice(0, 1).map((part) => ({ factors: [part] }));
  if (base.length === 0 || subtotalName.test(name)) return base;
  const extras = named(record, /^(tax|vat|shipping|delivery)( (amount|cost|fee))?$/).map(
    (part) => ({ factors: [part] }),
  );
  const discounts = named(record, /^discount amount$/).map((part) => ({
    factors: [part],
    isSubtracted: true,
  }));
  // A subtotal alone does not say what its total is.
  const isBare = ofLines.length === 0 && extras.length + discounts.length === 0;
  return isBare ? [] : [...base, ...extras, ...discounts];
}

/** The fields of a record that follow from its other fields. */
export const computedFieldsOf = memoize((record: Schema): readonly ComputedField[] =>
  numbersOf(record)
    .map((field) => ({ field, terms: termsOf(field, record) }))
    .filter(({ terms }) => terms.length > 0),
);

function inverseFieldsThrough(from: Entity, link: Link, links: Links): InverseField[] {
  const { target } = link;
  const isNamedAs = (words: readonly string[], { nouns }: Entity): boolean =>
    nouns.some((noun) =>
      isSameName(
        noun,
        words.filter((word) => !idWords.has(word)),
      ),
    );
  const isBack = ({ field, isMany, target: listed }: Link): boolean => {
    const isOwned = /^(children|members|items|entries|replies)/.test(field.nameWords.join());
    const isParent =
      isNamedAs(link.field.nameWords, target) || link.field.nameWords[0] === "parent";
    return (
      isMany &&
      listed === from &&
      field !== link.field &&
      (isNamedAs(field.nameWords, from) || (isOwned && isParent))
    );
  };
  const lists = links
    .of(target.schema)
    .filter(isBack)
    .map((backLink) => ({ from, link, back: backLink.field, backLink }));

  const own = computedFieldsOf(target.schema).map(({ field }) => field);
  const tallies = numbersOf(target.schema).flatMap((back): InverseField[] => {
    if (own.includes(back)) return [];
    if (isNamedAs(countedIn(back) ?? [], from)) return [{ from, link, back }];
    const stems = back.nameWords.map(stem);
    const summed = numbersOf(from.schema).find(
      (part) =>
        stems[0] === stem("total") &&
        part.nameWords.every((word) => stems.slice(1).includes(stem(word))),
    );
    return summed ? [{ from, link, back, summed }] : [];
  });
  return [...lists, ...tallies];
}

/** The fields that repeat, from the other side, what some table's only link to another says. */
export function findInverseFields(tables: readonly Entity[], links: Links): InverseField[] {
  return tables.flatMap((from) => {
    const own = links.of(from.schema).filter(({ target }) => target.storage.kind === "table");
    const isOnly = (link: Link): boolean =>
      own.every(
        (other) => other === link || other.target !== link.target || other.isMany !== link.isMany,
      );
    return own.filter(isOnly).flatMap((link) => inverseFieldsThrough(from, link, links));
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

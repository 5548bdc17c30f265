import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { valueWords } from "../../language/common.js";
import { endsInId, isJustId } from "../../language/ids.js";
import { statusSuffixes } from "../../language/name-parts.js";
import {
  coordinates,
  emailKeyName,
  isPersonNoun,
  messageNames,
  naturalKeyNamesOf,
  nounOfType,
  numberWords,
  titleNamesOf,
} from "../../language/nouns.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import { isSameType } from "../../schema/compatibility.js";
import {
  caseNamesOf,
  fieldsOf,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { canBeId, findIdField, isOptional, wrapperOf } from "../../schema/ids.js";
import { RuleSet } from "../rules.js";

/** The field with the earliest of some names, each written as one word. */
function firstNamed(fields: readonly Field[], names: readonly string[]): Field | undefined {
  return names.flatMap((name) => fields.filter(({ nameWords }) => nameWords.join("") === name))[0];
}

/** The first of some names that a record has a text field for. */
export function textFieldNamed(record: Schema, names: readonly string[]): Field | undefined {
  const texts = partsOf(record).filter(({ schema }) => isString(schema));
  return firstNamed(texts, names);
}

/** The text field that a lone string is meant for, as in `addTodo: string -> …`. */
export function titleOf(record: Schema, noun: readonly string[], key?: Field): Field | undefined {
  const named = textFieldNamed(record, titleNamesOf(noun));
  const texts = partsOf(record).filter(
    (part) => isString(part.schema) && part !== key && !endsInId(part.nameWords),
  );
  return named ?? (texts.length === 1 ? texts[0] : undefined);
}

/** The value inside a key that is a record of its own, such as `Id: { Value: Guid }`. */
const boxedKeys = memoize((record: Schema): Field[] =>
  fieldsOf(record).filter(({ path, nameWords, schema }) => {
    const box = partsOf(record).find((part) => part.path[0] === path[0]);
    const isContent =
      valueWords.has(nameWords.join()) || partsOf(box?.schema ?? record).length === 1;
    return path.length === 2 && isContent && canBeId(schema) && !isOptional(box?.schema ?? schema);
  }),
);

/** Whether all but the last word of a name are a noun or its end: `PostId` for `blog post`. */
function startsWithNoun(words: readonly string[], noun: readonly string[]): boolean {
  return noun.some((_, index) => isSameName(noun.slice(index), words.slice(0, -1)));
}

const isIdOf = (words: readonly string[], noun: readonly string[]): boolean =>
  endsInId(words) && startsWithNoun(words, noun);

const wrapperWords = ({ schema }: Field): string[] => wordsOf(wrapperOf(schema) ?? "");

interface KeySearch {
  readonly record: Schema;
  readonly noun: readonly string[];
  /** The record's required fields whose types can serve as ids. */
  readonly candidates: readonly Field[];
}

const keyRules = new RuleSet<[KeySearch], Field | undefined>("key", {
  // The id field, even an optional one: `Id`, `TodoId` or `Guid`.
  idField: ({ record, noun }) => {
    const id = findIdField(recordOf(record)?.fields ?? {}, noun);
    return partsOf(record).find(({ path }) => path[0] === id);
  },
  // A field or a type that is the id of the noun's end: `PostId` in a `BlogPost`.
  nounId: ({ candidates, noun }) =>
    candidates.find((part) => isIdOf(part.nameWords, noun) || isIdOf(wrapperWords(part), noun)),
  // A field that is unique by convention: `Sku`, or a person's `Email`.
  naturalName: ({ candidates, noun }) =>
    firstNamed(candidates, [
      ...naturalKeyNamesOf(noun),
      ...(isPersonNoun(noun) ? [emailKeyName] : []),
    ]),
  // The noun's number: `InvoiceNumber` in an `Invoice`.
  nounNumber: ({ candidates, noun }) =>
    candidates.find(
      ({ nameWords }) => numberWords.has(nameWords.at(-1)) && startsWithNoun(nameWords, noun),
    ),
  // An id or a natural key in a record of its own: `Id: { Value: Guid }`.
  boxed: ({ record, noun }) =>
    boxedKeys(record).find(({ path }) => {
      const words = wordsOf(String(path[0]));
      return (
        isJustId(words) || isIdOf(words, noun) || naturalKeyNamesOf(noun).includes(words.join(""))
      );
    }),
  // A first field whose type is named after the noun: `PrinterPath` in a `PrinterStatus`.
  // An id counts only in a status, since the `OrderId` of an `OrderLine` is a link.
  leadingWrapper: ({ record, candidates: [first], noun }) => {
    if (!first || first !== partsOf(record)[0]) return undefined;
    const words = wrapperWords(first);
    const isLink = endsInId(words) && !statusSuffixes.has(noun.at(-1));
    return !isLink && findRun(noun, words.slice(0, -1)) ? first : undefined;
  },
});

/** The field that a record's type alone shows to identify it. */
export function ownKeyOf(record: Schema, noun: readonly string[]): Field | undefined {
  const candidates = partsOf(record).filter(({ schema }) => canBeId(schema) && !isOptional(schema));
  return keyRules.first({ record, noun, candidates });
}

/** The key of a record that a record extends, as an `Owner` does its `Person`. */
export function borrowedKeyOf(record: Schema): Field | undefined {
  const keys = partsOf(record).flatMap((part) => {
    const name = isOptional(part.schema) ? undefined : recordOf(part.schema)?.name;
    const key = name === undefined ? undefined : ownKeyOf(part.schema, nounOfType(name));
    if (!key || !(endsInId(key.nameWords) || wrapperOf(key.schema))) return [];
    const pathWords = [...part.pathWords, ...key.pathWords];
    return [{ ...key, path: [...part.path, ...key.path], pathWords }];
  });
  return keys.length === 1 ? keys[0] : undefined;
}

/** The fields that together identify a record with no key: its references and its coordinates. */
export function compositeKeyOf(
  record: Schema,
  isReference: (field: Field) => boolean,
  isChild: boolean,
): Field[] {
  const parts = partsOf(record).filter(({ schema }) => !isOptional(schema) && !itemOf(schema));
  const references = parts.filter(isReference);
  const others = partsOf(record).filter((part) => !references.includes(part));
  const positions = parts.filter(
    (part) => others.includes(part) && coordinates.has(part.nameWords.at(-1)),
  );
  // References do not identify a message: one author may write twice in one thread.
  if (positions.length === 0 && textFieldNamed(record, messageNames)) return [];
  // A union beside a single value says what the value is about: `{ SiteId; Question; IsTrue }`.
  const topics =
    others.length === 2 ? others.filter(({ schema }) => caseNamesOf(schema).length > 0) : [];
  const key = [...references, ...(positions.length > 0 ? positions : topics.slice(0, 1))];
  const isEnough = key.length > 1 || (isChild && references.length === 1);
  return isEnough ? parts.filter((part) => key.includes(part)) : [];
}

/** The field of a map's records under which the map holds them, if its keys are theirs. */
export function keyInMap({ key, value }: { key: Schema; value: Schema }): string | undefined {
  const field = ownKeyOf(value, nounOfType(recordOf(value)?.name ?? ""));
  const isMapKey = field && !isOptional(field.schema) && isSameType(field.schema, key);
  return isMapKey ? String(field.path[0]) : undefined;
}

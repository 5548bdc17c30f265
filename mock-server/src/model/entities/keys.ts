import type { Schema } from "@aesop/sdk";
import { memoize } from "@aesop/sdk/internal";
import { endsInId } from "../../language/ids.js";
import {
  coordinates,
  naturalKeyNames,
  nounOfType,
  numberWords,
  titleNames,
  userNouns,
} from "../../language/nouns.js";
import type { WordList } from "../../language/word-list.js";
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

/** The first of some names that a record has a text field for. */
export function textFieldNamed(record: Schema, names: readonly string[]): Field | undefined {
  const texts = partsOf(record).filter(({ schema }) => isString(schema));
  return names
    .map((name) => texts.find(({ nameWords }) => nameWords.join("") === name))
    .find(Boolean);
}

/** The text field that a lone string is meant for, as in `addTodo: string -> …`. */
export function titleOf(record: Schema, noun: readonly string[], key?: Field): Field | undefined {
  const own = ["name", "title"].map((name) => noun.join("") + name);
  const named = textFieldNamed(record, [...titleNames.slice(0, 2), ...own, ...titleNames]);
  const texts = partsOf(record).filter(
    (part) => isString(part.schema) && part !== key && !endsInId(part.nameWords),
  );
  return named ?? (texts.length === 1 ? texts[0] : undefined);
}

/** The value inside a key that is a record of its own, such as `Id: { Value: Guid }`. */
const boxedKeys = memoize((record: Schema): Field[] =>
  fieldsOf(record).filter(({ path, nameWords, schema }) => {
    const box = partsOf(record).find((part) => part.path[0] === path[0]);
    const isContent = nameWords.join() === "value" || partsOf(box?.schema ?? record).length === 1;
    return path.length === 2 && isContent && canBeId(schema) && !isOptional(box?.schema ?? schema);
  }),
);

/** The field that a record's type alone shows to identify it. */
export function ownKeyOf(record: Schema, noun: readonly string[]): Field | undefined {
  const parts = partsOf(record).filter(({ schema }) => canBeId(schema));
  const id = findIdField(recordOf(record)?.fields ?? {}, noun);
  const isOwn = (words: readonly string[], last: WordList | string): boolean => {
    const [start, end = ""] = [words.slice(0, -1), words.at(-1)];
    const isKind = typeof last === "string" ? end === last : last.has(end);
    return isKind && noun.some((_, index) => isSameName(noun.slice(index), start));
  };
  const required = parts.filter(({ schema }) => !isOptional(schema));
  const wrapped = ({ schema }: Field): string[] => wordsOf(wrapperOf(schema) ?? "");
  const isPerson = userNouns.includes(noun.at(-1) ?? "");
  const names = naturalKeyNames.filter((name) => isPerson || !/^(username|login)$/.test(name));
  return [
    parts.find(({ path }) => path[0] === id),
    required.find((part) => isOwn(part.nameWords, "id") || isOwn(wrapped(part), "id")),
    ...[...names, ...(isPerson ? ["email"] : [])].map((name) =>
      required.find(({ nameWords }) => nameWords.join("") === name),
    ),
    required.find(({ nameWords }) => isOwn(nameWords, numberWords)),
    boxedKeys(record).find(({ path }) => {
      const words = wordsOf(String(path[0]));
      return isOwn(words, "id") || ["id", ...names].includes(words.join(""));
    }),
    // A `WorktreePath` identifies a `WorktreeStatus`, if it comes first.
    required.find((part) => {
      const owner = wrapped(part).slice(0, -1);
      const isAbout =
        /^(status|state|stat)$/.test(noun.at(-1) ?? "") || wrapped(part).at(-1) !== "id";
      return part === partsOf(record)[0] && isAbout && !!findRun(noun, owner);
    }),
  ].find(Boolean);
}

/** The key of a record that a record extends, as an `Owner` does its `Person`. */
export function borrowedKeyOf(record: Schema): Field | undefined {
  const keys = partsOf(record).flatMap((part) => {
    const name = isOptional(part.schema) ? undefined : recordOf(part.schema)?.name;
    const key = name === undefined ? undefined : ownKeyOf(part.schema, nounOfType(name));
    const isId = key && (endsInId(key.nameWords) || !!wrapperOf(key.schema));
    return isId
      ? [
          {
            ...key,
            path: [...part.path, ...key.path],
            pathWords: [...part.pathWords, ...key.pathWords],
          },
        ]
      : [];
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
  const places = parts.filter(
    (part) => others.includes(part) && coordinates.has(part.nameWords.at(-1) ?? ""),
  );
  // In `{ BuildingId; Question; IsTrue }` the union says what the one value is about.
  const topics =
    others.length === 2 ? others.filter(({ schema }) => caseNamesOf(schema).length > 0) : [];
  const key = [...references, ...(places.length > 0 ? places : topics.slice(0, 1))];
  // One person may write in one place many times.
  const isUtterance =
    !!textFieldNamed(record, ["text", "message", "body", "content"]) && places.length === 0;
  if (isUtterance) return [];
  const isEnough = key.length > 1 || (isChild && references.length === 1);
  return isEnough ? parts.filter((part) => key.includes(part)) : [];
}

/** The field of a map's records under which the map holds them, if its keys are theirs. */
export function keyInMap({ key, value }: { key: Schema; value: Schema }): string | undefined {
  const own = ownKeyOf(value, nounOfType(recordOf(value)?.name ?? ""));
  return own && !isOptional(own.schema) && isSameType(own.schema, key)
    ? String(own.path[0])
    : undefined;
}

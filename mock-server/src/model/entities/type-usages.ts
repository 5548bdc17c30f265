import type { Schema } from "@aesop/sdk";
import { endsInId } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { isTokenName, nounOfApi, nounOfType } from "../../language/nouns.js";
import { wordList } from "../../language/word-list.js";
import { isSameName, pascalCase, wordsOf } from "../../language/words.js";
import { isSameType, recordIdentity } from "../../schema/compatibility.js";
import {
  innerSchemas,
  isNumber,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { kindOf, unwrap } from "../../schema/ids.js";
import { answersValue, dataArguments, hasVerb, type Method } from "../methods/methods.js";
import { viewIn, type PathCollection } from "../methods/paths.js";
import { borrowedKeyOf, ownKeyOf } from "./keys.js";

/** A record type that a method answers with. */
export interface TypeUsage {
  readonly schema: Schema;
  readonly method: Method;
  readonly name: string;
  readonly noun: readonly string[];
  readonly key?: Field;
  readonly isListed: boolean;
  /** Whether it is the answer itself, or what a page holds, and not one part among others. */
  readonly isMain: boolean;
}

interface Place {
  readonly isListed: boolean;
  readonly isMain: boolean;
  readonly words: readonly string[];
  readonly depth: number;
}

const vagueNames = wordList("item data result record row value content entry node edge ok payload");

/** Whether a record is one list and some figures about it. */
function isPage(record: Schema): boolean {
  const lists = partsOf(record).filter(
    ({ schema }) => recordOf(itemOf(schema) ?? record) && itemOf(schema),
  );
  const isAside = ({ schema, nameWords }: Field): boolean =>
    isNumber(schema) ||
    kindOf(schema) === "boolean" ||
    /cursor|token|meta|pag(e|in)|next|prev|links|status|message/.test(nameWords.join(" "));
  return lists.length === 1 && partsOf(record).every((part) => part === lists[0] || isAside(part));
}

/** Whether a record holds a token, and so is a sign-in and no stored thing. */
export function holdsToken(record: Schema): boolean {
  return partsOf(record).some(({ nameWords }) => isTokenName(nameWords));
}

/** Whether a record with a token is a whole user all the same, with a name and an address. */
function isUserWithToken({ schema, noun }: TypeUsage): boolean {
  const has = (name: RegExp): boolean =>
    partsOf(schema).some(({ nameWords }) => name.test(nameWords.join("")));
  return noun.join() === "user" && has(/^e?mail/) && has(/name$/);
}

/** Whether a record only carries another with some extras, as a `KilnWithFirings` does. */
export function isCarrier(record: Schema): boolean {
  const [step] = borrowedKeyOf(record)?.path ?? [];
  const carried = partsOf(record).find(({ path }) => path[0] === step);
  const name = recordOf(record)?.name;
  const noun = nounOfType((carried && recordOf(carried.schema)?.name) ?? "");
  return !!carried && (name === undefined || isSameName(nounOfType(name), noun));
}

function usageOf(method: Method, schema: Schema, { isListed, isMain, words }: Place): TypeUsage {
  const { endpoint, intent } = method;
  const { resource } = endpoint.http ?? {};
  const isVague = isMain || words.every((word) => vagueNames.has(singular(word)));
  const subject = intent.subject.length > 0 ? intent.subject : nounOfApi(endpoint.apiName);
  const typeName = recordOf(schema)?.name;
  const noun = typeName ? nounOfType(typeName) : isVague ? subject : words.map(singular);
  const named = partsOf(schema).find(({ path }) => isMain && path[0] === resource?.id);
  const name = typeName ?? (pascalCase(noun) || endpoint.apiName);
  return { schema, method, name, noun, key: named ?? ownKeyOf(schema, noun), isListed, isMain };
}

/** The record types in a method's answer. What is inside a keyed or a settable record is its own. */
export function usagesOf(method: Method, settable: ReadonlySet<unknown>): TypeUsage[] {
  function look(schema: Schema, place: Place): TypeUsage[] {
    if (place.depth > 5) return [];
    const isRecord = kindOf(schema) === "record";
    const own = isRecord ? usageOf(method, unwrap(schema), place) : undefined;
    const isThing =
      own && (own.key ? own.isListed || !holdsToken(schema) || isUserWithToken(own) : own.isListed);
    if (own && isThing && (own.key || !isCarrier(schema))) return [own];
    if (own && !own.isListed && settable.has(recordIdentity(schema))) return [own];

    const isMany = ["list", "set", "map", "dictionary"].includes(kindOf(schema));
    const isThin = !isRecord || place.isListed || isPage(schema) || partsOf(schema).length === 1;
    const inner = innerSchemas(schema).flatMap(({ schema: part, words = place.words }) =>
      look(part, {
        isListed: place.isListed || isMany,
        isMain: place.isMain && (isThin || words.some((word) => /^(data|result|body)$/.test(word))),
        words,
        depth: place.depth + 1,
      }),
    );
    return own && !own.isListed && !holdsToken(schema) ? [own, ...inner] : inner;
  }
  const start = { isListed: false, isMain: true, words: [], depth: 0 };
  return answersValue(method) ? look(method.form.payload, start) : [];
}

/** The records of a collection, as each of its routes that answers with them shows them. */
export function usagesIn({ list, create, members, item }: PathCollection): TypeUsage[] {
  const place = { isMain: true, words: [], depth: 0 };
  const views = [create, ...members].flatMap((method) => {
    const view = viewIn(method, item);
    return view ? [usageOf(method, view, { ...place, isListed: false })] : [];
  });
  return list ? [usageOf(list, item, { ...place, isListed: true }), ...views] : views;
}

/** Every record type within some schemas, each with the words of the field that holds it. */
export function recordsWithin(schemas: readonly Schema[]): Map<Schema, readonly string[]> {
  const found = new Map<Schema, readonly string[]>();
  const seen = new Set<Schema>();
  const visit = (schema: Schema, words: readonly string[], depth: number): void => {
    if (seen.has(unwrap(schema)) || depth > 24) return;
    seen.add(unwrap(schema));
    if (recordOf(schema)) found.set(unwrap(schema), words);
    for (const inner of innerSchemas(schema)) visit(inner.schema, inner.words ?? words, depth + 1);
  };
  for (const schema of schemas) visit(schema, [], 0);
  return found;
}

/** Whether what looks like a record's id names a group, as `CartId` does in the `CartDetails` of a cart. */
export function isListedByOwnId(group: readonly TypeUsage[]): boolean {
  return group.every(({ method, schema, key, isListed, noun }) => {
    const [argument, ...others] = dataArguments(method);
    const isShortened = wordsOf(recordOf(schema)?.name ?? "").length > noun.length;
    const hasOtherId = partsOf(schema).some((part) => part !== key && endsInId(part.nameWords));
    const isAsked =
      argument &&
      key &&
      others.length === 0 &&
      isSameType(argument.schema, key.schema) &&
      isSameName(method.intent.subject.slice(0, noun.length), noun) &&
      method.intent.by.length === 0 &&
      (argument.words.length === 0 || isSameName(argument.words, key.nameWords));
    return (
      isListed &&
      isShortened &&
      hasOtherId &&
      isAsked &&
      key.nameWords.length > 1 &&
      !hasVerb(method, "search")
    );
  });
}

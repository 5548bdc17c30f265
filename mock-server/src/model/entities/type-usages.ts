import type { Schema } from "@aesop/sdk";
import { endsInId } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { isTokenName, nounOfApi, nounOfType } from "../../language/nouns.js";
import { plainUserNoun } from "../../language/sessions.js";
import {
  emailFieldWords,
  envelopeContentWords,
  pageDetailWords,
  personNameWords,
  vagueFieldNames,
} from "../../language/tables.js";
import { isSameName, pascalCase, wordsOf } from "../../language/words.js";
import { isSameType, recordIdentity } from "../../schema/compatibility.js";
import {
  innerSchemas,
  isBoolean,
  isNumber,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { kindOf, unwrap } from "../../schema/ids.js";
import { answersValue, dataArguments, hasVerb, type Method } from "../methods/methods.js";
import { viewIn, type PathCollection } from "../methods/paths.js";
import { RuleSet } from "../rules.js";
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

/** Where in an answer a type stands. */
interface Place {
  readonly isListed: boolean;
  readonly isMain: boolean;
  readonly words: readonly string[];
  readonly depth: number;
}

/** How many types deep the search for records goes: in an answer, and in any schema. */
const maxUsageDepth = 5;
const maxRecordDepth = 24;

/** Whether a record is one list and some figures about it. */
function isPage(record: Schema): boolean {
  const lists = partsOf(record).filter(
    ({ schema }) => recordOf(itemOf(schema) ?? record) && itemOf(schema),
  );
  const isDetail = ({ schema, nameWords }: Field): boolean =>
    isNumber(schema) || isBoolean(schema) || nameWords.some((word) => pageDetailWords.has(word));
  return lists.length === 1 && partsOf(record).every((part) => part === lists[0] || isDetail(part));
}

/** Whether a record holds a token, and so is a sign-in and no stored thing. */
export function holdsToken(record: Schema): boolean {
  return partsOf(record).some(({ nameWords }) => isTokenName(nameWords));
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
  const isVague = isMain || words.every((word) => vagueFieldNames.has(singular(word)));
  const subject = intent.subject.length > 0 ? intent.subject : nounOfApi(endpoint.apiName);
  const typeName = recordOf(schema)?.name;
  const noun = typeName ? nounOfType(typeName) : isVague ? subject : words.map(singular);
  const named = partsOf(schema).find(({ path }) => isMain && path[0] === resource?.id);
  const name = typeName ?? (pascalCase(noun) || endpoint.apiName);
  return { schema, method, name, noun, key: named ?? ownKeyOf(schema, noun), isListed, isMain };
}

/** Signs that a record in an answer is a thing in its own right, and no wrapper to look into. */
const thingRules = new RuleSet<[TypeUsage, settable: ReadonlySet<unknown>], boolean>(
  "tableCandidate",
  {
    // It has a key, and is not a session: a `Todo`, but not `{ Id; Token; User }`.
    keyed: ({ key, isListed, schema }) => !!key && (isListed || !holdsToken(schema)),
    // It is a whole user that also holds a token: `User = { Username; Email; Token }`.
    userWithToken: ({ key, schema, noun }) =>
      !!key &&
      plainUserNoun.has(noun.join()) &&
      partsOf(schema).some(({ nameWords }) => emailFieldWords.starts(nameWords)) &&
      partsOf(schema).some(({ nameWords }) => personNameWords.ends(nameWords)),
    // It is listed, and does not just carry another record: a `LogEntry`.
    listed: ({ isListed, schema }) => isListed && !isCarrier(schema),
    // Another method takes or lists it: `Settings`, given `saveSettings`.
    settable: ({ isListed, schema }, settable) => !isListed && settable.has(recordIdentity(schema)),
  },
);

/** The record types in a method's answer. `settable` has those that a method takes or lists. */
export function usagesOf(method: Method, settable: ReadonlySet<unknown>): TypeUsage[] {
  function visit(schema: Schema, place: Place): TypeUsage[] {
    if (place.depth > maxUsageDepth) return [];
    const usage = recordOf(schema) && usageOf(method, unwrap(schema), place);
    if (usage && thingRules.some(usage, settable)) return [usage];

    const isMany = ["list", "set", "map", "dictionary"].includes(kindOf(schema));
    const isWrapper = !usage || place.isListed || isPage(schema) || partsOf(schema).length === 1;
    const inner = innerSchemas(schema).flatMap(({ schema: part, words = place.words }) =>
      visit(part, {
        isListed: place.isListed || isMany,
        isMain: place.isMain && (isWrapper || words.some((word) => envelopeContentWords.has(word))),
        words,
        depth: place.depth + 1,
      }),
    );
    return usage && !usage.isListed && !holdsToken(schema) ? [usage, ...inner] : inner;
  }
  const start = { isListed: false, isMain: true, words: [], depth: 0 };
  return answersValue(method) ? visit(method.form.payload, start) : [];
}

/** The records of a collection, as each of its routes that answers with them shows them. */
export function usagesOfCollection({ list, create, members, item }: PathCollection): TypeUsage[] {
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
    if (seen.has(unwrap(schema)) || depth > maxRecordDepth) return;
    seen.add(unwrap(schema));
    if (recordOf(schema)) found.set(unwrap(schema), words);
    for (const inner of innerSchemas(schema)) visit(inner.schema, inner.words ?? words, depth + 1);
  };
  for (const schema of schemas) visit(schema, [], 0);
  return found;
}

/** Whether the seeming key is shared by a list, as `CartId` is in `getCart: int -> CartRow list`. */
export function isListedByOwnId(group: readonly TypeUsage[]): boolean {
  return group.every(({ method, schema, key, isListed, noun }) => {
    const [argument, ...others] = dataArguments(method);
    if (!isListed || !key || !argument || others.length > 0) return false;
    const hasSuffix = wordsOf(recordOf(schema)?.name ?? "").length > noun.length;
    const hasOtherId = partsOf(schema).some((part) => part !== key && endsInId(part.nameWords));
    const takesKey =
      isSameType(argument.schema, key.schema) &&
      (argument.words.length === 0 || isSameName(argument.words, key.nameWords));
    const isPlainRead =
      !hasVerb(method, "search") &&
      method.intent.by.length === 0 &&
      isSameName(method.intent.subject.slice(0, noun.length), noun);
    return hasSuffix && hasOtherId && key.nameWords.length > 1 && takesKey && isPlainRead;
  });
}

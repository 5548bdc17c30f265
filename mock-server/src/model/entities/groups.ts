// Which record types are views of one thing, as `Person` and `PersonSummary` are.
import type { Schema } from "@aesop/sdk";
import { endsInId, isIdTypeName } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { abridgedViewWords, isAdjective, nounOfType } from "../../language/nouns.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import { counterpartOf, isSameType, likeness, recordIdentity } from "../../schema/compatibility.js";
import { itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { isRead } from "../methods/methods.js";
import { RuleSet } from "../rules.js";
import type { Entity } from "./entity.js";
import { borrowedKeyOf } from "./keys.js";
import type { TypeUsage } from "./type-usages.js";

/** What is needed to tell whether two record types show the same thing. */
type RecordType = Pick<TypeUsage, "schema" | "noun" | "key">;

const typeWords = ({ schema }: RecordType): string[] => wordsOf(recordOf(schema)?.name ?? "");

/** Signs that one type is a part of another, and so no view of it. */
const partRules = new RuleSet<[part: RecordType, whole: RecordType], boolean>("viewVeto", {
  // The part holds the id of the whole: an `OrderItem` has an `OrderId`.
  pointsAtWhole: (part, whole) => {
    const nouns = [whole.noun, typeWords(whole), typeWords(whole).slice(-1)];
    return partsOf(part.schema)
      .filter((field) => field !== part.key && endsInId(field.nameWords))
      .some(({ nameWords }) => nouns.some((noun) => isSameName(noun, nameWords.slice(0, -1))));
  },
  // The whole holds the part: an `Order` lists `OrderItem`s. An abridged view is no part, since
  // a `Person` may list a `PersonSummary` for each friend.
  heldByWhole: (part, whole) => {
    const isHeld = partsOf(whole.schema).some(({ schema }) =>
      isSameRecord(itemOf(schema) ?? schema, part.schema),
    );
    const isAbridged =
      typeWords(part)
        .slice(part.noun.length)
        .some((word) => abridgedViewWords.has(word)) &&
      partsOf(part.schema).every((field) => counterpartOf(field, whole.schema));
    return isHeld && !isAbridged;
  },
});

function isSameRecord(left: Schema, right: Schema): boolean {
  return recordIdentity(left) === recordIdentity(right);
}

function isEitherAPart(left: RecordType, right: RecordType): boolean {
  return partRules.some(left, right) || partRules.some(right, left);
}

function haveSameKey(left: RecordType, right: RecordType): boolean {
  const [leftKey, rightKey] = [left, right].map(({ key, schema }) => key ?? borrowedKeyOf(schema));
  return !!leftKey && !!rightKey && isSameType(leftKey.schema, rightKey.schema);
}

const shareMostFields = (left: RecordType, right: RecordType): boolean =>
  likeness(left.schema, right.schema) > 1 / 2;

const haveIds = (...types: RecordType[]): boolean =>
  types.every(({ key }) => key && endsInId(key.nameWords));

const viewRules = new RuleSet<[RecordType, RecordType], boolean>("view", {
  // One id type and most fields in common: a `Person` and a `Contact`, each with a `PersonId`.
  sameIdType: (left, right) => {
    const wrapper = left.key && wrapperOf(left.key.schema);
    const isShared = !!wrapper && !!right.key && wrapper === wrapperOf(right.key.schema);
    return isShared && isIdTypeName(wrapper) && shareMostFields(left, right);
  },
  // One noun, and ids of one type: `Person` and `PersonSummary`.
  sameNounAndId: (left, right) =>
    isSameName(left.noun, right.noun) && haveIds(left, right) && haveSameKey(left, right),
  // One noun and most fields in common, where either has no id: `Tag` and `TagInfo`.
  sameNounAndFields: (left, right) =>
    isSameName(left.noun, right.noun) && !haveIds(left, right) && shareMostFields(left, right),
});

function areViews(left: RecordType, right: RecordType): boolean {
  return viewRules.some(left, right) && !isEitherAPart(left, right);
}

/** A view with a longer name shares half of its fields, within these bounds. */
const sharedFields = { min: 2, max: 3 };

/** Whether a type with a longer name, such as `OpenTicket`, shows the records of another. */
function isQualifiedView(long: TypeUsage, short: TypeUsage): boolean {
  const run = findRun(long.noun, short.noun);
  if (!run || !haveSameKey(long, short) || isEitherAPart(long, short)) return false;
  const hasAdjective = long.noun.some((word) => !run.includes(word) && isAdjective(word));
  const isReadAsShort = long.isMain && isSameName(long.method.intent.subject, short.noun);
  const parts = partsOf(long.schema);
  const needed = Math.max(sharedFields.min, Math.min(sharedFields.max, parts.length / 2));
  return (
    (hasAdjective || isReadAsShort) &&
    long.key?.nameWords.join() === short.key?.nameWords.join() &&
    parts.filter((part) => counterpartOf(part, short.schema)).length >= needed
  );
}

function isSameThing(left: TypeUsage, right: TypeUsage): boolean {
  // Two APIs may each have a type of their own with one name.
  const areNamesakes =
    left.name === right.name && left.method.endpoint.apiName !== right.method.endpoint.apiName;
  if (areNamesakes && (recordOf(left.schema)?.name || likeness(left.schema, right.schema) < 1))
    return false;
  return areViews(left, right) || isQualifiedView(left, right) || isQualifiedView(right, left);
}

const hasType = (group: readonly TypeUsage[], { schema }: TypeUsage): boolean =>
  group.some((member) => isSameRecord(member.schema, schema));

/** Plain reads are grouped first, so that a nameless type is called `Todo` and not `OpenTodo`. */
const delays = { write: 2000, notMain: 1000, notListed: 500, perNounWord: 10, perMethodWord: 1 };

function delayOf({ method, isMain, isListed, noun }: TypeUsage): number {
  return (
    (isRead(method) ? 0 : delays.write) +
    (isMain ? 0 : delays.notMain) +
    (isListed ? 0 : delays.notListed) +
    noun.length * delays.perNounWord +
    method.intent.words.length * delays.perMethodWord
  );
}

/**
 * Groups usages by the thing that they show. Each of `known` is sure to show one thing, and
 * `areApart` keeps two types from being joined.
 */
export function groupUsages(
  usages: readonly TypeUsage[],
  known: readonly TypeUsage[][],
  areApart: (left: Schema, right: Schema) => boolean,
): TypeUsage[][] {
  let groups: TypeUsage[][] = [];
  for (const [first, ...views] of known) {
    if (!first) continue;
    const members = [first, ...views.filter(({ schema }) => !areApart(first.schema, schema))];
    const merged = groups.filter((group) => members.some((member) => hasType(group, member)));
    groups = [...groups.filter((group) => !merged.includes(group)), [...merged.flat(), ...members]];
  }
  for (const usage of usages.toSorted((left, right) => delayOf(left) - delayOf(right))) {
    const group =
      groups.find((members) => hasType(members, usage)) ??
      groups.find(
        (members) =>
          members.some((member) => isSameThing(member, usage)) &&
          !members.some((member) => areApart(member.schema, usage.schema)),
      );
    if (group) group.push(usage);
    else groups.push([usage]);
  }
  return groups;
}

/** The types inside other records that show an entity too, as a `FriendRef` shows a `Friend`. */
export function embeddedViews(
  entity: Entity,
  records: ReadonlyMap<Schema, readonly string[]>,
): Schema[] {
  const [key] = entity.key;
  if (!key) return [];
  const stored = { schema: entity.schema, noun: entity.nouns[0] ?? [], key };
  const hasKeyType = ({ schema }: Field): boolean =>
    !!wrapperOf(schema) && isSameType(schema, key.schema);
  const showsKey = (part: Field): boolean =>
    counterpartOf(part, entity.schema)?.path.join() === key.path.join();
  return [...records].flatMap(([schema, words]) => {
    const name = recordOf(schema)?.name;
    const noun = name ? nounOfType(name) : words.map(singular);
    if (!isSameName(noun, stored.noun) && !partsOf(schema).some(hasKeyType)) return [];
    const viewKey = partsOf(schema).find(showsKey);
    return viewKey && areViews({ schema, noun, key: viewKey }, stored) ? [schema] : [];
  });
}

import type { Schema } from "@aesop/sdk";
import { endsInId } from "../../language/ids.js";
import { adjectives } from "../../language/nouns.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import { counterpartOf, isSameType, likeness, recordIdentity } from "../../schema/compatibility.js";
import { itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { isRead } from "../methods/methods.js";
import { borrowedKeyOf } from "./keys.js";
import type { TypeUsage } from "./type-usages.js";

/** What is needed to tell whether two record types show the same thing. */
export type RecordType = Pick<TypeUsage, "schema" | "noun" | "key">;

/** Whether one record belongs to, or lists, the other, as an `OrderItem` and an `Order` do. */
function isPartOf(part: RecordType, whole: RecordType): boolean {
  const wholeName = wordsOf(recordOf(whole.schema)?.name ?? "");
  const pointsAtWhole = (field: Field): boolean =>
    field !== part.key &&
    endsInId(field.nameWords) &&
    [whole.noun, wholeName, wholeName.slice(-1)].some((noun) =>
      isSameName(noun, field.nameWords.slice(0, -1)),
    );
  const holdsPart = ({ schema }: Field): boolean =>
    recordIdentity(itemOf(schema) ?? schema) === recordIdentity(part.schema);
  // A `Person` may well list a `PersonSummary` for each friend.
  const suffix = wordsOf(recordOf(part.schema)?.name ?? "")
    .slice(part.noun.length)
    .join();
  const isAbridged =
    /summary|ref|brief|short|lite|preview|info|dto/.test(suffix) &&
    partsOf(part.schema).every((field) => counterpartOf(field, whole.schema));
  return (
    partsOf(part.schema).some(pointsAtWhole) ||
    (partsOf(whole.schema).some(holdsPart) && !isAbridged)
  );
}

function haveSameKey(left: RecordType, right: RecordType): boolean {
  const [leftKey, rightKey] = [left, right].map(({ key, schema }) => key ?? borrowedKeyOf(schema));
  return !!leftKey && !!rightKey && isSameType(leftKey.schema, rightKey.schema);
}

/** Whether two types of one noun, such as `Person` and `PersonSummary`, show the same records. */
export function areViews(left: RecordType, right: RecordType): boolean {
  const wrapper = left.key && wrapperOf(left.key.schema);
  const isTypedAlike =
    /.Id$/.test(wrapper ?? "") && wrapper === (right.key && wrapperOf(right.key.schema));
  if (!isTypedAlike && !isSameName(left.noun, right.noun)) return false;
  if (isPartOf(left, right) || isPartOf(right, left)) return false;
  if (isTypedAlike && likeness(left.schema, right.schema) > 0.5) return true;
  if (!isSameName(left.noun, right.noun)) return false;
  const hasIds = [left, right].every(({ key }) => key?.nameWords.at(-1) === "id");
  return hasIds ? haveSameKey(left, right) : likeness(left.schema, right.schema) > 0.5;
}

/** Whether a type with a longer name, such as `OpenTournament`, shows the records of another. */
function isQualifiedView(long: TypeUsage, short: TypeUsage): boolean {
  const run = findRun(long.noun, short.noun);
  if (!run || !haveSameKey(long, short) || isPartOf(long, short) || isPartOf(short, long)) {
    return false;
  }
  const extras = long.noun.filter((word) => !run.includes(word));
  const isDescribed = extras.some((word) => adjectives.has(word) || /..ed$/.test(word));
  const isCalledSo = isSameName(long.method.intent.subject, short.noun);
  const shared = partsOf(long.schema).filter((part) => counterpartOf(part, short.schema)).length;
  const isAlike =
    long.key?.nameWords.join() === short.key?.nameWords.join() &&
    shared >= Math.max(2, Math.min(3, partsOf(long.schema).length / 2));
  return isAlike && (isDescribed || (isCalledSo && long.isMain));
}

function isSameThing(left: TypeUsage, right: TypeUsage): boolean {
  if (recordIdentity(left.schema) === recordIdentity(right.schema)) return true;
  // Two APIs may each have a type of their own with one name.
  const isNamesake = left.name === right.name && !!recordOf(left.schema)?.name;
  const isApart =
    left.name === right.name && left.method.endpoint.apiName !== right.method.endpoint.apiName;
  if (isApart && (isNamesake || likeness(left.schema, right.schema) < 1)) return false;
  return areViews(left, right) || isQualifiedView(left, right) || isQualifiedView(right, left);
}

const shareType = (left: readonly TypeUsage[], right: readonly TypeUsage[]): boolean =>
  left.some((one) =>
    right.some(({ schema }) => recordIdentity(schema) === recordIdentity(one.schema)),
  );

/**
 * Sorts sightings by the thing that they show. Each of `known` is sure to show one thing, and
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
    const own = [first, ...views.filter(({ schema }) => !areApart(first.schema, schema))];
    const kin = groups.filter((group) => shareType(group, own));
    groups = [...groups.filter((group) => !kin.includes(group)), [...kin.flat(), ...own]];
  }
  // Plain reads first, so that a nameless type is called `Todo` and not `OpenTodo`.
  const rank = ({ method, isMain, isListed, noun }: TypeUsage): number =>
    (isRead(method) ? 0 : 200) +
    (isMain ? 0 : 100) +
    (isListed ? 0 : 50) +
    noun.length +
    method.intent.words.length / 10;
  for (const usage of usages.toSorted((left, right) => rank(left) - rank(right))) {
    const identity = recordIdentity(usage.schema);
    const group =
      groups.find((members) => members.some(({ schema }) => recordIdentity(schema) === identity)) ??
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

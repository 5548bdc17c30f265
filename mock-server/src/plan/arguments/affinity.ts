// How surely an argument stands for a field. This is the hottest code of the planner.
import { memoize } from "@aesop/sdk/internal";
import { valueWords } from "../../language/common.js";
import { requestPrefixes } from "../../language/filters.js";
import { stem } from "../../language/inflection.js";
import { idWords } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import type { Link } from "../../model/links/links.js";
import type { Argument } from "../../model/methods/arguments.js";
import { RuleSet } from "../../model/rules.js";
import { canConvert, isDistinctive, isSameType } from "../../schema/compatibility.js";
import { itemOf, type Field } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { canPoint, linkAt, targetOf, type Binding } from "./binding.js";
import { explainingWords, type Planning } from "./naming.js";

/** An argument and a field of a type that fits it. */
interface Pair extends Binding {
  readonly entity: Entity;
  readonly link?: Link;
}

/** The affinity from which a name is so close that the method's name is not asked as well. */
const closeName = 8;
/** What each unit of strength counts when the method's name mentions the field. */
const mentionWeight = 0.5;
/** Each step of a field's path costs one in this many points, so that outer fields win ties. */
const stepsPerPoint = 10;

/** Whether an argument can be stored in a field, as it is or as the record that it points at. */
export function fits(planning: Planning, argument: Argument, field: Field, link?: Link): boolean {
  if (canConvert(argument.schema, field.schema)) return true;
  const item = itemOf(argument.schema);
  return !!link && link.isMany === !!item && canPoint(planning, item ?? argument.schema, link);
}

/** A name without what a request adds to it: `name` for `NewName`, `id` for a todo's `TodoId`. */
function coreName(words: readonly string[], entity: Entity): readonly string[] {
  const plain = words.length > 1 && requestPrefixes.has(words[0]) ? words.slice(1) : words;
  const noun = matchEntityName(entity, plain.slice(0, -1))?.words ?? [];
  const isPrefix = noun.length > 0 && plain.length > noun.length && plain[0] === noun[0];
  return isPrefix ? plain.slice(noun.length) : plain;
}

/** Whether a name ends in a word such as "id", or as the key of a link's target does. */
function endsInKey(words: readonly string[], link?: Link): boolean {
  const keyName = link && soleKey(link.target)?.nameWords;
  return idWords.has(words.at(-1)) || (!!keyName && isSameName(words.slice(-1), keyName.slice(-1)));
}

/** Evidence from the two names, the strongest first. */
const byName = new RuleSet<[Pair], number | false>("bindingByName", {
  // The names on the two paths are the same: `address.city` and `Address.City`.
  samePath: ({ argument, field }) =>
    [...argument.outer, ...argument.words].join("") === field.pathWords.join("") && 11,
  // The argument's own name is the field's: `changes.title` and `Title`.
  sameName: ({ argument, field }) => argument.words.join("") === field.pathWords.join("") && 10,
  // They differ by a plural, or by what a request adds: `NewTitle` and `Title`.
  sameCoreName: ({ entity, argument: { words }, field: { pathWords } }) =>
    (isSameName(words, pathWords) ||
      isSameName(coreName(words, entity), coreName(pathWords, entity))) &&
    9,
  // One names a record and the other its key: `CustomerId` and `Customer`.
  sameWithoutKey: ({ entity, argument, field, link }) => {
    if (!link && !isSameType(argument.schema, field.schema)) return false;
    const withoutKey = (words: readonly string[]): readonly string[] =>
      words.length > 1 && endsInKey(words, link) ? words.slice(0, -1) : words;
    return (
      isSameName(withoutKey(coreName(argument.words, entity)), withoutKey(field.pathWords)) &&
      closeName
    );
  },
  // It names a nested field, or the box around one: `City` and `Address.City`, `Status` and `Status.Value`.
  nestedField: ({ argument: { words }, field: { path, nameWords, pathWords } }) => {
    if (path.length === 1) return false;
    const isBoxed = valueWords.isName(nameWords) && isSameName(words, pathWords.slice(0, -1));
    return (isBoxed || isSameName(words, nameWords)) && 7;
  },
  // Its words are some of those of a plain field of its type: `Date` and `DueDate`.
  partOfName: ({ entity, argument: { schema, words }, field, link }) => {
    if (link || field.path.length > 1 || endsInKey(words) || !isSameType(schema, field.schema))
      return false;
    const stems = field.nameWords.map(stem);
    return coreName(words, entity).every((word) => stems.includes(stem(word))) && 5;
  },
});

/** Evidence from the two types and the entity that the argument points at, the strongest first. */
const byType = new RuleSet<[Pair, target: Entity | undefined], number | false>("bindingByType", {
  // It points at the entity itself, and the field is the key: `TodoId` and a todo's `Id`.
  ownKey: ({ entity, field }, target) => target === entity && entity.key.includes(field) && 6.5,
  // Both point at one entity: a `UserId` and `Assignee`.
  sameTarget: ({ link }, target) => !!link && link.target === target && 6,
  // Both have one single-case union: an `Email` and `Contact: Email`.
  sameWrapper: ({ argument, field }) =>
    !!wrapperOf(argument.schema) && wrapperOf(argument.schema) === wrapperOf(field.schema) && 6,
  // A nameless argument has the field's record or union type: a `Priority` and `Urgency: Priority`.
  distinctiveType: ({ argument: { isNamed, schema }, field }) =>
    !isNamed &&
    isDistinctive(schema) &&
    isDistinctive(field.schema) &&
    isSameType(schema, field.schema) &&
    4,
});

/** The first two letters of some words and their stems, hashed to one bit each. */
const initialsOf = memoize((words: readonly string[]): number =>
  [...words, ...words.map(stem)].reduce(
    (bits, word) => bits | (1 << ((word.charCodeAt(0) * 7 + (word.charCodeAt(1) || 0)) % 31)),
    0,
  ),
);

/** How surely an argument stands for a field, by its name and type; 0 if it does not. */
export function affinity(
  planning: Planning,
  entity: Entity,
  argument: Argument,
  field: Field,
): number {
  const link = linkAt(planning, entity, field);
  // Most pairs of a wide record have nothing in common, which is quickly seen.
  const isByNameAlone =
    argument.isNamed && !link && !wrapperOf(argument.schema) && !entity.key.includes(field);
  if (isByNameAlone && !(initialsOf(argument.words) & initialsOf(field.pathWords))) return 0;
  if (!fits(planning, argument, field, link)) return 0;
  const pair = { entity, argument, field, link };
  const named = argument.words.length > 0 ? byName.first(pair) : undefined;
  const best = Math.max(named ?? 0, byType.first(pair, targetOf(planning, argument)) ?? 0);
  if (best === 0) return 0;
  const mention = best < closeName ? matchFieldName(field, explainingWords(planning)) : undefined;
  return best + (mention?.strength ?? 0) * mentionWeight - field.path.length / stepsPerPoint;
}

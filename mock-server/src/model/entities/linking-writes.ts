// The writes that link records of two entities, though neither type has a field for the link.
import { findRun, isSameName } from "../../language/words.js";
import { isString, itemOf } from "../../schema/fields.js";
import type { Links } from "../links/links.js";
import type { Argument } from "../methods/arguments.js";
import { dataArguments, hasVerb, type Method } from "../methods/methods.js";
import { RuleSet } from "../rules.js";
import type { Entity } from "./entity.js";
import { namedStates } from "./states.js";

/** A write, with a test of whether one of its arguments may hold an entity's key. */
export interface LinkingWrite {
  readonly method: Method;
  readonly holdsKey: (argument: Argument, entity: Entity) => boolean;
}

type Pair = readonly [Entity, Entity];

/** Signs that a method that takes the keys of two records joins them. */
const joinRules = new RuleSet<[Method, Pair], boolean>("hiddenJoin", {
  // Its name has both nouns: `addStudentToCourse: int * int`.
  namesBoth: ({ intent }, pair) =>
    pair.every(({ nouns }) => nouns.some((noun) => findRun(intent.words, noun))),
  // Both arguments have names, and the verb names no state: `admit: StudentId * CourseId`.
  namedArguments: (method, pair) =>
    dataArguments(method).every(({ words }) => words.length > 0) &&
    pair.every((entity) => namedStates(entity, [method.intent.verbWord]).length === 0),
  // Its verb links, and it names nothing else: `enrolStudent: int * int`.
  linkVerb: (method, pair) =>
    hasVerb(method, "link") &&
    method.intent.subject.every((word) => pair.some(({ nouns }) => nouns.flat().includes(word))),
});

/** Whether a write joins a record of one entity to one of another, given the keys of both. */
export function joins({ method, holdsKey }: LinkingWrite, pair: Pair): boolean {
  const args = dataArguments(method);
  const [first, second] = args;
  if (!first || !second || args.length > 2 || !hasVerb(method, "link", "add", undefined))
    return false;
  // A plain string is text unless both keys are strings: `addNoteToBoard: int * string`.
  const takesText =
    args.some(({ schema, words }) => words.length === 0 && isString(schema)) &&
    pair.some(({ key }) => key.some(({ schema }) => !isString(schema)));
  const takesKeys = (left: Argument, right: Argument): boolean =>
    holdsKey(left, pair[0]) && holdsKey(right, pair[1]);
  return (
    !takesText &&
    joinRules.some(method, pair) &&
    (takesKeys(first, second) || takesKeys(second, first))
  );
}

/** Whether a write adds a record under a parent, as `addComment: PostId * string` does. */
export function addsUnder(
  { method, holdsKey }: LinkingWrite,
  [parent, child]: Pair,
  links: Links,
): boolean {
  const args = dataArguments(method);
  if (args.length < 2 || !hasVerb(method, "create", "add", "save")) return false;
  const takesChild = args.some(({ holder, schema }) =>
    [holder, itemOf(schema)].some((type) => type && links.shownBy(type).includes(child)),
  );
  const namesChild = child.nouns.some((noun) =>
    isSameName(method.intent.subject.slice(-noun.length), noun),
  );
  const takesParent = args.some(
    (argument, index) => (index === 0 || argument.words.length > 0) && holdsKey(argument, parent),
  );
  return (takesChild || namesChild) && takesParent;
}

// Reads the arguments of a method as the fields of a new record.
import { generatedKeyWords } from "../../language/ids.js";
import { isPasswordName, personRoles } from "../../language/nouns.js";
import { appointedRoles } from "../../language/ownership.js";
import { wordsOf } from "../../language/words.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import {
  entityAndParentWords,
  matchEntityName,
  matchFieldName,
  wholeFieldThreshold,
} from "../../model/entities/naming.js";
import { namedStates, type State } from "../../model/entities/states.js";
import type { Argument } from "../../model/methods/arguments.js";
import { RuleSet } from "../../model/rules.js";
import { isBoolean, type Field } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import type { Assignment, Insert } from "../operation/action.js";
import { constant, type Source } from "../operation/selection.js";
import {
  assignmentsOf,
  authorFieldOf,
  caseHolding,
  linkAt,
  writableFields,
  type Binding,
} from "./binding.js";
import type { Lookup } from "./key-lookups.js";
import { lookupsOf } from "./lookups.js";
import { firstDropped, matchByName, matchByOrder, unbound } from "./matching.js";
import { explainingWords, isRecordOf, type Planning } from "./naming.js";

/** The words of the name that speak of the fields that are set, or of what those link to. */
export function wordsAbout(
  planning: Planning,
  entity: Entity,
  assignments: readonly Assignment[],
): string[] {
  const { intent } = planning.method;
  const words = [intent.verbWord, ...intent.words];
  return assignments.flatMap(({ field, source }) => {
    const link = linkAt(planning, entity, field);
    const caseWords = source.from === "argument" ? wordsOf(source.asCase ?? "") : [];
    const match = matchFieldName(field, words);
    const isClear = match && (match.strength >= wholeFieldThreshold || assignments.length === 1);
    return [isClear ? match : undefined, link && matchEntityName(link.target, words)]
      .flatMap((each) => each?.words ?? [])
      .concat(caseWords);
  });
}

/** An assignment that no argument asks for, and the words of the name that do. */
type Implied = Assignment & { readonly explains?: readonly string[] };

/** The value that puts a field in a state: its case, `true`, or the present for a date. */
function stateSource({ field, value }: State): Source {
  if (value !== true) return { from: "case", name: value };
  return isBoolean(field.schema) ? constant(true) : { from: "now" };
}

/** What a new record is given beyond its arguments, in the fields that those leave free. */
const implied = new RuleSet<
  [Planning, Entity, isFree: (field: Field) => boolean, words: readonly string[]],
  Implied[]
>("newRecord", {
  // It starts in the state that the name gives: `addPostAsDraft`.
  namedState: (_, entity, isFree, words) =>
    namedStates(entity, words)
      .filter(({ field, isNegated }) => isFree(field) && !isNegated)
      .map((state) => ({
        field: state.field,
        mode: "set",
        source: stateSource(state),
        explains: state.explains,
      })),
  // A text field for its author gets the caller's name: `Author: string`.
  authorName: (planning, entity, isFree) => {
    const field = authorFieldOf(planning, entity);
    return field && isFree(field) ? [{ field, mode: "set", source: { from: "callerName" } }] : [];
  },
  // Its first link to a user gets the caller: `OwnerId`, but not an optional `AssigneeId`.
  owner: ({ model }, entity, isFree) => {
    const isOwner = ({ nameWords, schema }: Field): boolean =>
      !isOptional(schema) ||
      nameWords.some((word) => personRoles.has(word) && !appointedRoles.has(word));
    return model.links
      .within(entity)
      .filter(
        ({ target, isMany }) => target === model.users?.entity && target !== entity && !isMany,
      )
      .filter(({ field }) => isFree(field) && isOwner(field))
      .slice(0, 1)
      .map(({ field }) => ({ field, mode: "set", source: { from: "caller" } }));
  },
});

/** Reads some arguments as the fields of a new record.  */
export function insertFrom(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  parent?: Lookup,
): {
  insert: Insert;
  explains: string[];
  dropped?: Argument;
  password?: Argument;
  given: number;
  idle: number;
} {
  const words = explainingWords(planning);
  const fields = writableFields(planning, entity);
  const free = parent?.rest ?? args;
  // An argument that finds the parent may fill the child's own reference to it as well.
  const parentKeys = args.filter(
    (each) => !free.includes(each) && each.words.length > 0 && (!!each.holder || !!each.isParent),
  );
  const key = soleKey(entity);
  // A parameter further up the path is never the new record's own key.
  const bound = matchByName(planning, entity, [...free, ...parentKeys], fields).bound.filter(
    ({ argument, field }) => !(argument.isParent && field === key),
  );
  const rest = unbound(free, bound);

  const cases = rest.flatMap((argument) =>
    fields.flatMap((field): Assignment[] => {
      const asCase = caseHolding(field.schema, argument.schema, words);
      return asCase ? [{ field, mode: "set", source: { from: "argument", argument, asCase } }] : [];
    }),
  );
  const uncased = rest.filter(
    (argument) =>
      !cases.some(({ source }) => source.from === "argument" && source.argument === argument),
  );
  const isGenerated = (field: Field): boolean =>
    field === key &&
    generatedKeyWords.has(field.nameWords.at(-1)) &&
    !linkAt(planning, entity, field);
  const settable = fields.filter((field) => !isGenerated(field));
  const matching = matchByOrder(planning, entity, { bound, rest: uncased }, settable);
  const isPassword = ({ field }: Binding): boolean =>
    entity === planning.model.users?.entity && isPasswordName(field.nameWords);
  const given = [...assignmentsOf(matching.bound.filter((each) => !isPassword(each))), ...cases];
  const isFree = ({ path }: Field): boolean =>
    !given.some(({ field }) => field.path[0] === path[0]);
  const extra = implied
    .all(planning, entity, isFree, stateWordsOf(planning, entity))
    .flatMap(({ result }) => result);
  const assignments = [
    ...given,
    ...extra.map(({ field, mode, source }) => ({ field, mode, source })),
  ];
  return {
    insert: { kind: "insert", entity, parent: parent?.selection, assignments },
    explains: [
      ...wordsAbout(planning, entity, given),
      ...extra.flatMap((each) => each.explains ?? []),
    ],
    dropped: firstDropped(planning, entity, matching.rest, given.length, true),
    password: matching.bound.find(isPassword)?.argument,
    given: given.length,
    idle: matching.rest.filter((argument) => !argument.isNamed && !isPasswordName(argument.words))
      .length,
  };
}

/** The words that may name a new record's state: `add`, `as` and `draft` in `addPostAsDraft`. */
function stateWordsOf(planning: Planning, entity: Entity): readonly string[] {
  const words = explainingWords(planning);
  const nouns = entityAndParentWords(entity, words);
  const others = words.filter((word) => !nouns.includes(word));
  return planning.declaredWords ? others : [planning.method.intent.verbWord, ...others];
}

/** The ways to find the record whose list a new child joins. A table's record needs no parent. */
export function parentLookups(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): (Lookup | undefined)[] {
  if (entity.storage.kind !== "list") return [undefined];
  const { parent } = entity.storage;
  const outside = args.filter(
    (argument) =>
      !isRecordOf(planning, entity, argument.holder) ||
      lineageOf(parent).some((each) => matchEntityName(each, argument.words)),
  );
  return lookupsOf(planning, parent, outside).map((lookup) => ({
    ...lookup,
    rest: args.filter((argument) => lookup.rest.includes(argument) || !outside.includes(argument)),
  }));
}

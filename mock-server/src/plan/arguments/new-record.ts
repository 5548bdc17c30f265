// Reads the arguments of a method as the fields of a new record.
import { generatedKeyWords } from "../../language/ids.js";
import { isPasswordName, personRoles } from "../../language/nouns.js";
import { wordsOf } from "../../language/words.js";
import { lineageOf, type Entity } from "../../model/entities/entity.js";
import { lineageWords, matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import { namedStates } from "../../model/entities/states.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Method } from "../../model/methods/methods.js";
import { caseNamesOf, isBoolean, type Field } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { constant, type Assignment, type Insert } from "../operation.js";
import {
  assignmentsOf,
  caseHolding,
  linkAt,
  signatureOf,
  writableFields,
  type Binding,
} from "./binding.js";
import type { Lookup } from "./key-lookups.js";
import { lookupsOf } from "./lookups.js";
import { firstDropped, matchByName, matchByOrder } from "./matching.js";
import { isRecordOf, type Planning } from "./naming.js";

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
    const own = matchFieldName(field, words);
    const isClear = own && (own.strength >= 1.9 || assignments.length === 1);
    return [isClear ? own : undefined, link && matchEntityName(link.target, words)]
      .flatMap((match) => match?.words ?? [])
      .concat(caseWords);
  });
}

/** What a new record is given beyond its arguments: its owner, and the state that the name says. */
function implied(
  planning: Planning,
  entity: Entity,
  given: readonly Assignment[],
  words: readonly string[],
): { assignments: Assignment[]; explains: string[] } {
  const { model } = planning;
  const isFree = (field: Field): boolean =>
    !given.some((each) => each.field.path[0] === field.path[0]);

  const states = namedStates(entity, words).filter(
    ({ field, isNegated }) => isFree(field) && !isNegated,
  );
  const isOwn = ({ nameWords, schema }: Field): boolean =>
    !isOptional(schema) ||
    nameWords.some((word) => personRoles.has(word) && !/assign|review|approv|manag/.test(word));
  const owner = model.links
    .within(entity)
    .find(
      ({ field, target, isMany }) =>
        target === model.users?.entity &&
        target !== entity &&
        !isMany &&
        isFree(field) &&
        isOwn(field),
    );
  const signatures = [signatureOf(planning, entity) ?? []]
    .flat()
    .filter(isFree)
    .map((field): Assignment => ({ field, mode: "set", source: { from: "callerName" } }));
  const assignments = states.map(({ field, value }): Assignment => {
    const isStamp =
      value === true &&
      caseNamesOf(field.schema).length === 0 &&
      isOptional(field.schema) &&
      !isBoolean(field.schema);
    return {
      field,
      mode: "set",
      source:
        value !== true ? { from: "case", name: value } : isStamp ? { from: "now" } : constant(true),
    };
  });
  return {
    assignments: [
      ...assignments,
      ...signatures,
      ...(owner ? [{ field: owner.field, mode: "set", source: { from: "caller" } } as const] : []),
    ],
    explains: states.flatMap(({ explains }) => explains),
  };
}

/** Reads some arguments as the fields of a new record. `stateWords` may name the state that it starts in. */
export function insertFrom(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  parent?: Lookup,
  stateWords = wordsBesideNoun(planning.method, entity),
): {
  insert: Insert;
  explains: string[];
  dropped?: Argument;
  password?: Argument;
  given: number;
  idle: number;
} {
  const { words } = planning.method.intent;
  const fields = writableFields(planning, entity);
  const open = parent?.rest ?? args;
  // An argument that picks the parent may fill the child's own reference to it as well.
  const picking = args.filter(
    (argument) =>
      !open.includes(argument) &&
      argument.words.length > 0 &&
      (!!argument.holder || !!argument.isParent),
  );
  const named = matchByName(planning, entity, [...open, ...picking], fields);
  const isSure = ({ argument, field }: Binding): boolean =>
    !(argument.isParent && entity.key.length === 1 && entity.key.includes(field));
  const bound = named.bound.filter(isSure);
  const rest = open.filter((argument) => !bound.some((each) => each.argument === argument));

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
  const isGivenOut = (field: Field): boolean =>
    entity.key.length === 1 &&
    entity.key.includes(field) &&
    generatedKeyWords.has(field.nameWords.at(-1)) &&
    !linkAt(planning, entity, field);
  const matching = matchByOrder(
    planning,
    entity,
    { bound, rest: uncased },
    fields.filter((field) => !isGivenOut(field)),
  );
  const isMasked = ({ field }: Binding): boolean =>
    entity === planning.model.users?.entity && isPasswordName(field.nameWords);
  const given = [...assignmentsOf(matching.bound.filter((each) => !isMasked(each))), ...cases];
  const extra = implied(planning, entity, given, stateWords);
  return {
    insert: {
      kind: "insert",
      entity,
      parent: parent?.selection,
      assignments: [...given, ...extra.assignments],
    },
    explains: [...wordsAbout(planning, entity, given), ...extra.explains],
    dropped: firstDropped(planning, entity, matching.rest, given.length, true),
    password: matching.bound.find(isMasked)?.argument,
    given: given.length,
    idle: matching.rest.filter((argument) => !argument.isNamed && !isPasswordName(argument.words))
      .length,
  };
}

/** The words of a method's name that do not name an entity: `add`, `as` and `draft` in `addPostAsDraft`. */
function wordsBesideNoun({ intent }: Method, entity: Entity): readonly string[] {
  const nouns = lineageWords(entity, intent.words);
  return [intent.verbWord, ...intent.words.filter((word) => !nouns.includes(word))];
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

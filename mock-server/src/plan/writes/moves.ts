// The ways in which a method may change where records stand.
import { positionNames } from "../../language/lists.js";
import { moveVerbs, originWords } from "../../language/write-verbs.js";
import { soleKey } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { isSameType } from "../../schema/compatibility.js";
import { isInteger, isNumber, itemOf } from "../../schema/fields.js";
import { targetOf } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { lookupsOf } from "../arguments/lookups.js";
import type { Action } from "../operation/action.js";
import type { Proposal, WriteContext } from "./candidate.js";

/** The way in which a method may put an entity's records in the order of some keys. */
export function reordersOf({ planning, entity, args, verb }: WriteContext): Proposal[] {
  const key = soleKey(entity);
  if (verb !== "reorder" || !key) return [];
  const keys = args.find(({ schema }) => isSameType(itemOf(schema) ?? entity.schema, key.schema));
  const field = entity.fields.find(
    ({ nameWords, schema }) => isNumber(schema) && positionNames.isName(nameWords),
  );
  if (!keys || (!field && entity.storage.kind !== "list")) return [];
  const scope = args.filter((argument) => argument !== keys);
  const criteria = criteriaOf(planning, entity, scope, planning.method.intent.words);
  if (!criteria) return [];
  const { selection, explains, rest } = criteria;
  const action: Action = {
    kind: "reorder",
    selection: { ...selection, order: undefined },
    keys,
    field,
  };
  const isPointedAt = targetOf(planning, keys) === entity;
  return [{ action, explains, isPointedAt, idleArguments: rest.length }];
}

/** Each nameless id that finds the child is one less to say where it goes. */
const scorePerId = -0.1;

/** The ways in which a method may move a child from one parent's list to another's. */
export function movesOf({ planning, entity, args, verbWord }: WriteContext): Proposal[] {
  const { storage } = entity;
  if (storage.kind !== "list" || !moveVerbs.has(verbWord)) return [];
  const useful = args.filter(({ words }) => !originWords.has(words[0]));
  const namesParent = ({ words }: Argument): boolean => !!matchEntityName(storage.parent, words);
  const childArgs = useful.filter((argument) => !namesParent(argument));
  return lookupsOf(planning, entity, childArgs).flatMap(({ selection, rest, isTyped, ids }) => {
    const parentArgs = useful.filter(
      (argument) => namesParent(argument) || rest.includes(argument),
    );
    const [parent] = lookupsOf(planning, storage.parent, parentArgs);
    if (!parent || parent.rest.some(({ schema }) => !isInteger(schema))) return [];
    const action: Action = {
      kind: "move",
      selection,
      parent: parent.selection,
      index: parent.rest[0],
    };
    return { action, explains: [], isPointedAt: isTyped, lookupScore: ids.length * scorePerId };
  });
}

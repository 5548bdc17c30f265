import { soleKey, type Entity } from "../../model/entities/entity.js";
import { passwordArguments } from "../../model/methods/methods.js";
import { isSameType } from "../../schema/compatibility.js";
import { isBoolean, isInteger, isNumber, isString, itemOf } from "../../schema/fields.js";
import { kindOf, wrapperOf } from "../../schema/ids.js";
import type { Planning } from "../arguments/naming.js";
import {
  constant,
  type Action,
  type Answer,
  type Operation,
  type Selection,
} from "../operation.js";
import { answerOf } from "./answers.js";

/** A write to an entity, before its answer is planned. */
export interface Write extends Pick<
  Operation,
  "action" | "each" | "removeOthers" | "swap" | "password" | "rules"
> {
  readonly entity: Entity;
}

/** The records that an answer lists after a write: the written one's siblings. */
function siblingsOf(entity: Entity, action: Action): Selection {
  const picked =
    action.kind === "insert" ? action.parent : "selection" in action ? action.selection : undefined;
  return {
    ...picked,
    entity,
    conditions: picked?.conditions.filter(({ owner }) => owner !== entity) ?? [],
    roles: undefined,
  };
}

/** What a write answers with: the record, the new list, the id, the new number, or `true`. */
function writeAnswer(planning: Planning, { entity, action, each }: Write): Answer {
  const { payload } = planning.method.form;
  const key = soleKey(entity) ?? entity.title;
  const isMany = !!each || ("isMany" in action && !!action.isMany);
  const changed = action.kind === "update" ? action.assignments[0] : undefined;
  const isItsField =
    changed &&
    isSameType(changed.field.schema, payload) &&
    (isBoolean(payload)
      ? changed.mode === "flip"
      : changed.mode !== "set" || !isNumber(payload) || entity.storage.kind === "value");
  if (isItsField && !isMany && !(key && isString(payload) && isSameType(key.schema, payload)))
    return { from: "record", entity, field: changed.field };
  if (isBoolean(payload)) return { from: "source", source: constant(true) };
  if (isMany && isInteger(payload)) return { from: "written" };
  const isKey =
    key &&
    (isSameType(payload, key.schema) ||
      (action.kind === "insert" &&
        isString(payload) &&
        !wrapperOf(payload) &&
        kindOf(key.schema) === "guid"));
  if (isKey && (entity.key.length > 0 || action.kind === "remove"))
    return { from: "record", entity, field: key };
  const keys = itemOf(payload);
  if (isMany && key && keys && isSameType(keys, key.schema))
    return { from: "list", item: { from: "record", entity, field: key } };
  const list = entity.storage.kind === "value" ? undefined : siblingsOf(entity, action);
  return answerOf(payload, [], {
    planning,
    subject: entity,
    list,
    listsWritten: !!each && action.kind !== "remove",
  });
}

/** The word for what a write does. */
function behaviourOf(action: Action): string {
  if (action.kind === "update") return action.orInsert ? "save" : "update";
  return action.kind === "insert" ? "create" : action.kind === "remove" ? "delete" : "update";
}

/** The operation of a chosen write. */
export function writeOperation(planning: Planning, write: Write, reason: string): Operation {
  const { model, method } = planning;
  const { action, each, removeOthers, swap, entity, rules } = write;
  const password =
    entity === model.users?.entity && action.kind !== "remove" && !each
      ? (passwordArguments(method)[0] ?? write.password)
      : undefined;
  return {
    method,
    behaviour: behaviourOf(action),
    action,
    each,
    removeOthers,
    swap,
    password,
    answer: writeAnswer(planning, write),
    reason,
    rules,
  };
}

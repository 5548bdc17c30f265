import type { Schema } from "@aesop/sdk";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { passwordArguments } from "../../model/methods/methods.js";
import { RuleSet } from "../../model/rules.js";
import { isSameType } from "../../schema/compatibility.js";
import {
  isBoolean,
  isInteger,
  isNumber,
  isString,
  itemOf,
  type Field,
} from "../../schema/fields.js";
import { kindOf, wrapperOf } from "../../schema/ids.js";
import type { Planning } from "../arguments/naming.js";
import type { Action } from "../operation/action.js";
import type { Answer } from "../operation/answer.js";
import type { Operation } from "../operation/operation.js";
import type { Selection } from "../operation/selection.js";
import { answerOf } from "./answers.js";
import { trueAnswer } from "./simple-answers.js";

/** A write to an entity, before its answer is planned. */
export interface Write extends Pick<
  Operation,
  "action" | "each" | "removeOthers" | "swap" | "password" | "rules"
> {
  readonly entity: Entity;
}

/** The records that an answer lists after a write: the written one's siblings. */
function siblingsOf(entity: Entity, action: Action): Selection {
  const found = "selection" in action ? action.selection : undefined;
  const scope = action.kind === "insert" ? action.parent : found;
  const conditions = scope?.conditions.filter(({ owner }) => owner !== entity) ?? [];
  return { ...scope, entity, conditions, roles: undefined };
}

/** A write, with whether it reaches many records, and the key or else the title of each. */
interface Written extends Write {
  readonly isMany: boolean;
  readonly key?: Field;
}

/** What a write answers with, where its result is a plain value or a list of them. */
const plainAnswers = new RuleSet<[Schema, Written], Answer | undefined | false>("answerWrite", {
  // The changed field's new value: `toggle: Id -> bool`, `restock: Id * int -> int`. After a plain
  // set, a flag or a number is likelier to tell of success, and text to be the key.
  changedField: (payload, { entity, action, isMany, key }) => {
    const changed = action.kind === "update" && !isMany ? action.assignments[0] : undefined;
    if (!changed || !isSameType(changed.field.schema, payload)) return undefined;
    const { mode, field } = changed;
    if (isBoolean(payload) && mode !== "flip") return undefined;
    if (isNumber(payload) && mode === "set" && entity.storage.kind !== "value") return undefined;
    const mayBeKey = key && isString(payload) && isSameType(key.schema, payload);
    return !mayBeKey && { from: "record", entity, field };
  },
  // Any other flag says that it has worked.
  success: (payload) => isBoolean(payload) && trueAnswer,
  // A number, after a write to many, says how many: `clearCompleted: unit -> int`.
  count: (payload, { isMany }) => isMany && isInteger(payload) && { from: "written" },
  // The record's key, of which a new `Guid` may come as text: `addTodo: string -> TodoId`.
  key: (payload, { entity, action, key }) => {
    if (!key || (entity.key.length === 0 && action.kind !== "remove")) return undefined;
    const isNewGuid = action.kind === "insert" && kindOf(key.schema) === "guid";
    const fits =
      isSameType(payload, key.schema) || (isNewGuid && isString(payload) && !wrapperOf(payload));
    return fits && { from: "record", entity, field: key };
  },
  // The keys of all that were written: `addTodos: string list -> TodoId list`.
  keys: (payload, { entity, isMany, key }) => {
    const item = itemOf(payload);
    const fits = isMany && key && item && isSameType(item, key.schema);
    return fits && { from: "list", item: { from: "record", entity, field: key } };
  },
});

/** What a write answers with: a plain value, else the record or the list that it is in. */
function writeAnswer(planning: Planning, write: Write): Answer {
  const { payload } = planning.method.form;
  const { entity, action, each } = write;
  const isMany = !!each || ("isMany" in action && !!action.isMany);
  const list = entity.storage.kind === "value" ? undefined : siblingsOf(entity, action);
  const listsWritten = !!each && action.kind !== "remove";
  return (
    plainAnswers.first(payload, { ...write, isMany, key: soleKey(entity) ?? entity.title }) ??
    answerOf(payload, [], { planning, subject: entity, list, listsWritten })
  );
}

/** The word for what a write does. */
function behaviourOf(action: Action): string {
  if (action.kind === "insert") return "create";
  if (action.kind === "remove") return "delete";
  return action.kind === "update" && action.orInsert ? "save" : "update";
}

/** The operation of a chosen write. */
export function writeOperation(planning: Planning, write: Write, reason: string): Operation {
  const { model, method } = planning;
  const { action, each, removeOthers, swap, entity, rules } = write;
  const password =
    entity === model.users?.entity && action.kind !== "remove" && !each
      ? (passwordArguments(method)[0] ?? write.password)
      : undefined;
  const behaviour = behaviourOf(action);
  const answer = writeAnswer(planning, write);
  return { method, behaviour, action, each, removeOthers, swap, password, answer, reason, rules };
}

import { isData } from "../../model/methods/arguments.js";
import type { Method } from "../../model/methods/methods.js";
import type { SessionRole } from "../../model/methods/sessions.js";
import type { Model } from "../../model/model.js";
import { isSameType } from "../../schema/compatibility.js";
import { recordOf } from "../../schema/fields.js";
import { startLookup } from "../arguments/lookups.js";
import type { NextValue } from "../operation/action.js";
import { fakeAnswer } from "../operation/answer.js";
import type { Operation } from "../operation/operation.js";
import { sessionOperation } from "../writes/sessions.js";
import {
  hintedWords,
  hintReason,
  refusal,
  renamedArguments,
  type RecordHint,
} from "./hint-fields.js";
import { hintedRead } from "./hinted-reads.js";
import { hintedWrite } from "./hinted-writes.js";

/** What a user has said that an endpoint does. */
export type HintData =
  | RecordHint
  | { readonly kind: "remember"; readonly getter: string; readonly next?: NextValue }
  | { readonly kind: "session"; readonly role: SessionRole }
  | { readonly kind: "fake" };

function rememberOperation(
  model: Model,
  method: Method,
  getter: string,
  next?: NextValue,
): Operation {
  const entity = model.entities.find(
    ({ storage, name }) => storage.kind === "value" && name === getter,
  );
  if (entity?.storage.kind !== "value")
    throw refusal(
      method,
      `${getter} is no getter of a value. For a stored record, use hint.update.`,
    );
  const lookup = startLookup(entity, method.args.filter(isData));
  const isAnswered = isSameType(method.form.payload, entity.storage.getter.form.payload);
  if (!lookup) throw refusal(method, `it does not take the arguments of ${getter}.`);
  if (!isAnswered && !next)
    throw refusal(
      method,
      `its result is not that of ${getter}. Give a function that makes the new value.`,
    );
  const answer = isAnswered
    ? ({
        from: "record",
        entity,
        field: entity.storage.isBoxed ? entity.fields[0] : undefined,
      } as const)
    : fakeAnswer;
  return {
    method,
    behaviour: "update",
    action: { kind: "remember", selection: lookup.selection, next },
    answer,
    reason: hintReason,
  };
}

function recordOperation(model: Model, method: Method, hint: RecordHint): Operation {
  const entity = model.links.shownBy(hint.schema).find(({ storage }) => storage.kind !== "value");
  if (!entity) {
    const type = recordOf(hint.schema)?.name ?? "its type";
    throw refusal(
      method,
      `no collection holds ${type}. Give the hint to createMock, or add defineCollection(schema, { name }).`,
    );
  }
  const planning = { model, method, declaredWords: hintedWords(method, entity) };
  const build = ["create", "update", "remove"].includes(hint.kind) ? hintedWrite : hintedRead;
  const operation = build(planning, entity, renamedArguments(planning, entity, hint.args), hint);
  if (typeof operation !== "string") return operation;
  throw refusal(
    method,
    `${operation}. \`args\` can name the field of each value, or pass over one with null.`,
  );
}

function operationFor(model: Model, method: Method, hint: HintData): Operation {
  if (hint.kind === "fake")
    return {
      method,
      behaviour: "fake",
      action: { kind: "none" },
      answer: fakeAnswer,
      reason: hintReason,
    };
  if (hint.kind === "remember") return rememberOperation(model, method, hint.getter, hint.next);
  if (hint.kind !== "session") return recordOperation(model, method, hint);
  const operation = sessionOperation({ model, method }, hint.role);
  if (!operation) throw refusal(method, "no argument is a password.");
  return operation;
}

/** The operation that a hint stands for. Throws if the method's types do not allow it. */
export function hintedOperation(model: Model, method: Method, hint: HintData): Operation {
  return {
    ...operationFor(model, method, hint),
    decidedBy: "hint",
    reason: hintReason,
    rules: undefined,
  };
}

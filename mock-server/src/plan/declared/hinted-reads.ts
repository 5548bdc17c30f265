// A hint says which records a method reads, so only its arguments and its answer are left to plan.
import type { Entity } from "../../model/entities/entity.js";
import type { Argument } from "../../model/methods/arguments.js";
import { isNumber } from "../../schema/fields.js";
import { criteriaOf } from "../arguments/criteria.js";
import { lookupsOf, startLookup } from "../arguments/lookups.js";
import type { Planning } from "../arguments/naming.js";
import { leavesOf, type Answer } from "../operation/answer.js";
import type { Operation } from "../operation/operation.js";
import type { Selection } from "../operation/selection.js";
import { listCandidate, recordCandidate, type ReadCandidate } from "../reads/candidates.js";
import { readOperation } from "../reads/reads.js";
import { hintReason, withHint, type RecordHint } from "./hint-fields.js";

function hintedCount(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  hint: RecordHint,
): Operation | string {
  const { method } = planning;
  const criteria = criteriaOf(planning, entity, args, []);
  if (!criteria || !isNumber(method.form.payload)) return "its result is no number";
  const selection = withHint(planning, criteria.selection, hint);
  const answer = { from: "aggregate", aggregate: { selection, measure: "count" } } as const;
  return { method, behaviour: "count", action: { kind: "none" }, answer, reason: hintReason };
}

/** The operation of `hint.list`, `hint.get` or `hint.count`, or why the method's types do not allow it. */
export function hintedRead(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  hint: RecordHint,
): Operation | string {
  if (hint.kind === "count") return hintedCount(planning, entity, args, hint);
  const { method } = planning;
  const narrow = (selection: Selection): Selection => withHint(planning, selection, hint);
  const showing = (part: Answer["from"], read: ReadCandidate | undefined): Operation | string =>
    read && leavesOf(read.answer).some(({ from }) => from === part)
      ? readOperation(method, read, hintReason)
      : `its result does not show ${entity.name}`;
  if (hint.kind === "list") return showing("list", listCandidate(planning, entity, args, narrow));

  const lookup =
    args.length === 0
      ? startLookup(entity, args)
      : lookupsOf(planning, entity, args, { byAnyField: true, forRead: true })[0];
  if (!lookup) return `no argument picks a ${entity.name}`;
  return showing(
    "record",
    recordCandidate(planning, { ...lookup, selection: narrow(lookup.selection) }, true),
  );
}

// A hint says which write a method is, so only its arguments are left to bind.
import type { Entity } from "../../model/entities/entity.js";
import { describeArgument, type Argument } from "../../model/methods/arguments.js";
import { writeOperation, type Write } from "../answers/write-answers.js";
import { asReplacement, batchesOf, withoutLeadingToken, type Batch } from "../arguments/batches.js";
import { assignmentsOf, writableFields } from "../arguments/binding.js";
import { criteriaOf, selectionToWrite } from "../arguments/criteria.js";
import { swappableIds, type Lookup } from "../arguments/key-lookups.js";
import { isByReference, lookupsOf, startLookup } from "../arguments/lookups.js";
import { firstDropped, matchByName, matchByOrder } from "../arguments/matching.js";
import { explainingWords, isRecordOf, type Planning } from "../arguments/naming.js";
import { insertFrom, parentLookups } from "../arguments/new-record.js";
import type { Operation } from "../operation/operation.js";
import { fixedChanges, hintReason, withHint, type RecordHint } from "./hint-fields.js";
import { hintedAbsence, withInsertDetails } from "./hinted-details.js";

/** A write, or why the arguments do not allow it. */
type Attempt = Omit<Write, "entity"> | string;

type Bind = (
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  hint: RecordHint,
) => Attempt[];

const wouldDrop = (dropped: Argument | undefined): string | undefined =>
  dropped && `it would drop ${describeArgument(dropped)}`;

/** Lookups, the likeliest first. */
const inOrder = <T extends Lookup | undefined>(lookups: readonly T[]): T[] =>
  lookups.toSorted((left, right) => (right?.bonus ?? 0) - (left?.bonus ?? 0));

const bindCreate: Bind = (planning, entity, args, hint) =>
  inOrder(parentLookups(planning, entity, args)).map((parent) => {
    const { insert, dropped, password, given } = insertFrom(planning, entity, args, parent);

    const unused = given === 0 ? (parent?.rest ?? args)[0] : undefined;
    return (
      wouldDrop(dropped ?? unused) ?? {
        action: withInsertDetails(planning, insert, hint),
        password,
      }
    );
  });

const bindUpdate: Bind = (planning, entity, given, hint) => {
  const args = asReplacement(planning, entity, given) ?? given;
  const fixed = fixedChanges(planning, entity, hint);
  const fields = writableFields(planning, entity).filter(
    (field) => !entity.key.includes(field) && !fixed.some((each) => each.field === field),
  );
  const all = args.length === 0 ? startLookup(entity, args) : undefined;
  const lookups = all
    ? [all]
    : lookupsOf(planning, entity, args, { byAnyField: fixed.length > 0, forRead: false });
  return inOrder(lookups).map((lookup) => {
    const named = matchByName(planning, entity, lookup.rest, fields);
    const { bound, rest } =
      fixed.length > 0 ? named : matchByOrder(planning, entity, named, fields);
    const assignments = [...assignmentsOf(bound), ...fixed];
    const objection = wouldDrop(firstDropped(planning, entity, rest, Infinity, false));
    if (objection ?? assignments.length === 0) return objection ?? "it would change nothing";
    const selection = withHint(planning, lookup.selection, hint);
    const onAbsent = hintedAbsence(planning.method, hint);
    return { action: { kind: "update", selection, assignments, onAbsent, isMany: !!all } };
  });
};

const bindRemove: Bind = (planning, entity, args, hint) => {
  const lookups = lookupsOf(planning, entity, args, { byAnyField: true, forRead: false }).filter(
    (lookup) => !isByReference(lookup),
  );
  if (lookups.length === 0) {
    const criteria = criteriaOf(planning, entity, args, explainingWords(planning));
    const all = criteria && selectionToWrite(criteria);
    return all
      ? [{ action: { kind: "remove", selection: withHint(planning, all, hint), isMany: true } }]
      : [];
  }
  const unusedBy = ({ rest }: Lookup): Argument[] =>
    rest.filter(({ holder }) => !isRecordOf(planning, entity, holder));
  return inOrder(lookups)
    .sort((left, right) => unusedBy(left).length - unusedBy(right).length)
    .map((lookup) => {
      const action = {
        kind: "remove",
        selection: withHint(planning, lookup.selection, hint),
      } as const;
      const dropped = firstDropped(planning, entity, unusedBy(lookup), 2, false);
      return wouldDrop(dropped) ?? { action, swap: swappableIds(lookup.ids) };
    });
};

/** The operation of `hint.create`, `hint.update` or `hint.remove`, or why the arguments do not allow it. */
export function hintedWrite(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  hint: RecordHint,
): Operation | string {
  const bind =
    hint.kind === "create" ? bindCreate : hint.kind === "update" ? bindUpdate : bindRemove;
  const tokenless = withoutLeadingToken(planning, args);
  // The arguments count as they are, else for each item of a list, else without a first token.
  const forms: Partial<Batch>[] = [
    {},
    ...batchesOf(planning, entity, args),
    ...(tokenless ? [{ args: tokenless }] : []),
  ];
  let objection: string | undefined;
  for (const form of forms) {
    for (const attempt of bind(planning, entity, form.args ?? args, hint)) {
      if (typeof attempt !== "string")
        return writeOperation(planning, { ...attempt, entity, each: form.each }, hintReason);
      objection ??= attempt;
    }
  }
  return objection ?? `no argument picks a ${entity.name}`;
}

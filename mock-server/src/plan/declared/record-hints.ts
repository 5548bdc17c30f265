import type { Schema } from "@aesop/sdk";
import type { Verb } from "../../language/verbs.js";
import type { Entity } from "../../model/entities/entity.js";
import { describeArgument, type Argument } from "../../model/methods/arguments.js";
import type { Method } from "../../model/methods/methods.js";
import type { Model } from "../../model/model.js";
import { isNumber, nameOf, recordOf, type Field } from "../../schema/fields.js";
import { leavesOf } from "../answers/answers.js";
import { argumentsFor, writableFields } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { lookupsOf, openLookup } from "../arguments/lookups.js";
import { firstDropped, matchByName, matchByOrder } from "../arguments/matching.js";
import type { Planning } from "../arguments/naming.js";
import {
  constant,
  type Assignment,
  type Condition,
  type Operation,
  type Selection,
} from "../operation.js";
import { listCandidate, recordCandidate } from "../reads/candidates.js";
import { readOperation } from "../reads/reads.js";
import { assignmentsOf, insertsOf } from "../writes/inserts.js";
import type { WriteCandidate } from "../writes/ranking.js";
import { removalsOf } from "../writes/removals.js";
import { candidatesFor, writeOperation, type FindCandidates } from "../writes/writes.js";

type Fields = Readonly<Record<string, unknown>>;

/** A hint about some records. */
export interface RecordHint {
  readonly kind: "list" | "get" | "count" | "create" | "update" | "remove";
  readonly schema: Schema;
  readonly args?: readonly (string | null)[];
  readonly where?: Fields;
  readonly orderBy?: string;
  readonly descending?: boolean;
  readonly limit?: number;
  readonly set?: Fields;
  readonly add?: Fields;
}

/** Why a method with a hint does what it does. */
export const reason = "A hint says so.";

/** The error for a hint that does not fit its method. */
export function refusal({ label }: Method, problem: string): TypeError {
  return new TypeError(`The hint for ${label} cannot be followed: ${problem}`);
}

function fieldNamed({ method }: Planning, entity: Entity, name: string): Field {
  const field = entity.fields.find((each) => nameOf(each) === name);
  if (field) return field;
  throw refusal(
    method,
    `${entity.name} has no "${name}". Use one of: ${entity.fields.map(nameOf).join(", ")}.`,
  );
}

/** The arguments under the names that a hint gives them; `null` leaves one out. */
function renamedArguments(
  planning: Planning,
  entity: Entity,
  names: RecordHint["args"] = [],
): Argument[] {
  const args = argumentsFor(planning, entity);
  if (names.length > args.length)
    throw refusal(planning.method, `\`args\` has ${names.length} names for ${args.length} values.`);
  return args.flatMap((argument, index) => {
    const name = names[index];
    if (name === undefined) return argument;
    return name === null
      ? []
      : {
          ...argument,
          words: fieldNamed(planning, entity, name).pathWords,
          outer: [],
          isNamed: true,
          isParent: false,
        };
  });
}

function narrowing(
  planning: Planning,
  entity: Entity,
  hint: RecordHint,
): (selection: Selection) => Selection {
  const conditions = Object.entries(hint.where ?? {}).map(([name, value]): Condition => ({
    owner: entity,
    fields: [fieldNamed(planning, entity, name)],
    test: "is",
    source: constant(value),
    isStrict: true,
  }));
  const field = hint.orderBy === undefined ? undefined : fieldNamed(planning, entity, hint.orderBy);
  const order = (field ?? hint.descending) ? { field, descending: !!hint.descending } : undefined;
  return (selection) => ({
    ...selection,
    conditions: [...selection.conditions, ...conditions],
    order: order ?? selection.order,
    limit: hint.limit,
  });
}

function fixedChanges(planning: Planning, entity: Entity, hint: RecordHint): Assignment[] {
  return (["set", "add"] as const).flatMap((mode) =>
    Object.entries(hint[mode] ?? {}).map(([name, value]) => ({
      field: fieldNamed(planning, entity, name),
      mode,
      source: constant(value),
    })),
  );
}

function updates(hint: RecordHint): FindCandidates {
  return (planning, entity, args) => {
    const fixed = fixedChanges(planning, entity, hint);
    const fields = writableFields(planning, entity).filter(
      (field) => !entity.key.includes(field) && !fixed.some((each) => each.field === field),
    );
    const all = args.length === 0 ? openLookup(entity, args) : undefined;
    return (all ? [all] : lookupsOf(planning, entity, args, fixed.length > 0)).map(
      (lookup): WriteCandidate => {
        const named = matchByName(planning, entity, lookup.rest, fields);
        const { bound, rest } =
          fixed.length > 0 ? named : matchByOrder(planning, entity, named, fields);
        const assignments = [...assignmentsOf(bound), ...fixed];
        const dropped = firstDropped(planning, entity, rest, Infinity, false);
        const action = {
          kind: "update",
          selection: lookup.selection,
          assignments,
          isMany: !!all,
        } as const;
        const objection = dropped
          ? `it would drop ${describeArgument(dropped)}`
          : assignments.length === 0
            ? "it would change nothing"
            : undefined;
        return {
          action,
          entity,
          args,
          explains: [],
          isPointedAt: true,
          bonus: lookup.bonus,
          objection,
        };
      },
    );
  };
}

function hintedWrite(
  planning: Planning,
  entity: Entity,
  args: Argument[],
  hint: RecordHint,
): Operation | string {
  const find: FindCandidates =
    hint.kind === "update"
      ? updates(hint)
      : (...given) => (hint.kind === "create" ? insertsOf : removalsOf)(...given, true);
  const candidates = candidatesFor(planning, entity, find, args).sort(
    (left, right) => right.bonus - left.bonus,
  );
  const best = candidates.find(({ objection }) => objection === undefined);
  if (!best) return candidates[0]?.objection ?? `no argument picks a ${entity.name}`;
  const { action } = best;
  const fixed = fixedChanges(planning, entity, hint);
  const adjusted =
    action.kind === "insert"
      ? { ...action, assignments: [...action.assignments, ...fixed] }
      : action.kind === "update" || action.kind === "remove"
        ? { ...action, selection: narrowing(planning, entity, hint)(action.selection) }
        : action;
  return writeOperation(planning, { ...best, action: adjusted }, reason);
}

function hintedRead(
  planning: Planning,
  entity: Entity,
  args: Argument[],
  hint: RecordHint,
): Operation | string {
  const { method } = planning;
  const narrow = narrowing(planning, entity, hint);
  if (hint.kind === "count") {
    const criteria = criteriaOf(planning, entity, args, []);
    const aggregate =
      criteria && ({ selection: narrow(criteria.selection), measure: "count" } as const);
    const isFigure = isNumber(method.form.payload);
    return aggregate && isFigure
      ? {
          method,
          behaviour: "count",
          action: { kind: "none" },
          answer: { from: "aggregate", aggregate },
          reason,
        }
      : "its result is no number";
  }
  const [lookup] =
    hint.kind === "get"
      ? args.length === 0
        ? [openLookup(entity, args)]
        : lookupsOf(planning, entity, args, true)
      : [];
  const read =
    hint.kind === "list"
      ? listCandidate(planning, entity, args, narrow)
      : lookup &&
        recordCandidate(planning, { ...lookup, selection: narrow(lookup.selection) }, true);
  const isShown =
    read &&
    leavesOf(read.answer).some(({ from }) => from === (hint.kind === "list" ? "list" : "record"));
  return isShown
    ? readOperation(method, read, reason)
    : hint.kind === "get" && !lookup
      ? `no argument picks a ${entity.name}`
      : `its result does not show ${entity.name}`;
}

const verbOf: Record<RecordHint["kind"], Verb> = {
  list: "read",
  get: "read",
  count: "count",
  create: "create",
  update: "update",
  remove: "delete",
};

/** What a method does that a hint ties to some records. */
export function recordOperation(model: Model, original: Method, hint: RecordHint): Operation {
  const [entity] = model.links
    .shownBy(hint.schema)
    .filter(({ storage }) => storage.kind !== "value");
  if (!entity)
    throw refusal(
      original,
      `no collection holds ${recordOf(hint.schema)?.name ?? "its type"}. Give the hint to createMock, or add defineCollection(schema, { name }).`,
    );
  // The hint speaks in place of the name, of which only what explains an argument still counts.
  const words = original.intent.words.filter(
    (word) =>
      /^(by|pages?|paged|between|range|month|year)$/.test(word) ||
      original.intent.by.includes(word),
  );
  const verb =
    hint.kind === "list" && original.intent.verb === "search" ? "search" : verbOf[hint.kind];
  const method = {
    ...original,
    intent: {
      ...original.intent,
      verb,
      verbWord: "",
      words: [...(entity.nouns[0] ?? []), ...words],
    },
  };
  const planning = { model, method };
  const plan = ["create", "update", "remove"].includes(hint.kind) ? hintedWrite : hintedRead;
  const operation = plan(planning, entity, renamedArguments(planning, entity, hint.args), hint);
  if (typeof operation !== "string") return { ...operation, method: original };
  throw refusal(
    original,
    `${operation}. \`args\` can name the field of each value, or pass over one with null.`,
  );
}

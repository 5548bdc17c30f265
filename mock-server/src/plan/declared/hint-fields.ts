// Applies the fields that a hint names to the arguments, selection and record of its method.
import type { Schema } from "@aesop/sdk";
import { argumentMarkers } from "../../language/verbs.js";
import type { Entity } from "../../model/entities/entity.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Method } from "../../model/methods/methods.js";
import { nameOf, type Field } from "../../schema/fields.js";
import { argumentsFor } from "../arguments/binding.js";
import type { Planning } from "../arguments/naming.js";
import type { Assignment, OnDuplicate } from "../operation/action.js";
import { constant, type Condition, type Selection } from "../operation/selection.js";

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
  readonly onDuplicate?: OnDuplicate;
  readonly origins?: Readonly<Record<string, string | undefined>>;
  readonly patch?: boolean;
}

/** The error for a hint that does not fit its method. */
export function refusal({ label }: Method, problem: string): TypeError {
  return new TypeError(`The hint for ${label} cannot be followed: ${problem}`);
}

/** The field that a hint names. Throws if the entity has none. */
export function fieldNamed({ method }: Planning, entity: Entity, name: string): Field {
  const field = entity.fields.find((each) => nameOf(each) === name);
  if (field) return field;
  throw refusal(
    method,
    `${entity.name} has no "${name}". Use one of: ${entity.fields.map(nameOf).join(", ")}.`,
  );
}

/** The arguments under the names that a hint gives them; `null` leaves one out. */
export function renamedArguments(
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

/** A selection with the conditions, order and limit of a hint. */
export function withHint(planning: Planning, selection: Selection, hint: RecordHint): Selection {
  const { entity } = selection;
  const conditions = Object.entries(hint.where ?? {}).map(([name, value]): Condition => ({
    owner: entity,
    fields: [fieldNamed(planning, entity, name)],
    test: "is",
    source: constant(value),
    isStrict: true,
  }));
  const field = hint.orderBy === undefined ? undefined : fieldNamed(planning, entity, hint.orderBy);
  const order = (field ?? hint.descending) ? { field, descending: !!hint.descending } : undefined;
  return {
    ...selection,
    conditions: [...selection.conditions, ...conditions],
    order: order ?? selection.order,
    limit: hint.limit,
  };
}

/** The words that count under a hint: its entity's noun, and those that explain an argument, as `ByCity` does. */
export function hintedWords({ intent }: Method, { nouns: [noun = []] }: Entity): string[] {
  return [
    ...noun,
    ...intent.words.filter((word) => argumentMarkers.has(word) || intent.by.includes(word)),
  ];
}

/** The assignments of a hint's `set` and `add`. */
export function fixedChanges(planning: Planning, entity: Entity, hint: RecordHint): Assignment[] {
  return (["set", "add"] as const).flatMap((mode) =>
    Object.entries(hint[mode] ?? {}).map(([name, value]) => ({
      field: fieldNamed(planning, entity, name),
      mode,
      source: constant(value),
    })),
  );
}

/** Why a method with a hint does what it does. */
export const hintReason = "A hint says so.";

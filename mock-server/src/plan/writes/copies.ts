import type { Entity } from "../../model/entities/entity.js";
import type { Argument } from "../../model/methods/arguments.js";
import { isString } from "../../schema/fields.js";
import { assignmentsOf } from "../arguments/binding.js";
import { lookupsOf } from "../arguments/lookups.js";
import type { Planning } from "../arguments/naming.js";
import type { WriteCandidate } from "./ranking.js";

/** The ways in which a method may add a copy of a record, under the same title or a new one. */
export function copiesOf(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): WriteCandidate[] {
  const { storage, title, key } = entity;
  if (storage.kind !== "table" || !/^(duplicate|clone|copy)$/.test(planning.method.intent.verbWord))
    return [];
  return lookupsOf(planning, entity, args).flatMap((lookup): WriteCandidate[] => {
    const [argument, ...others] = lookup.rest;
    const renaming =
      argument && title && isString(argument.schema) ? [{ argument, field: title }] : [];
    const isClear = argument ? renaming.length > 0 && others.length === 0 : key.length === 1;
    if (!isClear || key.length > 1) return [];
    const action = {
      kind: "insert",
      entity,
      original: lookup.selection,
      assignments: assignmentsOf(renaming),
    } as const;
    return [
      {
        action,
        entity,
        args,
        explains: lookup.explains,
        isPointedAt: lookup.isTyped,
        bonus: lookup.bonus,
      },
    ];
  });
}

import type { Entity } from "../../model/entities/entity.js";
import { isText } from "../../schema/fields.js";
import type { Slot } from "../../model/methods/arguments.js";
import type { Candidate } from "./ranking.js";
import { settings } from "./inserts.js";
import type { Planning } from "../arguments/naming.js";
import { picksOf } from "../arguments/lookups.js";

/** The ways in which a method may add a copy of a record, under the same title or a new one. */
export function copiesOf(planning: Planning, entity: Entity, slots: readonly Slot[]): Candidate[] {
  const { home, title, key } = entity;
  if (home.kind !== "table" || !/^(duplicate|clone|copy)$/.test(planning.method.intent.verbWord))
    return [];
  return picksOf(planning, entity, slots).flatMap((pick): Candidate[] => {
    const [slot, ...others] = pick.rest;
    const renaming = slot && title && isText(slot.schema) ? [{ slot, field: title }] : [];
    const isClear = slot ? renaming.length > 0 && others.length === 0 : key.length === 1;
    if (!isClear || key.length > 1) return [];
    const action = {
      kind: "insert",
      entity,
      original: pick.selection,
      assignments: settings(renaming),
    } as const;
    return [
      {
        action,
        entity,
        slots,
        explains: pick.explains,
        isPointedAt: pick.isTyped,
        bonus: pick.bonus,
      },
    ];
  });
}

import type { Entity } from "../../model/entities/entity.js";
import {
  isFlag,
  isNumber,
  isText,
  isWhole,
  isWithin,
  itemOf,
  partsOf,
  type Field,
} from "../../schema/fields.js";
import { isSameType } from "../../schema/compatibility.js";
import { isOptional, wrapperOf } from "../../schema/ids.js";
import { isPasswordName } from "../../language/nouns.js";
import type { Slot } from "../../model/methods/arguments.js";
import { isSameName } from "../../language/words.js";
import { affinity, fits, linkAt, targetOf, type Binding } from "./binding.js";
import { isRecordOf, namingOf, type Planning } from "./naming.js";

/** Some arguments matched to fields, and those that are left. */
export interface Matching {
  readonly bound: readonly Binding[];
  readonly rest: readonly Slot[];
}

const overlaps = (left: Field, right: Field): boolean =>
  isWithin(left.path, right.path) || isWithin(right.path, left.path);

/** Matches arguments to the fields that their names or types point at, the surest first. */
export function matchByName(
  planning: Planning,
  entity: Entity,
  slots: readonly Slot[],
  fields: readonly Field[],
): Matching {
  const pairs = slots
    .flatMap((slot) =>
      fields.map((field) => ({ slot, field, score: affinity(planning, entity, slot, field) })),
    )
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score);
  const bound: Binding[] = [];
  const unclear = new Set<Slot>();
  const isFree = ({ slot, field }: Binding): boolean =>
    !unclear.has(slot) && !bound.some((each) => each.slot === slot || overlaps(each.field, field));
  for (const pair of pairs) {
    if (!isFree(pair)) continue;
    const equals = pairs.filter((other) => other.score === pair.score && isFree(other));
    const rivalFields = equals.filter(({ slot }) => slot === pair.slot).length;
    const rivalSlots = equals.filter(({ field }) => field === pair.field).length;
    // Two arguments for two like fields go in order. One argument for two could be either.
    if (rivalFields > rivalSlots) unclear.add(pair.slot);
    else bound.push({ slot: pair.slot, field: pair.field });
  }
  return { bound, rest: slots.filter((slot) => !bound.some((each) => each.slot === slot)) };
}

/** Curried arguments have no names, but tend to follow the order of the record's fields. */
export function matchByOrder(
  planning: Planning,
  entity: Entity,
  { bound, rest }: Matching,
  fields: readonly Field[],
): Matching {
  const nameless = rest.filter(({ words }) => words.length === 0);
  // A sign-up has taken its password out already; elsewhere it keeps its place in the order.
  const isMasked = (field: Field): boolean =>
    isPasswordName(field.own) &&
    (planning.model.sessionRoles.has(planning.method) || nameless.length < 2);
  const free = fields.filter(
    (field) => field.path.length === 1 && !bound.some((each) => overlaps(each.field, field)),
  );
  const takes = (slot: Slot, field: Field): boolean => {
    const link = linkAt(planning, entity, field);
    const mayBeKey = !isText(slot.schema) && (isWhole(slot.schema) || !isNumber(slot.schema));
    return (
      isSameType(slot.schema, field.schema) ||
      (!!link && mayBeKey && fits(planning, slot, field, link))
    );
  };
  // Beside a record that gives the fields, a bare value can only be a reference.
  const hasRecord = bound.some(({ slot }) => slot.holder);
  const isLink = (field: Field): boolean => !!linkAt(planning, entity, field);
  const namesTarget = (field: Field): boolean => {
    const link = linkAt(planning, entity, field);
    return !!link && !!namingOf(link.target, planning.method.intent.words);
  };

  const added: Binding[] = [];
  for (const slot of nameless) {
    const open = free.filter(
      (field) => !added.some((each) => each.field === field) && !isMasked(field),
    );
    const exact = open.filter((field) => isSameType(slot.schema, field.schema));
    const same =
      itemOf(slot.schema) && exact.length > 0 ? exact : open.filter((field) => takes(slot, field));
    const references = open.filter(
      (field) => isLink(field) && fits(planning, slot, field, linkAt(planning, entity, field)),
    );
    const alike = nameless.filter(({ schema }) => isSameType(schema, slot.schema));
    const isTitle = alike.length === 1 && entity.title !== undefined && same.includes(entity.title);
    const [reference] =
      [
        references.filter(namesTarget),
        references.filter((field) => !isOptional(field.schema)),
      ].find(({ length }) => length === 1) ?? [];
    const ids = same.filter(
      (each) => isLink(each) || (each.own.at(-1) === "id" && !isOptional(each.schema)),
    );
    const preferred =
      alike.length === 1
        ? (same.find(namesTarget) ??
          (isTitle ? entity.title : ids.length === 1 ? ids[0] : undefined))
        : undefined;
    // A lone value among several fields of its type could be any but the first.
    const isOrdered = nameless.length > 1 || same.length === 1 || same[0] === open[0];
    const next =
      same.find((each) => isOptional(each.schema) || !isOptional(slot.schema)) ?? same[0];
    const field = hasRecord ? reference : (preferred ?? (isOrdered ? next : undefined));
    if (field) added.push({ slot, field });
  }
  return {
    bound: [...bound, ...added],
    rest: rest.filter((slot) => !added.some((each) => each.slot === slot)),
  };
}

/** Whether a wrapped type is passed to so many methods that it must be about the call itself. */
function isCommon({ model }: Planning, { schema }: Slot): boolean {
  const wrapper = wrapperOf(schema);
  const users = model.methods.filter(({ slots }) =>
    slots.some((slot) => wrapperOf(slot.schema) === wrapper),
  );
  return wrapper !== undefined && users.length >= 3;
}

/** The first argument that a write would drop although it means something to the record. */
export function firstDropped(
  planning: Planning,
  entity: Entity,
  rest: readonly Slot[],
  used: number,
  isNew: boolean,
): Slot | undefined {
  const unknown = rest.filter(
    (slot) =>
      slot.isNamed && !isPasswordName(slot.words) && !isRecordOf(planning, entity, slot.holder),
  );
  return rest.find((slot) => {
    const target = targetOf(planning, slot);
    const isOwnId = target === entity || slot.words.join() === "id";
    if (isPasswordName(slot.words)) return entity !== planning.model.caller?.entity;
    if (isOwnId && slot.holder) return false;
    if (partsOf(entity.schema).some(({ own }) => isSameName(own, slot.words))) return true;
    // A record that exists needs no telling whose it is, but a new one would lose its parent.
    if (target)
      return (
        target === entity || (isNew && target !== planning.model.caller?.entity && !slot.isParent)
      );
    if (slot.isNamed)
      return (
        unknown.includes(slot) &&
        unknown.length > used &&
        !slot.isParent &&
        slot.path[1] !== "query"
      );
    return !isOptional(slot.schema) && !isFlag(slot.schema) && !isCommon(planning, slot);
  });
}

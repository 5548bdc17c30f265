import type { Entity } from "../../../model/entities/entity.js";
import {
  caseNamesOf,
  isDate,
  isFlag,
  isNumber,
  isText,
  itemOf,
  type Field,
} from "../../../schema/fields.js";
import { canConvert, isDistinctive, isSameType } from "../../../schema/compatibility.js";
import { isOptional, wrapperOf } from "../../../schema/ids.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { isPasswordName } from "../../../language/nouns.js";
import type { Slot } from "../../../model/methods/arguments.js";
import { namedStates } from "../../../model/entities/states.js";
import { stateVerbs } from "../../../language/verbs.js";
import { canPoint, linkAt, writableFields } from "../../arguments/binding.js";
import { entering, isUndoing, wordsLeft, type Effect, type Remainder } from "./effect.js";
import { settings, wordsAbout } from "../inserts.js";
import { matchByName, matchByOrder } from "../../arguments/matching.js";
import {
  fieldNaming,
  isRecordOf,
  lineageWords,
  namingOf,
  unexplained,
} from "../../arguments/naming.js";

/** The fields for which a lone nameless value may be meant, since the name speaks of them. */
function namedSettings(remainder: Remainder, slot: Slot, fields: readonly Field[]): Effect[] {
  const { planning, entity, slots } = remainder;
  const words = wordsLeft(remainder);
  return fields.flatMap((field): Effect[] => {
    const link = linkAt(planning, entity, field);
    const target =
      link && !link.isMany && canPoint(planning, slot.schema, link)
        ? namingOf(link.target, words)
        : undefined;
    const isBytes =
      !isSameType(slot.schema, field.schema) && isText(slot.schema) && !isDate(field) && !link;
    const fits =
      (canConvert(slot.schema, field.schema) &&
        !(isBytes && caseNamesOf(field.schema).length === 0)) ||
      (!!link && !link.isMany && canPoint(planning, slot.schema, link));
    const naming = fits
      ? (fieldNaming(field, words) ?? (target && { ...target, strength: 1.5 }))
      : undefined;
    if (!naming) return [];
    const assignments = settings([{ slot, field }]);
    return [
      {
        assignments,
        explains: [...naming.words, ...wordsAbout(planning, entity, assignments)],
        rest: slots.filter((each) => each !== slot),
        strength: naming.strength,
      },
    ];
  });
}

/** Fields that are set to the arguments. */
export function settingEffects(remainder: Remainder): Effect[] {
  const { planning, entity, slots } = remainder;
  const { model, method } = planning;
  const isUpdate = hasVerb(method, "update", "save");
  const isValue = entity.home.kind === "value";
  const isAdding = hasVerb(method, "add", "create");
  const isOpen =
    hasVerb(method, "link", "mark", "toggle") ||
    (hasVerb(method, undefined) && !isUndoing(planning) && !stateVerbs.has(method.intent.verbWord));
  if (slots.length === 0 || !(isUpdate || isAdding || isOpen)) return [];

  const id = entity.home.kind === "table" ? entity.home.id : undefined;
  const isHidden = (field: Field): boolean =>
    entity === model.caller?.entity && isPasswordName(field.own);
  const fields = writableFields(planning, entity).filter(
    (field) => field.path[0] !== id && !isHidden(field),
  );
  const named = matchByName(planning, entity, slots, fields);
  const [lone, ...others] = named.rest.filter((slot) => !isPasswordName(slot.words));
  const spoken =
    lone && others.length === 0 && named.bound.length === 0
      ? namedSettings(remainder, lone, fields)
      : [];
  const isSingle = ({ assignments }: Effect): boolean =>
    isUpdate ||
    isOpen ||
    assignments.every(
      ({ field }) =>
        (!itemOf(field.schema) && !isNumber(field.schema)) ||
        (isValue && hasVerb(method, "create")),
    );
  if (spoken.length > 0)
    return spoken
      .filter(isSingle)
      .filter(
        ({ assignments: [first] }) =>
          !isAdding ||
          isValue ||
          isOptional(first?.field.schema ?? entity.schema) ||
          (first && linkAt(planning, entity, first.field)),
      );

  // A move changes where or when a record is, and never its text.
  const isMovable = (field: Field): boolean =>
    !isText(field.schema) ||
    isDate(field) ||
    field.own.at(-1) === "id" ||
    !!linkAt(planning, entity, field);
  const free = fields
    .filter((field) => !entity.key.includes(field) || field === entity.title)
    .filter(
      (field) =>
        !/^(move|reschedule|postpone|reassign)$/.test(method.intent.verbWord) || isMovable(field),
    );
  const isPlain =
    unexplained(method, [...lineageWords(entity, method.intent.words), method.intent.verbWord])
      .length === 0;
  const isListOnly = named.rest.every(
    ({ schema }) =>
      itemOf(schema) && free.filter((field) => isSameType(field.schema, schema)).length === 1,
  );
  const canGuess =
    !isValue &&
    isPlain &&
    (isUpdate || (isOpen && isListOnly)) &&
    (!lone || others.length > 0 || isGuessable(lone, free, entity, method.intent.verbWord));
  const { bound, rest } = canGuess ? matchByOrder(planning, entity, named, free) : named;
  const assignments = settings(bound);
  const namings = bound.flatMap(({ field }) => fieldNaming(field, wordsLeft(remainder)) ?? []);
  const isWhole = bound.some(({ slot }) => isRecordOf(planning, entity, slot.holder));
  const isOfLinks = bound.every(({ field }) => linkAt(planning, entity, field)?.isMany === false);
  const isAllowed =
    isUpdate ||
    (isAdding
      ? (isValue && isWhole) || (!isWhole && isOfLinks)
      : (isValue || !isWhole) && (isValue || bound.every(({ field }) => field !== entity.title)));
  const isTyped =
    isValue &&
    bound.length === 1 &&
    bound.every(({ slot }) => isDistinctive(slot.schema) && !wrapperOf(slot.schema));
  if (
    bound.length === 0 ||
    !isAllowed ||
    (isValue && !isWhole && !isTyped && namings.length === 0 && bound.length < 2)
  )
    return [];
  const states = isUpdate
    ? namedStates(entity, [method.intent.verbWord]).filter(
        ({ field }) => isFlag(field.schema) && !bound.some((each) => each.field === field),
      )
    : [];
  const explains = [
    ...wordsAbout(planning, entity, assignments),
    ...(isTyped ? method.intent.words : []),
  ];
  return [
    {
      assignments: [...assignments, ...states.map((state) => entering(state, true))],
      explains,
      rest,
      strength: Math.max(isTyped ? 1 : 0, ...namings.map(({ strength }) => strength)),
    },
  ];
}

/** Whether a lone nameless value can only be meant for one field. */
function isGuessable(
  slot: Slot,
  fields: readonly Field[],
  { title }: Entity,
  verbWord: string,
): boolean {
  const fitting = fields.filter(
    (field) => field.path.length === 1 && isSameType(field.schema, slot.schema),
  );
  const isFirstDate = /^(reschedule|postpone)$/.test(verbWord) && fitting.some(isDate);
  return (
    isFirstDate ||
    fitting.length === 1 ||
    (title !== undefined && fitting.includes(title) && verbWord !== "set")
  );
}

import { endsInId } from "../../../language/ids.js";
import { isPasswordName } from "../../../language/nouns.js";
import { stateVerbs } from "../../../language/verbs.js";
import type { Entity } from "../../../model/entities/entity.js";
import { lineageWords, matchEntityName, matchFieldName } from "../../../model/entities/naming.js";
import { namedStates } from "../../../model/entities/states.js";
import type { Argument } from "../../../model/methods/arguments.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { canConvert, isDistinctive, isSameType } from "../../../schema/compatibility.js";
import {
  caseNamesOf,
  isBoolean,
  isDate,
  isNumber,
  isString,
  itemOf,
  type Field,
} from "../../../schema/fields.js";
import { isOptional, wrapperOf } from "../../../schema/ids.js";
import { assignmentsOf, canPoint, linkAt, writableFields } from "../../arguments/binding.js";
import { matchByName, matchByOrder } from "../../arguments/matching.js";
import { isRecordOf, unexplained } from "../../arguments/naming.js";
import { wordsAbout } from "../../arguments/new-record.js";
import { entering, isUndoing, wordsLeft, type Effect, type EffectContext } from "./effect.js";

/** The fields for which a lone nameless value may be meant, since the name speaks of them. */
function namedSettings(
  context: EffectContext,
  argument: Argument,
  fields: readonly Field[],
): Effect[] {
  const { planning, entity, args } = context;
  const words = wordsLeft(context);
  return fields.flatMap((field): Effect[] => {
    const link = linkAt(planning, entity, field);
    const target =
      link && !link.isMany && canPoint(planning, argument.schema, link)
        ? matchEntityName(link.target, words)
        : undefined;
    const isBytes =
      !isSameType(argument.schema, field.schema) &&
      isString(argument.schema) &&
      !isDate(field) &&
      !link;
    const fits =
      (canConvert(argument.schema, field.schema) &&
        !(isBytes && caseNamesOf(field.schema).length === 0)) ||
      (!!link && !link.isMany && canPoint(planning, argument.schema, link));
    const match = fits
      ? (matchFieldName(field, words) ?? (target && { ...target, strength: 1.5 }))
      : undefined;
    if (!match) return [];
    const assignments = assignmentsOf([{ argument, field }]);
    return [
      {
        assignments,
        explains: [...match.words, ...wordsAbout(planning, entity, assignments)],
        rest: args.filter((each) => each !== argument),
        strength: match.strength,
      },
    ];
  });
}

/** Fields that are set to the arguments. */
export function settingEffects(context: EffectContext): Effect[] {
  const { planning, entity, args } = context;
  const { model, method } = planning;
  const isUpdate = hasVerb(method, "update", "save");
  const isValue = entity.storage.kind === "value";
  const isAdding = hasVerb(method, "add", "create");
  const isOpen =
    hasVerb(method, "link", "mark", "toggle") ||
    (hasVerb(method, undefined) && !isUndoing(planning) && !stateVerbs.has(method.intent.verbWord));
  if (args.length === 0 || !(isUpdate || isAdding || isOpen)) return [];

  const id = entity.storage.kind === "table" ? entity.storage.id : undefined;
  const isHidden = (field: Field): boolean =>
    entity === model.users?.entity && isPasswordName(field.nameWords);
  const fields = writableFields(planning, entity).filter(
    (field) => field.path[0] !== id && !isHidden(field),
  );
  const named = matchByName(planning, entity, args, fields);
  const [lone, ...others] = named.rest.filter((argument) => !isPasswordName(argument.words));
  const spoken =
    lone && others.length === 0 && named.bound.length === 0
      ? namedSettings(context, lone, fields)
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
    !isString(field.schema) ||
    isDate(field) ||
    endsInId(field.nameWords) ||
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
  const assignments = assignmentsOf(bound);
  const matches = bound.flatMap(({ field }) => matchFieldName(field, wordsLeft(context)) ?? []);
  const isWhole = bound.some(({ argument }) => isRecordOf(planning, entity, argument.holder));
  const isOfLinks = bound.every(({ field }) => linkAt(planning, entity, field)?.isMany === false);
  const isAllowed =
    isUpdate ||
    (isAdding
      ? (isValue && isWhole) || (!isWhole && isOfLinks)
      : (isValue || !isWhole) && (isValue || bound.every(({ field }) => field !== entity.title)));
  const isTyped =
    isValue &&
    bound.length === 1 &&
    bound.every(({ argument }) => isDistinctive(argument.schema) && !wrapperOf(argument.schema));
  if (
    bound.length === 0 ||
    !isAllowed ||
    (isValue && !isWhole && !isTyped && matches.length === 0 && bound.length < 2)
  )
    return [];
  const states = isUpdate
    ? namedStates(entity, [method.intent.verbWord]).filter(
        ({ field }) => isBoolean(field.schema) && !bound.some((each) => each.field === field),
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
      strength: Math.max(isTyped ? 1 : 0, ...matches.map(({ strength }) => strength)),
    },
  ];
}

/** Whether a lone nameless value can only be meant for one field. */
function isGuessable(
  argument: Argument,
  fields: readonly Field[],
  { title }: Entity,
  verbWord: string,
): boolean {
  const fitting = fields.filter(
    (field) => field.path.length === 1 && isSameType(field.schema, argument.schema),
  );
  const isFirstDate = /^(reschedule|postpone)$/.test(verbWord) && fitting.some(isDate);
  return (
    isFirstDate ||
    fitting.length === 1 ||
    (title !== undefined && fitting.includes(title) && verbWord !== "set")
  );
}

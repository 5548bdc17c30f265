import { emptyMapOf, isFlag, isNumber, isText, itemOf } from "../../../schema/fields.js";
import { isSameType } from "../../../schema/compatibility.js";
import { isOptional } from "../../../schema/ids.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { isTelling } from "../../../model/methods/arguments.js";
import { negatedBy } from "../../../model/entities/states.js";
import { canPoint, linkAt, targetOf, writableFields } from "../../arguments/binding.js";
import { isUndoing, withPlainWords, wordsLeft, type Effect, type Remainder } from "./effect.js";
import { wordsAbout } from "../inserts.js";
import { fieldNaming, namingOf } from "../../arguments/naming.js";
import { argument, constant, type Assignment } from "../../operation.js";

const peopleName = /^(members|players|users|participants|attendees|subscribers)$/;

/** A record or a value that joins or leaves one of the record's lists. */
export function membershipEffects(remainder: Remainder): Effect[] {
  const { planning, entity, slots } = remainder;
  const { model, method } = planning;
  const [slot, ...others] = slots;
  const isPut = method.endpoint.http?.method === "PUT" && !(slot && itemOf(slot.schema));
  const isJoining =
    hasVerb(method, "add", "link", "toggle", "delete", "unlink", undefined) ||
    isPut ||
    (hasVerb(method, "create", "mark") && !!slot);
  if (!isJoining || others.length > 0) return [];
  const mode = hasVerb(method, "toggle") ? "toggle" : isUndoing(planning) ? "unlink" : "link";
  const words = withPlainWords(wordsLeft(remainder));

  return entity.fields.flatMap((field): Effect[] => {
    const item = itemOf(field.schema);
    const link = linkAt(planning, entity, field);
    const isHome = model.entities.some(
      ({ home }) =>
        home.kind === "list" && home.parent === entity && home.field.path[0] === field.path[0],
    );
    if (!item || isHome || field.path.length > 2) return [];
    const given = slot && (itemOf(slot.schema) ?? slot.schema);
    const fits = given
      ? link
        ? canPoint(planning, given, link)
        : isSameType(given, item)
      : link
        ? link.target === model.caller?.entity
        : isText(item) && model.sessionRoles.size > 0 && peopleName.test(field.own.join());
    const target = slot && targetOf(planning, slot);
    const naming = fieldNaming(field, words);
    const isTyped = !!link && (target === link.target || !!namingOf(link.target, words));
    // An item can only go in the one list of its type.
    const isOnlyList =
      method.intent.subject.join() === "item" &&
      !namingOf(entity, ["item"]) &&
      entity.fields.filter(({ schema }) => isSameType(schema, field.schema)).length === 1;
    const isJoin = slot ? isOnlyList : hasVerb(method, "link", "unlink");
    // With no verb to go by, a list for a list replaces it.
    const isWhole = hasVerb(method, undefined) && !!slot && !!itemOf(slot.schema);
    // Between users, `Followers` is the other's list, and `Following` is the caller's own.
    const isBetweenUsers =
      !!link &&
      link.target === entity &&
      entity === model.caller?.entity &&
      method.slots.filter(isTelling).length === 1;
    const isWrongSide = isBetweenUsers && /(ers|by)$/.test(field.own.join()) === !!slot;
    const isTitle =
      !!link &&
      !!given &&
      isText(given) &&
      !link.target.key.every(({ schema }) => isText(schema)) &&
      !target;
    if (
      !fits ||
      isWhole ||
      isWrongSide ||
      (isTitle && slot?.isNamed && !namingOf(link.target, slot.words)) ||
      (target && link && target !== link.target) ||
      !(naming ?? (isTyped || isJoin))
    )
      return [];
    const change: Assignment = {
      field,
      mode,
      source: slot ? argument(slot) : { from: link ? "caller" : "callerName" },
    };
    const explains = [...(naming?.words ?? []), ...wordsAbout(planning, entity, [change])];
    return [
      {
        assignments: [change],
        explains: [
          ...explains,
          ...words.filter((word) => negatedBy(word).some((each) => explains.includes(each))),
        ],
        rest: [],
        strength: (naming?.strength ?? 1) + (isTitle ? -1.5 : 0.7),
      },
    ];
  });
}

/** A field that is emptied, as in `removeAvatar` or `clearTags`, or the only flag flipped. */
export function clearingEffects(remainder: Remainder): Effect[] {
  const { planning, entity, slots } = remainder;
  const flags = entity.fields.filter((field) => isFlag(field.schema) && field.path.length === 1);
  const [flag] = flags;
  if (hasVerb(planning.method, "toggle") && flag && flags.length === 1 && slots.length === 0) {
    return [
      {
        assignments: [{ field: flag, mode: "flip", source: constant(null) }],
        explains: [],
        rest: [],
        strength: 0,
      },
    ];
  }
  if (!isUndoing(planning)) return [];
  const words = withPlainWords(wordsLeft(remainder));
  return writableFields(planning, entity).flatMap((field): Effect[] => {
    const link = linkAt(planning, entity, field);
    const [slot, ...others] = slots;
    const isItsTarget =
      slot &&
      link &&
      !link.isMany &&
      others.length === 0 &&
      targetOf(planning, slot) === link.target;
    const naming = fieldNaming(field, words) ?? (link && namingOf(link.target, words));
    const isReset = hasVerb(planning.method, "clear") && isNumber(field.schema);
    const isList =
      itemOf(field.schema) &&
      (hasVerb(planning.method, "clear") || /s$/.test(naming?.words.at(-1) ?? ""));
    const isTable = hasVerb(planning.method, "clear") && !!naming;
    const empty = isOptional(field.schema)
      ? null
      : isList
        ? []
        : isReset
          ? 0
          : isTable
            ? emptyMapOf(field.schema)
            : undefined;
    const isWholeValue =
      entity.home.kind === "value" &&
      hasVerb(planning.method, "clear") &&
      entity.fields.filter(({ schema }) => itemOf(schema)).length <= 1 &&
      (!!itemOf(field.schema) || entity.home.isBoxed || (entity.fields.length === 1 && isReset));
    const isContent =
      /^(clear|empty)$/.test(planning.method.intent.verbWord) &&
      !!itemOf(field.schema) &&
      !!namingOf(entity, planning.method.intent.subject.slice(-1)) &&
      entity.fields.filter(({ schema }) => itemOf(schema)).length === 1;
    if (empty === undefined || (slot && !isItsTarget) || !(naming ?? (isWholeValue || isContent)))
      return [];
    const explains = [...(naming?.words ?? []), ...words.filter((word) => /^un/.test(word))];
    return [
      {
        assignments: [{ field, mode: "set", source: constant(empty) }],
        explains,
        rest: [],
        strength: Math.min(2.4, naming?.strength ?? 0),
      },
    ];
  });
}

import { matchEntityName, matchFieldName } from "../../../model/entities/naming.js";
import { negatedBy } from "../../../model/entities/states.js";
import { isData } from "../../../model/methods/arguments.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { isSameType } from "../../../schema/compatibility.js";
import { emptyMapOf, isBoolean, isNumber, isString, itemOf } from "../../../schema/fields.js";
import { isOptional } from "../../../schema/ids.js";
import { canPoint, linkAt, targetOf, writableFields } from "../../arguments/binding.js";
import { wordsAbout } from "../../arguments/new-record.js";
import { constant, fromArgument, type Assignment } from "../../operation.js";
import { isUndoing, withPlainWords, wordsLeft, type Effect, type EffectContext } from "./effect.js";

const peopleName = /^(members|players|users|participants|attendees|subscribers)$/;

/** A record or a value that joins or leaves one of the record's lists. */
export function membershipEffects(context: EffectContext): Effect[] {
  const { planning, entity, args } = context;
  const { model, method } = planning;
  const [argument, ...others] = args;
  const isPut = method.endpoint.http?.method === "PUT" && !(argument && itemOf(argument.schema));
  const isJoining =
    hasVerb(method, "add", "link", "toggle", "delete", "unlink", undefined) ||
    isPut ||
    (hasVerb(method, "create", "mark") && !!argument);
  if (!isJoining || others.length > 0) return [];
  const mode = hasVerb(method, "toggle") ? "toggle" : isUndoing(planning) ? "unlink" : "link";
  const words = withPlainWords(wordsLeft(context));

  return entity.fields.flatMap((field): Effect[] => {
    const item = itemOf(field.schema);
    const link = linkAt(planning, entity, field);
    const isHome = model.entities.some(
      ({ storage }) =>
        storage.kind === "list" &&
        storage.parent === entity &&
        storage.field.path[0] === field.path[0],
    );
    if (!item || isHome || field.path.length > 2) return [];
    const given = argument && (itemOf(argument.schema) ?? argument.schema);
    const fits = given
      ? link
        ? canPoint(planning, given, link)
        : isSameType(given, item)
      : link
        ? link.target === model.users?.entity
        : isString(item) && model.sessionRoles.size > 0 && peopleName.test(field.nameWords.join());
    const target = argument && targetOf(planning, argument);
    const match = matchFieldName(field, words);
    const isTyped = !!link && (target === link.target || !!matchEntityName(link.target, words));
    // An item can only go in the one list of its type.
    const isOnlyList =
      method.intent.subject.join() === "item" &&
      !matchEntityName(entity, ["item"]) &&
      entity.fields.filter(({ schema }) => isSameType(schema, field.schema)).length === 1;
    const isJoin = argument ? isOnlyList : hasVerb(method, "link", "unlink");
    // With no verb to go by, a list for a list replaces it.
    const isWhole = hasVerb(method, undefined) && !!argument && !!itemOf(argument.schema);
    // Between users, `Followers` is the other's list, and `Following` is the caller's own.
    const isBetweenUsers =
      !!link &&
      link.target === entity &&
      entity === model.users?.entity &&
      method.args.filter(isData).length === 1;
    const isWrongSide = isBetweenUsers && /(ers|by)$/.test(field.nameWords.join()) === !!argument;
    const isTitle =
      !!link &&
      !!given &&
      isString(given) &&
      !link.target.key.every(({ schema }) => isString(schema)) &&
      !target;
    if (
      !fits ||
      isWhole ||
      isWrongSide ||
      (isTitle && argument?.isNamed && !matchEntityName(link.target, argument.words)) ||
      (target && link && target !== link.target) ||
      !(match ?? (isTyped || isJoin))
    )
      return [];
    const change: Assignment = {
      field,
      mode,
      source: argument ? fromArgument(argument) : { from: link ? "caller" : "callerName" },
    };
    const explains = [...(match?.words ?? []), ...wordsAbout(planning, entity, [change])];
    return [
      {
        assignments: [change],
        explains: [
          ...explains,
          ...words.filter((word) => negatedBy(word).some((each) => explains.includes(each))),
        ],
        rest: [],
        strength: (match?.strength ?? 1) + (isTitle ? -1.5 : 0.7),
      },
    ];
  });
}

/** A field that is emptied, as in `removeAvatar` or `clearTags`, or the only flag flipped. */
export function clearingEffects(context: EffectContext): Effect[] {
  const { planning, entity, args } = context;
  const flags = entity.fields.filter((field) => isBoolean(field.schema) && field.path.length === 1);
  const [flag] = flags;
  if (hasVerb(planning.method, "toggle") && flag && flags.length === 1 && args.length === 0) {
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
  const words = withPlainWords(wordsLeft(context));
  return writableFields(planning, entity).flatMap((field): Effect[] => {
    const link = linkAt(planning, entity, field);
    const [argument, ...others] = args;
    const isItsTarget =
      argument &&
      link &&
      !link.isMany &&
      others.length === 0 &&
      targetOf(planning, argument) === link.target;
    const match = matchFieldName(field, words) ?? (link && matchEntityName(link.target, words));
    const isReset = hasVerb(planning.method, "clear") && isNumber(field.schema);
    const isList =
      itemOf(field.schema) &&
      (hasVerb(planning.method, "clear") || /s$/.test(match?.words.at(-1) ?? ""));
    const isTable = hasVerb(planning.method, "clear") && !!match;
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
      entity.storage.kind === "value" &&
      hasVerb(planning.method, "clear") &&
      entity.fields.filter(({ schema }) => itemOf(schema)).length <= 1 &&
      (!!itemOf(field.schema) || entity.storage.isBoxed || (entity.fields.length === 1 && isReset));
    const isContent =
      /^(clear|empty)$/.test(planning.method.intent.verbWord) &&
      !!itemOf(field.schema) &&
      !!matchEntityName(entity, planning.method.intent.subject.slice(-1)) &&
      entity.fields.filter(({ schema }) => itemOf(schema)).length === 1;
    if (
      empty === undefined ||
      (argument && !isItsTarget) ||
      !(match ?? (isWholeValue || isContent))
    )
      return [];
    const explains = [...(match?.words ?? []), ...words.filter((word) => /^un/.test(word))];
    return [
      {
        assignments: [{ field, mode: "set", source: constant(empty) }],
        explains,
        rest: [],
        strength: Math.min(2.4, match?.strength ?? 0),
      },
    ];
  });
}

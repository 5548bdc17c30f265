import { stem } from "../../../language/inflection.js";
import {
  isWithdrawal,
  namedStates,
  statesOf,
  type NamedState,
} from "../../../model/entities/states.js";
import type { Argument } from "../../../model/methods/arguments.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { stagesOf } from "../../../model/methods/progress.js";
import {
  isBoolean,
  isDate,
  isInteger,
  isString,
  partsOf,
  type Field,
} from "../../../schema/fields.js";
import { assignmentsOf, writableFields } from "../../arguments/binding.js";
import { matchByName } from "../../arguments/matching.js";
import { isRecordOf } from "../../arguments/naming.js";
import { constant, fromArgument, type Assignment } from "../../operation.js";
import { entering, wordsLeft, type Effect, type EffectContext } from "./effect.js";

/** The states in a name. In `publishDraft` the verb says where a record goes, and the rest where it was. */
function statesEntered(context: EffectContext): NamedState[] {
  const { entity, planning } = context;
  const { verbWord } = planning.method.intent;
  const named = namedStates(entity, wordsLeft(context));
  const byVerb = wordsLeft(context).includes(verbWord) ? namedStates(entity, [verbWord]) : [];
  const [first] = named;
  // To delete a draft is not to publish it.
  if (hasVerb(planning.method, "delete") && byVerb.length === 0) {
    return verbWord === "remove" && planning.method.intent.preposition === "from"
      ? named
      : named.filter((state) => !isWithdrawal(state) && state.value === true && !state.isNegated);
  }
  if (byVerb.length === 0 || first?.explains.includes(verbWord)) return named;
  const explains = [...new Set([verbWord, ...named.flatMap((state) => state.explains)])];
  return byVerb.map((state) => ({ ...state, explains }));
}

/** `Liked` says that the caller is one of those whom `LikesCount` counts. */
function talliesOf(fields: readonly Field[], { words, isNegated }: NamedState): Assignment[] {
  return fields
    .filter(
      ({ schema, nameWords }) =>
        isInteger(schema) &&
        nameWords
          .filter((word) => word !== "count")
          .map(stem)
          .join() === words.map(stem).join(),
    )
    .map((field) => ({ field, mode: isNegated ? "subtract" : "add", source: constant(1) }));
}

/** The state that the verb or another word names, as in `approveClaim` or `markClaimPaid`. */
export function stateEffects(context: EffectContext): Effect[] {
  const { planning, entity, args } = context;
  const { method } = planning;
  const [first, ...others] = statesEntered(context);
  const isByVerb = first?.explains.includes(method.intent.verbWord);
  const takesRecord = args.some((argument) => isRecordOf(planning, entity, argument.holder));
  // `focusSession` does not say whether the session is on or off, and `saveDraft` saves its record.
  if (
    !first ||
    (!isByVerb &&
      (takesRecord ||
        (hasVerb(method, undefined, "inspect", "create") &&
          !/^(to|as)$/.test(method.intent.preposition ?? ""))))
  )
    return [];
  const states = [
    first,
    ...others.filter(
      (state) => state.explains.join() === first.explains.join() && state.field !== first.field,
    ),
  ];
  const switches = args.filter((argument) => isBoolean(argument.schema) && !argument.holder);
  const [given] = switches.length === 1 ? switches : [];
  const flags = states.filter(({ field }) => isBoolean(field.schema));
  const isTakenBack = hasVerb(method, "delete", "unlink", "clear", "cancel") && !isByVerb;
  if (given ?? hasVerb(planning.method, "toggle")) {
    const [flag] = flags;
    if (!flag || (flag.isNegated && given)) return [];
    const change: Assignment = {
      field: flag.field,
      mode: given ? "set" : "flip",
      source: given ? fromArgument(given) : constant(null),
    };
    return [
      {
        assignments: [change],
        explains: first.explains,
        rest: args.filter((argument) => argument !== given),
        strength: 2.5,
      },
    ];
  }

  const fields = writableFields(planning, entity).filter(
    (field) => !entity.key.includes(field) && field !== entity.title,
  );
  const isOwn = (argument: Argument): boolean =>
    isRecordOf(planning, entity, argument.holder) &&
    planning.model.links.shownBy(argument.holder ?? argument.schema).length > 0;
  const { bound, rest } = matchByName(
    planning,
    entity,
    args.filter((argument) => !isOwn(argument)),
    fields,
  );
  const stamp = states.find(({ field }) => isDate(field))?.field;
  const date = rest.find(
    (argument) => stamp && isDate({ schema: argument.schema, nameWords: argument.words }),
  );
  const reason = rest.find(
    (argument) =>
      isString(argument.schema) &&
      argument !== date &&
      /^(reason|comment|note|message|)$/.test(argument.words.join()),
  );
  const reasonField = fields.find(
    (field) => isString(field.schema) && /reason$/.test(field.nameWords.join()),
  );
  const told = [
    ...bound,
    ...(stamp && date ? [{ argument: date, field: stamp }] : []),
    ...(reason && reasonField ? [{ argument: reason, field: reasonField }] : []),
  ];
  const entered = states
    .filter(({ field }) => !told.some((each) => each.field === field))
    .map((state) => entering(state, state.isNegated === isTakenBack));
  if (entered.length === 0) return [];
  const tallies = isByVerb && flags.length > 0 ? talliesOf(fields, first) : [];
  const assignments = [...entered, ...assignmentsOf(told), ...tallies];
  return [
    {
      assignments,
      explains: first.explains,
      rest: rest.filter((argument) => argument !== date && argument !== reason),
      strength: 2.2 + first.explains.length / 5 + tallies.length,
    },
  ];
}

/** Work that is stopped: its status becomes whichever case says that it has not run to its end. */
export function stopEffects({ entity, args }: EffectContext): Effect[] {
  return partsOf(entity.schema).flatMap((part): Effect[] => {
    const value = stagesOf(part.schema)?.cancelled;
    const field = entity.fields.find(({ path }) => path.join() === part.path.join());
    const explains = entity.nouns.flat();
    return value && field
      ? [{ assignments: [entering({ field, value }, true)], explains, rest: args, strength: 1.5 }]
      : [];
  });
}

function enteringLike({ entity, args }: EffectContext, name: RegExp): Effect[] {
  const state = statesOf(entity).find(({ words }) => name.test(words.join("")));
  return state
    ? [{ assignments: [entering(state, true)], explains: [], rest: args, strength: 1.5 }]
    : [];
}

/** Something that begins: it enters whichever state says that it is under way. */
export function startEffects(context: EffectContext): Effect[] {
  return enteringLike(context, /^(running|progress|active|playing|ongoing|live)$/);
}

/** Something that comes to its end: it enters the state, or gets the time, that says so. */
export function endEffects(context: EffectContext): Effect[] {
  const isEnding = /^(stop|end|finish)$/.test(context.planning.method.intent.verbWord);
  return isEnding
    ? enteringLike(context, /^(end|ended|finished|completed|stopped|closed|over)(time)?$/)
    : [];
}

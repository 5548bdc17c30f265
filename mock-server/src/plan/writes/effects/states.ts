import { isDate, isFlag, isText, isWhole, partsOf, type Field } from "../../../schema/fields.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { stagesOf } from "../../../model/methods/progress.js";
import type { Slot } from "../../../model/methods/arguments.js";
import {
  isWithdrawal,
  namedStates,
  statesOf,
  type NamedState,
} from "../../../model/entities/states.js";
import { stem } from "../../../language/words.js";
import { writableFields } from "../../arguments/binding.js";
import { entering, wordsLeft, type Effect, type Remainder } from "./effect.js";
import { settings } from "../inserts.js";
import { matchByName } from "../../arguments/matching.js";
import { isRecordOf } from "../../arguments/naming.js";
import { argument, constant, type Assignment } from "../../operation.js";

/** The states in a name. In `publishDraft` the verb says where a record goes, and the rest where it was. */
function statesEntered(remainder: Remainder): NamedState[] {
  const { entity, planning } = remainder;
  const { verbWord } = planning.method.intent;
  const named = namedStates(entity, wordsLeft(remainder));
  const byVerb = wordsLeft(remainder).includes(verbWord) ? namedStates(entity, [verbWord]) : [];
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
      ({ schema, own }) =>
        isWhole(schema) &&
        own
          .filter((word) => word !== "count")
          .map(stem)
          .join() === words.map(stem).join(),
    )
    .map((field) => ({ field, mode: isNegated ? "subtract" : "add", source: constant(1) }));
}

/** The state that the verb or another word names, as in `approveClaim` or `markClaimPaid`. */
export function stateEffects(remainder: Remainder): Effect[] {
  const { planning, entity, slots } = remainder;
  const { method } = planning;
  const [first, ...others] = statesEntered(remainder);
  const isByVerb = first?.explains.includes(method.intent.verbWord);
  const takesRecord = slots.some((slot) => isRecordOf(planning, entity, slot.holder));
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
  const switches = slots.filter((slot) => isFlag(slot.schema) && !slot.holder);
  const [given] = switches.length === 1 ? switches : [];
  const flags = states.filter(({ field }) => isFlag(field.schema));
  const isTakenBack = hasVerb(method, "delete", "unlink", "clear", "cancel") && !isByVerb;
  if (given ?? hasVerb(planning.method, "toggle")) {
    const [flag] = flags;
    if (!flag || (flag.isNegated && given)) return [];
    const change: Assignment = {
      field: flag.field,
      mode: given ? "set" : "flip",
      source: given ? argument(given) : constant(null),
    };
    return [
      {
        assignments: [change],
        explains: first.explains,
        rest: slots.filter((slot) => slot !== given),
        strength: 2.5,
      },
    ];
  }

  const fields = writableFields(planning, entity).filter(
    (field) => !entity.key.includes(field) && field !== entity.title,
  );
  const isOwn = (slot: Slot): boolean =>
    isRecordOf(planning, entity, slot.holder) &&
    planning.model.links.shownBy(slot.holder ?? slot.schema).length > 0;
  const { bound, rest } = matchByName(
    planning,
    entity,
    slots.filter((slot) => !isOwn(slot)),
    fields,
  );
  const stamp = states.find(({ field }) => isDate(field))?.field;
  const date = rest.find((slot) => stamp && isDate({ schema: slot.schema, own: slot.words }));
  const reason = rest.find(
    (slot) =>
      isText(slot.schema) &&
      slot !== date &&
      /^(reason|comment|note|message|)$/.test(slot.words.join()),
  );
  const reasonField = fields.find(
    (field) => isText(field.schema) && /reason$/.test(field.own.join()),
  );
  const told = [
    ...bound,
    ...(stamp && date ? [{ slot: date, field: stamp }] : []),
    ...(reason && reasonField ? [{ slot: reason, field: reasonField }] : []),
  ];
  const entered = states
    .filter(({ field }) => !told.some((each) => each.field === field))
    .map((state) => entering(state, state.isNegated === isTakenBack));
  if (entered.length === 0) return [];
  const tallies = isByVerb && flags.length > 0 ? talliesOf(fields, first) : [];
  const assignments = [...entered, ...settings(told), ...tallies];
  return [
    {
      assignments,
      explains: first.explains,
      rest: rest.filter((slot) => slot !== date && slot !== reason),
      strength: 2.2 + first.explains.length / 5 + tallies.length,
    },
  ];
}

/** Work that is stopped: its status becomes whichever case says that it has not run to its end. */
export function stopEffects({ entity, slots }: Remainder): Effect[] {
  return partsOf(entity.schema).flatMap((part): Effect[] => {
    const value = stagesOf(part.schema)?.cancelled;
    const field = entity.fields.find(({ path }) => path.join() === part.path.join());
    const explains = entity.nouns.flat();
    return value && field
      ? [{ assignments: [entering({ field, value }, true)], explains, rest: slots, strength: 1.5 }]
      : [];
  });
}

function enteringLike({ entity, slots }: Remainder, name: RegExp): Effect[] {
  const state = statesOf(entity).find(({ words }) => name.test(words.join("")));
  return state
    ? [{ assignments: [entering(state, true)], explains: [], rest: slots, strength: 1.5 }]
    : [];
}

/** Something that begins: it enters whichever state says that it is under way. */
export function startEffects(remainder: Remainder): Effect[] {
  return enteringLike(remainder, /^(running|progress|active|playing|ongoing|live)$/);
}

/** Something that comes to its end: it enters the state, or gets the time, that says so. */
export function endEffects(remainder: Remainder): Effect[] {
  const isEnding = /^(stop|end|finish)$/.test(remainder.planning.method.intent.verbWord);
  return isEnding
    ? enteringLike(remainder, /^(end|ended|finished|completed|stopped|closed|over)(time)?$/)
    : [];
}

// Effects on a record's state: a flag, the case of a union, or a date that says when it was entered.
import { plainCountWords } from "../../../language/common.js";
import { stem } from "../../../language/inflection.js";
import type { WordList } from "../../../language/word-list.js";
import {
  endedStates,
  endVerbs,
  isRemoveFrom,
  reasonEndings,
  remarkNames,
  statePrepositions,
  underWayStates,
} from "../../../language/write-verbs.js";
import {
  hidesRecord,
  namedStates,
  statesOf,
  type NamedState,
} from "../../../model/entities/states.js";
import type { Argument } from "../../../model/methods/arguments.js";
import { stagesOf } from "../../../model/methods/progress.js";
import { RuleSet } from "../../../model/rules.js";
import { isBoolean, isDate, isInteger, isString, type Field } from "../../../schema/fields.js";
import { assignmentsOf, writableFields } from "../../arguments/binding.js";
import { matchByName, type Matching } from "../../arguments/matching.js";
import { isRecordOf } from "../../arguments/naming.js";
import type { Assignment } from "../../operation/action.js";
import { constant, fromArgument } from "../../operation/selection.js";
import { verbIs, type WriteContext } from "../candidate.js";
import { entering, wordsLeft, type Effect } from "./effect.js";

/** How surely a state is meant. A named one gains for each of its words, and for a tally that it moves. */
const strengths = { switched: 2.5, named: 2.2, perWord: 0.2, perTally: 1, implied: 1.5 };

/** The states in a name. In `publishDraft` the verb says where a record goes, and the rest where it was. */
function statesInName(context: WriteContext): NamedState[] {
  const { planning, entity, verbWord } = context;
  const words = wordsLeft(context);
  const named = namedStates(entity, words);
  const byVerb = words.includes(verbWord) ? namedStates(entity, [verbWord]) : [];
  // A removal only takes a plain flag off: `removeFavorite` does, but `deleteDraft` publishes nothing.
  if (verbIs(context, "delete") && byVerb.length === 0) {
    return isRemoveFrom(verbWord, planning.method.intent.preposition)
      ? named
      : named.filter((state) => !hidesRecord(state) && state.value === true && !state.isNegated);
  }
  if (byVerb.length === 0 || named[0]?.explains.includes(verbWord)) return named;
  const explains = [...new Set([verbWord, ...named.flatMap((state) => state.explains)])];
  return byVerb.map((state) => ({ ...state, explains }));
}

/** The state that the name asks for, then those of other fields that the same words name. */
type AskedStates = readonly [NamedState, ...NamedState[]];

/** The argument that says whether a state is on or off. */
function switchOf({ args }: WriteContext): Argument | undefined {
  const switches = args.filter(({ schema, holder }) => isBoolean(schema) && !holder);
  return switches.length === 1 ? switches[0] : undefined;
}

/** The counts that follow a flag: `LikesCount` goes up when `Liked` is set. */
function talliesOf(fields: readonly Field[], { words, isNegated }: NamedState): Assignment[] {
  const subjectOf = (name: readonly string[]): string =>
    name
      .filter((word) => !plainCountWords.has(word))
      .map(stem)
      .join();
  return fields
    .filter(
      ({ schema, nameWords }) =>
        isInteger(schema) && subjectOf(nameWords) === words.map(stem).join(),
    )
    .map((field) => ({ field, mode: isNegated ? "subtract" : "add", source: constant(1) }));
}

/** The arguments that go with a change of state: fields by name, the date of the change, and its reason. */
function detailsOf(
  { planning, entity, args }: WriteContext,
  states: AskedStates,
  fields: readonly Field[],
): Matching {
  const isStoredRecord = ({ holder }: Argument): boolean =>
    !!holder && planning.model.links.shownBy(holder).includes(entity);
  const given = args.filter((argument) => !isStoredRecord(argument));
  // The title stays as it is. It is still matched, lest its argument go to a field such as `BankName`.
  const { bound: matched } = matchByName(planning, entity, given, fields);
  const bound = matched.filter(({ field }) => field !== entity.title);
  const rest = given.filter((argument) => !bound.some((each) => each.argument === argument));
  const stamp = states.find(({ field }) => isDate(field))?.field;
  const date = stamp && rest.find(({ schema, words }) => isDate({ schema, nameWords: words }));
  const others = rest.filter((argument) => argument !== date);
  const reason = others.find(
    ({ schema, words }) => isString(schema) && (words.length === 0 || remarkNames.isName(words)),
  );
  const reasonField = fields.find(
    ({ schema, nameWords }) => isString(schema) && reasonEndings.ends(nameWords),
  );
  return {
    bound: [
      ...bound,
      ...(stamp && date ? [{ argument: date, field: stamp }] : []),
      ...(reason && reasonField ? [{ argument: reason, field: reasonField }] : []),
    ],
    rest: others.filter((argument) => argument !== reason),
  };
}

/** What happens to a state that the name gives. */
const stateEffects = new RuleSet<[WriteContext, AskedStates], Effect[]>("effectOnState", {
  // A flag is set to an argument, or flipped: `setPinned: NoteId * bool`, `togglePinned`.
  switchFlag: (context, states) => {
    const given = switchOf(context);
    const flag = states.find(({ field }) => isBoolean(field.schema));
    if (!flag || !(given ? !flag.isNegated : verbIs(context, "toggle"))) return [];
    const { field, explains } = flag;
    const change: Assignment = given
      ? { field, mode: "set", source: fromArgument(given) }
      : flipping(field);
    const rest = context.args.filter((argument) => argument !== given);
    return [{ assignments: [change], explains, rest, strength: strengths.switched }];
  },
  // The record enters the state, or leaves it: `approveClaim`, `markClaimPaid`, `removeFavorite`.
  enter: (context, states) => {
    if (switchOf(context) ?? verbIs(context, "toggle")) return [];
    const { planning, entity, verbWord } = context;
    const [{ explains }] = states;
    const isByVerb = explains.includes(verbWord);
    const isTakenBack = verbIs(context, "delete", "unlink", "clear", "cancel") && !isByVerb;
    const fields = writableFields(planning, entity).filter(
      (field) => !entity.key.includes(field) || field === entity.title,
    );
    const { bound, rest } = detailsOf(context, states, fields);
    const entered = states
      .filter(({ field }) => !bound.some((each) => each.field === field))
      .map((state) => entering(state, state.isNegated === isTakenBack));
    if (entered.length === 0) return [];
    const hasFlag = states.some(({ field }) => isBoolean(field.schema));
    const tallies = isByVerb && hasFlag ? talliesOf(fields, states[0]) : [];
    const assignments = [...entered, ...assignmentsOf(bound), ...tallies];
    const strength =
      strengths.named + explains.length * strengths.perWord + tallies.length * strengths.perTally;
    return [{ assignments, explains, rest, strength }];
  },
});

/** The effects on the state that the verb or another word names. */
export function stateEffectsOf(context: WriteContext): Effect[] {
  const { planning, entity, args, verbWord } = context;
  const [first, ...others] = statesInName(context);
  if (!first) return [];
  // A state beside the verb may only describe the record: `saveDraft: Post`, `printPaidInvoice`.
  const takesRecord = args.some(({ holder }) => isRecordOf(planning, entity, holder));
  const isVague =
    verbIs(context, undefined, "inspect", "create") &&
    !statePrepositions.has(planning.method.intent.preposition);
  if (!first.explains.includes(verbWord) && (takesRecord || isVague)) return [];
  const alike = others.filter(
    ({ explains, field }) => explains.join() === first.explains.join() && field !== first.field,
  );
  return stateEffects.collect(context, [first, ...alike]);
}

function flipping(field: Field): Assignment {
  return { field, mode: "flip", source: constant(null) };
}

/** A toggle that names no state flips the record's only flag. */
export function flipOnlyFlag({ verb, entity, args }: WriteContext): Effect[] {
  if (verb !== "toggle" || args.length > 0) return [];
  const flags = entity.fields.filter(({ schema, path }) => isBoolean(schema) && path.length === 1);
  return flags.length === 1
    ? [{ assignments: flags.map(flipping), explains: [], rest: [], strength: 0 }]
    : [];
}

/** Work is cancelled: its status becomes whichever case says that it has not run to its end. */
export function cancelWork({ verb, entity, args }: WriteContext): Effect[] {
  if (verb !== "cancel") return [];
  return entity.fields.flatMap((field): Effect[] => {
    const value = field.path.length === 1 && stagesOf(field.schema)?.cancelled;
    if (!value) return [];
    const assignments = [entering({ field, value }, true)];
    return [
      { assignments, explains: entity.nouns.flat(), rest: args, strength: strengths.implied },
    ];
  });
}

function enteringOneOf({ entity, args }: WriteContext, names: WordList): Effect[] {
  const state = statesOf(entity).find(({ words }) => names.isName(words));
  if (!state) return [];
  const assignments = [entering(state, true)];
  return [{ assignments, explains: [], rest: args, strength: strengths.implied }];
}

/** Something begins: it enters whichever state says that it is under way. */
export function startWork(context: WriteContext): Effect[] {
  return verbIs(context, "start") ? enteringOneOf(context, underWayStates) : [];
}

/** Something comes to its end: it enters the state, or gets the time, that says so. */
export function endWork(context: WriteContext): Effect[] {
  return endVerbs.has(context.verbWord) ? enteringOneOf(context, endedStates) : [];
}

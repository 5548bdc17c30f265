// Dates and flags that follow from how far a record has come: `DoneAt` is set just when `IsDone` is.
import type { Schema } from "@aesop/sdk";
import {
  abortedStems,
  failedStateWords,
  isEventDetail,
  isLastingState,
  particles,
  stage,
  stageOf,
  startOrEndStates,
  stateWordsOf,
  statusWords,
  successWords,
} from "../../language/fake/stages.js";
import { stem } from "../../language/inflection.js";
import { oppositesOf } from "../../language/states.js";
import { wordsOf } from "../../language/words.js";
import { RuleSet } from "../../model/rules.js";
import { caseNamesOf, isBoolean, isString, partsOf, type Field } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { absent } from "../../schema/values.js";
import { caseOf, keyOf, type AgreedValue, type Agreement } from "./agreement.js";

type Words = readonly string[];

const stemsOf = (words: Words): string => words.map(stem).join();

function negates(left: Words, right: Words): boolean {
  return (
    left.length === 1 && left.flatMap(oppositesOf).some((word) => stem(word) === stemsOf(right))
  );
}

/** How the state of a flag relates to that of an option. */
const senseRules = new RuleSet<[flag: Words, option: Words], "same" | "opposite" | false>(
  "fakeFlag",
  {
    // Both name one state: `IsDone` and `DoneAt`.
    sameState: (flag, option) => stemsOf(flag) === stemsOf(option) && "same",
    // One negates the other: `IsActive` and `DeactivatedOn`.
    negation: (flag, option) => (negates(flag, option) || negates(option, flag)) && "opposite",
    // A success has no error: `Success` and `ErrorMessage`.
    success: (flag, option) =>
      successWords.isName(flag) && failedStateWords.isName(option) && "opposite",
  },
);

/** Whether a record in some status has been through a state; `undefined` if that cannot be told. */
function hasReached(status: string, state: Words, cases: Words): boolean | undefined {
  const [current, wanted] = [stemsOf(wordsOf(status)), stemsOf(state)];
  if (current === wanted) return true;
  // Only a record that is cancelled has a `CancelledAt`.
  if (abortedStems.has(wanted)) return false;
  const reached = stageOf(wordsOf(status));
  const needed = state.length === 1 || particles.has(state[1]) ? stageOf(state) : undefined;
  // A cancelled record has started and ended, but got no further than being requested.
  if (abortedStems.has(current)) {
    if (startOrEndStates.isName(state)) return true;
    return needed === undefined ? undefined : needed <= stage.requested;
  }
  // States that we do not know come in the order of their cases.
  const place = cases.findIndex((name) => stemsOf(wordsOf(name)) === wanted);
  if (reached === undefined || needed === undefined)
    return place < 0 ? undefined : cases.indexOf(status) > place;
  // A record that is over has reached each state that is no case of its status: `ClosedAt`.
  return (place < 0 && reached >= stage.over) || reached >= needed;
}

function presence(field: Field, isSet: boolean | undefined, usual: () => unknown): AgreedValue {
  if (isSet === undefined) return undefined;
  if (isBoolean(field.schema)) return { value: isSet };
  return { value: isSet ? usual() : absent(field.schema) };
}

function withFlag(flag: Field, field: Field): Agreement[] {
  const state = stateWordsOf(flag.nameWords);
  const sense = state.length > 0 && senseRules.first(state, stateWordsOf(field.nameWords));
  if (!sense) return [];
  const [flagKey, key, isSame] = [keyOf(flag), keyOf(field), sense === "same"];
  return [
    {
      field,
      after: [flag],
      derive: (values, _, usual) =>
        flagKey in values
          ? presence(field, (values[flagKey] === true) === isSame, usual)
          : undefined,
    },
    {
      field: flag,
      after: [],
      derive: (values) => (key in values ? { value: (values[key] != null) === isSame } : undefined),
    },
  ];
}

function withStatus(status: Field, field: Field): Agreement {
  const [key, cases] = [keyOf(status), caseNamesOf(status.schema)];
  const state = stateWordsOf(field.nameWords);
  const isCase = cases.some((name) => stemsOf(wordsOf(name)) === stemsOf(state));
  // `IsDraft` is no longer set once a post is published, though `IsPaid` is once an order is sent.
  const isLasting = !isBoolean(field.schema) || isLastingState(state);
  const derive: Agreement["derive"] = (values, _, usual) => {
    if (values[key] == null || state.length === 0) return undefined;
    const current = caseOf(values[key]);
    if (isLasting) return presence(field, hasReached(current, state, cases), usual);
    return isCase ? { value: stemsOf(wordsOf(current)) === stemsOf(state) } : undefined;
  };
  return { field, after: [status], derive };
}

function stateFieldsOf(record: Schema): { status?: Field; flags: Field[]; options: Field[] } {
  const fields = partsOf(record);
  const flags = fields.filter(({ schema }) => isBoolean(schema));
  const status = fields.find(
    ({ nameWords, schema }) =>
      statusWords.has(nameWords.at(-1)) && (isString(schema) || caseNamesOf(schema).length > 0),
  );
  const options = fields.filter(
    (field) => field !== status && isOptional(field.schema) && !flags.includes(field),
  );
  return { status, flags, options };
}

/** What a record's flags and its options call for in each other. */
export function flagAgreements(record: Schema): Agreement[] {
  const { flags, options } = stateFieldsOf(record);
  return flags.flatMap((flag) => options.flatMap((field) => withFlag(flag, field)));
}

/** What a record's status calls for in its flags and options. */
export function statusAgreements(record: Schema): Agreement[] {
  const { status, flags, options } = stateFieldsOf(record);
  // Only the details of an event follow the status: a `ShippingAddress` is there before shipping.
  const details = options.filter(({ nameWords }) => isEventDetail(nameWords));
  return status ? [...flags, ...details].map((field) => withStatus(status, field)) : [];
}

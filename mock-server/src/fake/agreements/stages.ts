// Dates and flags that follow from how far a record has come: `DoneAt` is set just when `IsDone` is.
import type { Schema } from "@aesop/sdk";
import { isObject } from "@aesop/sdk/internal";
import { stem } from "../../language/inflection.js";
import { wordsOf } from "../../language/words.js";
import { negatedBy } from "../../model/entities/states.js";
import { caseNamesOf, isBoolean, isString, partsOf, type Field } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { absent } from "../../schema/values.js";
import { stageOf } from "../values/date-kinds.js";
import { dateFillers, exits, over } from "../../language/fake/dates.js";
import { keyOf, type Agreement } from "./agreement.js";

/** The name of a union's case, or a text itself. */
export function caseOf(value: unknown): string {
  return String(isObject(value) ? value.kind : value);
}

/** Whether a field says what stage its record is at. */
export function isStatusName(words: readonly string[]): boolean {
  return /^(status|state|stage|phase)$/.test(words.at(-1) ?? "");
}

/** The words that say which state a field is about: `cancellation` for `CancellationReason`. */
function stateWords({ nameWords }: Field): string[] {
  const words = nameWords.filter(
    (word) => !dateFillers.has(word) && !/^(reason|message|user)$/.test(word),
  );
  return words.map((word) => (/^(error|failure)$/.test(word) ? "failed" : word));
}

const stemsOf = (words: readonly string[]): string => words.map(stem).join();

/** Whether two fields are about one state (`true`) or opposite ones (`false`). */
function senseOf(flag: Field, other: Field): boolean | undefined {
  const [own, others] = [stateWords(flag), stateWords(other)];
  if (own.length === 0) return undefined;
  if (stemsOf(own) === stemsOf(others)) return true;
  const opposes = (left: string[], right: string[]): boolean =>
    left.length === 1 && left.flatMap(negatedBy).some((word) => stem(word) === stemsOf(right));
  const isSuccess = /^(success|successful|succeeded|ok|valid)$/.test(own.join());
  return opposes(own, others) || opposes(others, own) || (isSuccess && others.join() === "failed")
    ? false
    : undefined;
}

/** Whether a record in some status has been through a state; `undefined` if that cannot be told. */
function hasReached(
  status: string,
  state: readonly string[],
  cases: readonly string[],
): boolean | undefined {
  const [current, wanted] = [stemsOf(wordsOf(status)), stemsOf(state)];
  if (current === wanted) return true;
  const [stage, needed] = [
    stageOf(wordsOf(status)),
    state.length === 1 || /^(up|in|out)$/.test(state[1] ?? "") ? stageOf(state) : undefined,
  ];
  if (exits.has(wanted)) return false;
  if (exits.has(current)) {
    if (/^(finished|ended|closed|started)$/.test(state.join())) return true;
    return needed === undefined ? undefined : needed <= 1;
  }
  const place = cases.findIndex((name) => stemsOf(wordsOf(name)) === wanted);
  if (stage === undefined || needed === undefined)
    return place < 0 ? undefined : cases.indexOf(status) > place;
  // With no later status to reach, a record that is over is also closed.
  return place < 0 && stage >= over ? true : stage >= needed;
}

function presence(
  field: Field,
  isSet: boolean | undefined,
  own: () => unknown,
): ReturnType<Agreement["settle"]> {
  if (isSet === undefined) return undefined;
  return { value: isBoolean(field.schema) ? isSet : isSet ? own() : absent(field.schema) };
}

function withFlag(flag: Field, field: Field): Agreement[] {
  const sense = senseOf(flag, field);
  if (sense === undefined) return [];
  const [flagKey, key] = [keyOf(flag), keyOf(field)];
  return [
    {
      field,
      after: [flag],
      settle: (made, _, own) =>
        flagKey in made ? presence(field, (made[flagKey] === true) === sense, own) : undefined,
    },
    {
      field: flag,
      after: [],
      settle: (made) => (key in made ? { value: (made[key] != null) === sense } : undefined),
    },
  ];
}

function withStatus(status: Field, field: Field): Agreement {
  const [key, state, cases] = [keyOf(status), stateWords(field), caseNamesOf(status.schema)];
  const isOwnCase = cases.some((name) => stemsOf(wordsOf(name)) === stemsOf(state));
  const settle: Agreement["settle"] = (made, _, own) => {
    if (made[key] == null || state.length === 0) return undefined;
    const current = caseOf(made[key]);
    if (!isBoolean(field.schema)) return presence(field, hasReached(current, state, cases), own);
    // `IsDraft` is no longer set once a post is published, though `IsPaid` is once an order is sent.
    const isLasting = /(ed|paid|sent|done)$/.test(state.join());
    if (isLasting) return presence(field, hasReached(current, state, cases), own);
    return isOwnCase ? { value: stemsOf(wordsOf(current)) === stemsOf(state) } : undefined;
  };
  return { field, after: [status], settle };
}

/** What a record's flags and status call for in its options and other flags. */
export function stageAgreements(record: Schema): Agreement[] {
  const parts = partsOf(record);
  const flags = parts.filter(({ schema }) => isBoolean(schema));
  const status = parts.find(
    ({ nameWords, schema }) =>
      isStatusName(nameWords) && (isString(schema) || caseNamesOf(schema).length > 0),
  );
  const options = parts.filter(
    (part) => part !== status && isOptional(part.schema) && !flags.includes(part),
  );
  // A `ShippingAddress` is there before the parcel is, so only marks of an event follow the status.
  const marks = options.filter(
    ({ nameWords }) =>
      /^(at|on|date|time|by|id|utc|reason|message|error|.+ed)$/.test(nameWords.at(-1) ?? "") &&
      (nameWords.at(-1) !== "id" || nameWords.includes("by")),
  );
  return [
    ...flags.flatMap((flag) => options.flatMap((field) => withFlag(flag, field))),
    ...(status ? [...flags, ...marks].map((field) => withStatus(status, field)) : []),
  ];
}

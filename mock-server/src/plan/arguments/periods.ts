// Reads nameless dates and numbers as a period or a range.
import { monthWords } from "../../language/aggregates.js";
import { openRangeWords, periodWords, rangeWords, yearWords } from "../../language/filters.js";
import { boundWords } from "../../language/lists.js";
import { matchFieldName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { RuleSet } from "../../model/rules.js";
import { isNumber, isString, type Field } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import { fromArgument, type Test } from "../operation/selection.js";
import type { Clause, CriteriaDraft, MaybeClause } from "./clauses.js";
import { anyFieldIs } from "./relations.js";

/** Compares a field with some arguments, one for each test. */
function period(
  { entity, words }: CriteriaDraft,
  field: Field | undefined,
  uses: readonly Argument[],
  tests: readonly Test[],
): Clause {
  if (!field || uses.length !== tests.length) return {};
  const conditions = uses.map((argument, index) => ({
    ...anyFieldIs(entity, [field], fromArgument(argument)),
    test: tests[index] ?? "is",
  }));
  const lists = [periodWords, monthWords, yearWords, openRangeWords];
  const explains = words.filter((word) => lists.some((list) => list.has(word)));
  return {
    conditions,
    uses,
    explains: [...explains, ...(matchFieldName(field, words)?.words ?? [])],
  };
}

/** The arguments that are a period or a range. */
export const periods = new RuleSet<
  [CriteriaDraft, args: readonly Argument[], date: Field | undefined],
  MaybeClause
>("filterPeriod", {
  // Two dates are a range. One is a day, or the end that the name gives: `getOrdersSince`.
  dates: (draft, args, date) => {
    const texts = periodWords.isIn(draft.words)
      ? args.filter(({ schema }) => isString(schema))
      : [];
    const dates = [...args.filter(({ schema }) => kindOf(schema).startsWith("date")), ...texts];
    const bound = boundWords.get(draft.words.find((word) => openRangeWords.has(word)) ?? "");
    const tests: Test[] = dates.length === 1 ? [bound ?? "onDay"] : ["atLeast", "atMost"];
    return dates.length > 0 && period(draft, date, dates, tests);
  },
  // Numbers are a month, or a year and a month: `getOrdersByMonth: int -> int`.
  month: (draft, args, date) => {
    const tests: Test[] = numbersIn(args).length === 1 ? ["inMonth"] : ["inYear", "inMonth"];
    return monthWords.isIn(draft.words) && period(draft, date, numbersIn(args), tests);
  },
  // A number is a year: `getOrdersByYear: int`.
  year: (draft, args, date) =>
    yearWords.isIn(draft.words) && period(draft, date, numbersIn(args), ["inYear"]),
  // Two numbers are a range of the field that the name gives: `getBooksInPriceRange`.
  numberRange: (draft, args) => {
    const { entity, words } = draft;
    const isMeasured = (field: Field): boolean =>
      isNumber(field.schema) && !entity.key.includes(field) && !!matchFieldName(field, words);
    return (
      rangeWords.isIn(words) &&
      period(draft, entity.fields.find(isMeasured), numbersIn(args), ["atLeast", "atMost"])
    );
  },
});

function numbersIn(args: readonly Argument[]): Argument[] {
  return args.filter(({ schema }) => isNumber(schema));
}

// Answers that repeat what was passed.
import type { Schema } from "@aesop/sdk";
import { endsInId, isJustId } from "../../language/ids.js";
import { echoVerbs } from "../../language/questions.js";
import type { Argument } from "../../model/methods/arguments.js";
import { echoesIn } from "../../model/methods/echoes.js";
import { dataArguments, dataArgumentsKeeping, hasVerb } from "../../model/methods/methods.js";
import { isSameType } from "../../schema/compatibility.js";
import {
  caseNamesOf,
  innerSchemas,
  isDate,
  itemOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import type { Planning } from "../arguments/naming.js";
import { fakeAnswer, type Answer } from "../operation/answer.js";
import { fromArgument } from "../operation/selection.js";
import { isInTable, shownIn } from "./topics.js";

/** An argument as an answer. */
export function argumentAnswer(argument: Argument): Answer {
  return { from: "source", source: fromArgument(argument) };
}

/** The argument that a whole answer repeats, if it is the only record, or list of them, of its type. */
export function typeEcho({ method }: Planning, schema: Schema): Answer | undefined {
  if (!recordOf(itemOf(schema) ?? schema)) return undefined;
  const args = dataArgumentsKeeping(method, (record) => isSameType(record, schema));
  const [argument, ...others] = args.filter((each) => isSameType(each.schema, schema));
  return argument && others.length === 0 ? argumentAnswer(argument) : undefined;
}

/** The first argument, for a method whose name says that it gives that back. */
export function verbEcho({ method }: Planning, schema: Schema): Answer | undefined {
  const [first] = method.endpoint.args;
  return echoVerbs.has(method.intent.verbWord) && first && isSameType(first, schema)
    ? argumentAnswer({ path: [0], schema: first, words: [], isNamed: false, outer: [] })
    : undefined;
}

/** For a union of commands and a union of answers that carry the same record, the matching case. */
export function replyOf({ method }: Planning, schema: Schema): Answer | undefined {
  const argument = dataArguments(method).find(
    (each) => caseNamesOf(each.schema).length > 1 && !isSameType(each.schema, schema),
  );
  if (!argument || caseNamesOf(schema).length < 2) return undefined;
  const recordsIn = (union: Schema): Schema[] =>
    innerSchemas(union).flatMap((inner) => (recordOf(inner.schema) ? inner.schema : []));
  const isPaired = recordsIn(argument.schema).some((given) =>
    recordsIn(schema).some((wanted) => isSameType(given, wanted)),
  );
  return isPaired ? { from: "reply", argument } : undefined;
}

/** Fake items that carry the arguments. A nameless one counts only as a search text, a link or a date. */
export function echoingItems(planning: Planning, schema: Schema): Answer | undefined {
  const item = itemOf(schema);
  if (!item || shownIn(planning, item).some(isInTable)) return undefined;
  const isSure = ([part, { words }]: [Field, Argument]): boolean =>
    words.length > 0 ||
    hasVerb(planning.method, "search") ||
    endsInId(part.nameWords) ||
    isDate(part);
  const parts = [...echoesIn(planning.method, item)]
    .filter((echo) => isSure(echo) && !isJustId(echo[0].nameWords))
    .map(([{ path }, argument]) => [path, argumentAnswer(argument)] as const);
  return parts.length > 0
    ? { from: "each", item: { from: "parts", base: fakeAnswer, parts } }
    : undefined;
}

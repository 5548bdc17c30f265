// Which parts of a result repeat an argument, as the `City` of a forecast does.
import type { Schema } from "@aesop/sdk";
import { searchNames } from "../../language/lists.js";
import { isPasswordName } from "../../language/nouns.js";
import { askedByEndings } from "../../language/requests.js";
import { isSameName } from "../../language/words.js";
import { canConvert, isDistinctive, isSameType } from "../../schema/compatibility.js";
import { isString, partsOf, type Field } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { titleOf } from "../entities/keys.js";
import { matchFieldName } from "../entities/naming.js";
import { RuleSet } from "../rules.js";
import type { Argument } from "./arguments.js";
import { dataArgumentsKeeping, hasVerb, type Method } from "./methods.js";

/** The arguments that an answer of some type may repeat. */
function echoArguments(method: Method, answer: Schema): Argument[] {
  const isPart = (record: Schema): boolean =>
    partsOf(answer).some(({ schema }) => isSameType(schema, record));
  return dataArgumentsKeeping(method, isPart).filter(({ words }) => !isPasswordName(words));
}

/** An argument, and the record that may repeat it. */
interface Echo {
  readonly method: Method;
  readonly argument: Argument;
  readonly record: Schema;
  /** The record's fields that have the argument's type. */
  readonly sameTyped: readonly Field[];
  /** The arguments of that type about which nothing else is known. */
  readonly peers: readonly Argument[];
}

function isSearchText({ method, argument: { schema, words, isNamed } }: Echo): boolean {
  return isString(schema) && (searchNames.isName(words) || (!isNamed && hasVerb(method, "search")));
}

/** The field that repeats text to search for. */
const searchEcho = new RuleSet<[Echo], Field | undefined>("echoSearch", {
  // One that is named for it: `Query`.
  queryField: ({ sameTyped }) => sameTyped.find(({ nameWords }) => searchNames.isName(nameWords)),
  // The title, so that a hit has the text in it.
  title: ({ record }) => titleOf(record, []),
});

/** The field that repeats a nameless record, union or wrapped value. */
const typedEcho = new RuleSet<[Echo], Field | undefined>("echoTyped", {
  // The first in the same single-case union: `Ticker`.
  sameWrapper: ({ argument, sameTyped }) =>
    wrapperOf(argument.schema) ? sameTyped.find(({ schema }) => wrapperOf(schema)) : undefined,
  // The only one of its type: the `Unit` of a `Reading`.
  onlyOfType: ({ argument, sameTyped: [field, ...others] }) =>
    field && others.length === 0 && wrapperOf(field.schema) === wrapperOf(argument.schema)
      ? field
      : undefined,
});

/** The field that repeats a nameless string, number or date, among the plain fields of its type. */
const plainEcho = new RuleSet<[Echo, Field[]], Field | undefined | false>("echoPlain", {
  // The one that the method names: `getTideByHarbour`.
  namedByMethod: ({ method, peers }, fields) =>
    peers.length === 1 && fields.find((field) => matchFieldName(field, method.intent.by)),
  // As many fields as arguments pair off in order.
  inOrder: ({ argument, peers }, fields) =>
    fields.length === peers.length && fields[peers.indexOf(argument)],
  // Of more fields, those that callers usually ask by pair off: `City`, and not `Summary`.
  usuallyAskedBy: ({ argument, peers }, fields) =>
    fields.filter(({ nameWords }) => askedByEndings.has(nameWords.at(-1)))[peers.indexOf(argument)],
});

function fieldRepeating(echo: Echo): Field | undefined {
  const { argument, record, sameTyped } = echo;
  const named = partsOf(record).find(
    ({ nameWords, schema }) =>
      isSameName(nameWords, argument.words) && canConvert(argument.schema, schema),
  );
  if (named) return named;
  if (isSearchText(echo)) return searchEcho.first(echo);
  if (argument.isNamed) return undefined;
  if (isDistinctive(argument.schema)) return typedEcho.first(echo);
  const plain = sameTyped.filter(({ schema }) => !wrapperOf(schema));
  return plainEcho.first(echo, plain);
}

/** The parts of a record that repeat an argument: the key, the page or the text that was asked for. */
export function echoesIn(method: Method, record: Schema): Map<Field, Argument> {
  const args = echoArguments(method, record);
  const found = new Map<Field, Argument>();
  for (const argument of args) {
    const hasItsType = ({ schema }: Field | Argument): boolean =>
      isSameType(schema, argument.schema);
    const sameTyped = partsOf(record).filter(hasItsType);
    const peers = args.filter((other) => other.words.length === 0 && hasItsType(other));
    const part = fieldRepeating({ method, argument, record, sameTyped, peers });
    if (part && !found.has(part)) found.set(part, argument);
  }
  return found;
}

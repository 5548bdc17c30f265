import type { Schema } from "@aesop/sdk";
import { searchName } from "../../language/lists.js";
import { isPasswordName } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import { titleOf } from "../../model/entities/keys.js";
import { argumentsOf, isData, type Argument } from "../../model/methods/arguments.js";
import { dataArguments, hasVerb } from "../../model/methods/methods.js";
import { canConvert, isDistinctive, isSameType } from "../../schema/compatibility.js";
import {
  caseNamesOf,
  innerSchemas,
  isString,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { matchFieldName, type Planning } from "../arguments/naming.js";
import { fromArgument, type Answer } from "../operation.js";

/** The arguments that an answer of some type may repeat. */
function echoArguments({ method }: Planning, answer: Schema): Argument[] {
  const isPart = (record: Schema): boolean =>
    partsOf(answer).some(({ schema }) => isSameType(schema, record));
  return argumentsOf(method.endpoint, isPart).filter(
    (argument) => isData(argument) && !isPasswordName(argument.words),
  );
}

const askedFor =
  /^(id|key|code|name|slug|symbol|city|location|title|query|term|page|number|date|day|year|version)$/;

function partFor(
  planning: Planning,
  argument: Argument,
  record: Schema,
  args: readonly Argument[],
): Field | undefined {
  const parts = partsOf(record);
  const same = parts.filter(({ schema }) => isSameType(schema, argument.schema));
  const named = parts.find(
    ({ nameWords, schema }) =>
      isSameName(nameWords, argument.words) && canConvert(argument.schema, schema),
  );
  const isSought =
    isString(argument.schema) &&
    (searchName.test(argument.words.join("")) ||
      (!argument.isNamed && hasVerb(planning.method, "search")));
  if (named) return named;
  if (isSought)
    return same.find(({ nameWords }) => searchName.test(nameWords.join(""))) ?? titleOf(record, []);
  if (argument.isNamed) return undefined;
  if (isDistinctive(argument.schema))
    return (
      same.find(
        ({ schema }) => wrapperOf(schema) === wrapperOf(argument.schema) && same.length === 1,
      ) ?? same.find((part) => !!wrapperOf(part.schema) && !!wrapperOf(argument.schema))
    );
  const plain = same.filter(({ schema }) => !wrapperOf(schema));
  const rivals = args.filter(
    (other) => other.words.length === 0 && isSameType(other.schema, argument.schema),
  );
  const said = plain.find((part) => matchFieldName(part, planning.method.intent.by));
  const likely =
    plain.length === rivals.length
      ? plain
      : plain.filter(({ nameWords }) => askedFor.test(nameWords.at(-1) ?? ""));
  return rivals.length === 1 && said ? said : likely[rivals.indexOf(argument)];
}

/** The parts of a record that repeat an argument: the key, the page or the text that was asked for. */
export function echoesIn(planning: Planning, record: Schema): Map<Field, Answer> {
  const args = echoArguments(planning, record);
  const found = new Map<Field, Answer>();
  for (const argument of args) {
    const part = partFor(planning, argument, record, args);
    if (part && !found.has(part))
      found.set(part, { from: "source", source: fromArgument(argument) });
  }
  return found;
}

/** The argument that a whole answer repeats, if it is the only record, or list of them, of its type. */
export function wholeEcho({ method }: Planning, schema: Schema): Answer | undefined {
  const args = argumentsOf(method.endpoint, (record) => isSameType(record, schema)).filter(isData);
  const [argument, ...others] = args.filter((each) => isSameType(each.schema, schema));
  const isRich = !!recordOf(itemOf(schema) ?? schema);
  return argument && isRich && others.length === 0
    ? { from: "source", source: fromArgument(argument) }
    : undefined;
}

/** The first argument, for a method whose name says that it gives that back. */
export function saidEcho({ method }: Planning, schema: Schema): Answer | undefined {
  const [first] = method.endpoint.args;
  const isSaid =
    /^(echo|mirror)$/.test(method.intent.verbWord) && first && isSameType(first, schema);
  return isSaid
    ? {
        from: "source",
        source: fromArgument({ path: [0], schema: first, words: [], isNamed: false, outer: [] }),
      }
    : undefined;
}

/** For a union of commands and a union of answers, the answer that goes with each command. */
export function replyOf({ method }: Planning, schema: Schema): Answer | undefined {
  const argument = dataArguments(method).find(
    (each) => caseNamesOf(each.schema).length > 1 && !isSameType(each.schema, schema),
  );
  const carried = (union: Schema): Schema[] =>
    innerSchemas(union)
      .map((inner) => inner.schema)
      .filter((inner) => recordOf(inner));
  const isPaired =
    argument &&
    caseNamesOf(schema).length > 1 &&
    carried(argument.schema).some((given) =>
      carried(schema).some((wanted) => isSameType(given, wanted)),
    );
  return isPaired ? { from: "reply", argument } : undefined;
}

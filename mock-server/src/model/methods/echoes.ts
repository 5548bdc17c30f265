// Which parts of a result repeat an argument, as the `City` of a forecast does.
import type { Schema } from "@aesop/sdk";
import { searchName } from "../../language/lists.js";
import { isPasswordName } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import { canConvert, isDistinctive, isSameType } from "../../schema/compatibility.js";
import { isString, partsOf, type Field } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { titleOf } from "../entities/keys.js";
import { matchFieldName } from "../entities/naming.js";
import { argumentsOf, isData, type Argument } from "./arguments.js";
import { hasVerb, type Method } from "./methods.js";

/** The arguments that an answer of some type may repeat. */
function echoArguments(method: Method, answer: Schema): Argument[] {
  const isPart = (record: Schema): boolean =>
    partsOf(answer).some(({ schema }) => isSameType(schema, record));
  return argumentsOf(method.endpoint, isPart).filter(
    (argument) => isData(argument) && !isPasswordName(argument.words),
  );
}

const askedFor =
  /^(id|key|code|name|slug|symbol|city|location|title|query|term|page|number|date|day|year|version)$/;

function partFor(
  method: Method,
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
    (searchName.test(argument.words.join("")) || (!argument.isNamed && hasVerb(method, "search")));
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
  const said = plain.find((part) => matchFieldName(part, method.intent.by));
  const likely =
    plain.length === rivals.length
      ? plain
      : plain.filter(({ nameWords }) => askedFor.test(nameWords.at(-1) ?? ""));
  return rivals.length === 1 && said ? said : likely[rivals.indexOf(argument)];
}

/** The parts of a record that repeat an argument: the key, the page or the text that was asked for. */
export function echoesIn(method: Method, record: Schema): Map<Field, Argument> {
  const args = echoArguments(method, record);
  const found = new Map<Field, Argument>();
  for (const argument of args) {
    const part = partFor(method, argument, record, args);
    if (part && !found.has(part)) found.set(part, argument);
  }
  return found;
}

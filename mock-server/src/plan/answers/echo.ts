import type { Schema } from "@aesop/sdk";
import { argumentsOf, isData } from "../../model/methods/arguments.js";
import { dataArguments } from "../../model/methods/methods.js";
import { isSameType } from "../../schema/compatibility.js";
import { caseNamesOf, innerSchemas, itemOf, recordOf } from "../../schema/fields.js";
import type { Planning } from "../arguments/naming.js";
import { fromArgument, type Answer } from "../operation.js";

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

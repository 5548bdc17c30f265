// What decides a method's answer while nothing is stored for it.
import { isPasswordName } from "../../language/nouns.js";
import { counterNames } from "../../language/results.js";
import { wordsOf } from "../../language/words.js";
import { isInteger } from "../../schema/fields.js";
import type { Argument } from "./arguments.js";
import type { Method } from "./methods.js";

/** The arguments that a fake answer depends on: all but tokens and passwords. */
export function seedArguments({ args }: Method): Argument[] {
  return args.filter(({ role, words }) => role !== "token" && !isPasswordName(words));
}

/** Whether a getter gives a number that starts at 0, as `getCounter` does. */
export function isCounter({ endpoint, form }: Method): boolean {
  return counterNames.isName(wordsOf(endpoint.name)) && isInteger(form.payload);
}

import { isDigits } from "../../language/fake/names.js";
import { firstNameFields, mainPersonNouns } from "../../language/fake/texts.js";
import type { Facts, Generate, NameContext } from "../scope.js";
import { isPerson, subjectOf } from "./subject.js";

/** The key in `Facts.others` that shows that some person shares the record's own facts. */
const mainPerson = "";

/** Text about another thing that the record names. All fields about that thing agree. */
export function aboutOtherThing(
  thing: readonly string[],
  context: NameContext,
  { generate }: { readonly generate: Generate<string> },
): { readonly generate: Generate<string> } {
  // `Contact1` and `Contact2` are two people.
  const name = [...thing, ...context.words.filter(isDigits)].join(" ");
  // A record with no person of its own is about the one it names: `Email` beside `CustomerName`.
  const mayBeMain =
    mainPersonNouns.has(name) &&
    !isPerson(subjectOf(context)) &&
    !context.siblings?.someIs(firstNameFields);
  return {
    generate(scope) {
      const others = (scope.facts.others ??= new Map<string, Facts>());
      const facts = others.get(name) ?? (mayBeMain && !others.has(mainPerson) ? scope.facts : {});
      others.set(name, facts);
      if (facts === scope.facts) others.set(mainPerson, facts);
      return generate({ ...scope, facts });
    },
  };
}

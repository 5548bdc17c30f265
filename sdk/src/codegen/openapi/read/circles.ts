import { cycles } from "../../graph.js";
import { partsOf, type Definition, type Type } from "../../model.js";
import { unknown } from "./types.js";

/** The declared types that a type is, as opposed to those that it holds. */
function standsFor(type: Type): Definition[] {
  if (type.kind === "named") return [type.definition];
  return type.kind === "oneOf" || type.kind === "orNull" || type.kind === "ruled"
    ? partsOf(type).flatMap(standsFor)
    : [];
}

/** Makes each type unknown that is one of its own options, which no value could ever settle. Gives their names. */
export function breakCircles(definitions: readonly Definition[]): string[] {
  const circular = [
    ...cycles(definitions, ({ body }) =>
      body.kind === "alias" ? standsFor(body.type) : [],
    ).keys(),
  ];
  for (const definition of circular)
    Object.assign(definition, { body: { kind: "alias", type: unknown } });
  return circular.map(({ name }) => name);
}

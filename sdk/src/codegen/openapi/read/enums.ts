import type { Body, Type } from "../../model.js";
import type { Node } from "./nodes.js";
import { keyword, typeNamesOf } from "./parts.js";

type Literal = string | number | boolean;

const isLiteral = (value: unknown): value is Literal =>
  typeof value === "string" || typeof value === "boolean" || Number.isFinite(value);

/** The values that a schema lists, if it lists plain ones. */
export function literalType(parts: readonly Node[]): Type | undefined {
  const lister = parts.find(
    (part) => keyword([part], "const") !== undefined || Array.isArray(keyword([part], "enum")),
  );
  // A flags enum lists single flags, and has their sums too.
  if (!lister || keyword(parts, "x-enumFlags") === true) return undefined;
  const listed = (
    keyword([lister], "const") === undefined
      ? keyword([lister], "enum")
      : [keyword([lister], "const")]
  ) as unknown[];
  const types = typeNamesOf(parts).filter((name) => name !== "null");
  const given = listed.filter((value) => value !== null);
  if (
    given.length === 0 ||
    !given.every(isLiteral) ||
    types.includes("array") ||
    types.includes("object")
  )
    return undefined;
  // YAML reads an unquoted 1 or true as no string, and writers quote numbers by mistake.
  const isNumeric =
    /^(integer|number)$/.test(types.join()) &&
    given.every((value) => value !== "" && Number.isFinite(Number(value)));
  const values = given.map((value) =>
    types.join() === "string" ? String(value) : isNumeric ? Number(value) : value,
  );
  return { kind: "literal", values: [...new Set(values)] };
}

/** The body of a declared type that lists some values: their names, if they have any. */
export function enumBody(values: readonly Literal[], parts: readonly Node[]): Body | undefined {
  if (values.every((value) => typeof value === "string"))
    return { kind: "union", cases: values.map((name) => ({ name, fields: [], doc: [] })) };
  const names: unknown = keyword(parts, "x-enumNames") ?? keyword(parts, "x-enum-varnames");
  const isNamed =
    Array.isArray(names) &&
    new Set(names).size === values.length &&
    names.length === values.length &&
    names.every((name) => typeof name === "string" && /^\p{L}/u.test(name));
  if (!isNamed || !values.every((value) => typeof value === "number")) return undefined;
  return {
    kind: "enum",
    members: values.map((value, index) => ({ name: String(names[index]), value, doc: [] })),
  };
}

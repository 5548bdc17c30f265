import type { Type } from "../../model.js";
import { orNull, scalar, unknown, withoutNull } from "./types.js";

/** A type as text, to tell whether two are the same. Declared types go by their identity. */
export function signatureOf(type: Type | undefined, ids: Map<unknown, number>): string {
  return JSON.stringify(type ?? null, (key, value: unknown) => {
    if (key === "place" || key === "doc" || key === "examples") return undefined;
    if (key === "definition") return ids.get(value) ?? ids.set(value, ids.size).get(value);
    return typeof value === "bigint" || value instanceof RegExp ? String(value) : value;
  });
}

const isScalarNamed = (type: Type, name: string): boolean =>
  type.kind === "scalar" && type.name === name;

/** The type of a value that has any of some types. */
export function unionOf(types: readonly Type[], tag?: string): Type {
  const ids = new Map<unknown, number>();
  const flat = types
    .map(withoutNull)
    .flatMap((type) => (type.kind === "oneOf" ? type.args : [type]))
    .filter((type) => !isScalarNamed(type, "unit"));
  if (flat.some((type) => isScalarNamed(type, "unknown"))) return unknown;
  const values = [...new Set(flat.flatMap((type) => (type.kind === "literal" ? type.values : [])))];
  const others = [
    ...new Map(
      flat.filter(({ kind }) => kind !== "literal").map((type) => [signatureOf(type, ids), type]),
    ).values(),
  ];
  const options: Type[] = values.length > 0 ? [{ kind: "literal", values }, ...others] : others;
  const [first = scalar("unit")] = options;
  const union: Type = options.length > 1 ? { kind: "oneOf", args: options, tag } : first;
  return types.some((type) => type.kind === "orNull" || isScalarNamed(type, "unit"))
    ? orNull(union)
    : union;
}

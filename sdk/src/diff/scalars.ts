import type { Shape } from "../contract/shape.js";
import type { Wire } from "./change.js";

const names: Partial<Record<Shape["kind"], string>> = {
  unit: "nothing",
  unknown: "any value",
  bytes: "bytes",
  int64: "an int64",
  option: "an option",
  enum: "an enum",
  exn: "an exception",
  oneOf: "a union",
  dictionary: "a map",
  stringEnum: "a union",
};

/** A type in a word or two. */
export function typeName(shape: Shape): string {
  if (shape.kind === "literal")
    return shape.values.map((value) => JSON.stringify(value)).join(" or ");
  if (shape.kind === "union" && shape.style === "single")
    return `the single-case union ${shape.cases[0]?.name}`;
  if (shape.kind !== "integer") return names[shape.kind] ?? `a ${shape.kind}`;
  if (shape.min === Number.MIN_SAFE_INTEGER) return "an integer";
  return shape.min === -(2 ** 31) && shape.max === 2 ** 31 - 1
    ? "an int32"
    : `an integer from ${shape.min} to ${shape.max}`;
}

/** The types whose JSON readers take every value of another. */
const widenings: Partial<Record<Shape["kind"], readonly Shape["kind"][]>> = {
  integer: ["int64", "bigint", "float", "decimal"],
  int64: ["bigint"],
  uint64: ["bigint"],
  float32: ["float"],
  char: ["string"],
  guid: ["string"],
};

/** Whether every value of one type with no parts is read as the same value of another. */
export function scalarFits(writer: Shape, reader: Shape, wire: Wire): boolean {
  if (writer.kind === "integer" && reader.kind === "integer") {
    // MessagePack has bytes in place of a list of the smallest integers.
    const isSameWidth = writer.min === reader.min && writer.max === reader.max;
    return wire === "binary" ? isSameWidth : writer.min >= reader.min && writer.max <= reader.max;
  }
  return (
    writer.kind === reader.kind ||
    (wire !== "binary" && (widenings[writer.kind]?.includes(reader.kind) ?? false))
  );
}

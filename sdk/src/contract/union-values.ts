import type { UnionCase, UnionShape } from "./shape.js";

/** Builds the TypeScript value of a union case from its fields. */
export function buildCase(union: UnionShape, unionCase: UnionCase, fields: unknown[]): unknown {
  const { name, fieldNames } = unionCase;
  if (union.style === "names") return name;
  if (union.style === "single") return fields[0];
  if (union.style === "result") {
    return name === "Ok" ? { ok: true, value: fields[0] } : { ok: false, error: fields[0] };
  }
  if (fields.length === 0) return { kind: name };
  if (fieldNames) {
    const entries = fieldNames.map((fieldName, index) => [fieldName, fields[index]]);
    return { kind: name, value: Object.fromEntries(entries) as unknown };
  }
  return { kind: name, value: fields.length === 1 ? fields[0] : fields };
}

/** Takes a TypeScript value apart into its case and fields; `undefined` if it fits no case. */
export function splitCase(union: UnionShape, value: unknown): [UnionCase, unknown[]] | undefined {
  const { style, cases } = union;
  if (style === "single") return cases[0] && [cases[0], [value]];

  const parts = Object(value) as Record<string, unknown>;
  if (style === "result") {
    const unionCase = typeof parts.ok === "boolean" ? cases[parts.ok ? 0 : 1] : undefined;
    return unionCase && [unionCase, [parts.ok ? parts.value : parts.error]];
  }

  const name = style === "names" ? value : parts.kind;
  const unionCase = cases.find((candidate) => candidate.name === name);
  if (!unionCase) return undefined;
  if (unionCase.fieldNames) {
    const named = Object(parts.value) as Record<string, unknown>;
    return [unionCase, unionCase.fieldNames.map((fieldName) => named[fieldName])];
  }
  const count = unionCase.fields.length;
  if (count < 2) return [unionCase, count === 0 ? [] : [parts.value]];
  const fields = parts.value;
  return Array.isArray(fields) && fields.length === count ? [unionCase, fields] : undefined;
}

/** Where a case's field is found in its TypeScript value. */
export function fieldPath(
  union: UnionShape,
  unionCase: UnionCase,
  index: number,
): (string | number)[] {
  if (union.style === "single") return [];
  if (union.style === "result") return [unionCase.name === "Ok" ? "value" : "error"];
  if (unionCase.fieldNames) return ["value", unionCase.fieldNames[index] ?? index];
  return unionCase.fields.length === 1 ? ["value"] : ["value", index];
}

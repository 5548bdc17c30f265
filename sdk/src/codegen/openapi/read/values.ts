// Defaults and examples, which count only where they fit their types.
import { isObject } from "../../../contract/objects.js";
import type { Field, Rule, Type } from "../../model.js";
import { itemsIn, membersIn, valueIn, type Node } from "./nodes.js";
import { coreOf, fieldsOf, itemOf } from "./types.js";

const maxExamples = 3;
const maxExampleLength = 200;
const maxExampleDepth = 6;

function keeps(rule: Rule, value: unknown): boolean {
  // A document's pattern could take for ever, so it is never run here.
  if (!("limit" in rule)) return rule.kind === "regex" || value !== "";
  const size = typeof value === "number" ? value : ((value as { length?: number }).length ?? NaN);
  const limit = Number(rule.limit);
  const outcomes = {
    minLength: size >= limit,
    gte: size >= limit,
    gt: size > limit,
    maxLength: size <= limit,
    lte: size <= limit,
    lt: size < limit,
    multipleOf: size % limit === 0,
  };
  return outcomes[rule.kind];
}

function scalarCode(name: string, value: unknown): string | undefined {
  const isWhole = Number.isSafeInteger(value);
  if (/^(u?int64|bigint)$/.test(name)) return isWhole ? `${String(value)}n` : undefined;
  if (name === "decimal")
    return typeof value === "number" && !/e/.test(String(value)) ? `"${value}"` : undefined;
  const fits: Record<string, boolean | undefined> = {
    string: typeof value === "string",
    boolean: typeof value === "boolean",
    number: Number.isFinite(value),
    safeInteger: isWhole,
    int32: isWhole && Math.abs(value as number) < 2 ** 31,
  };
  return fits[name] ? JSON.stringify(value) : undefined;
}

/** A default as TypeScript, if it is a plain value of a type. */
export function codeOf(type: Type, value: unknown, steps = 20): string | undefined {
  if (value === null || value === undefined || steps === 0) return undefined;
  const inner = (part: Type | undefined, partValue: unknown = value): string | undefined =>
    part && codeOf(part, partValue, steps - 1);
  switch (type.kind) {
    case "scalar":
      return scalarCode(type.name, value);
    case "ruled":
      return type.rules.every((rule) => keeps(rule, value)) ? inner(type.args[0]) : undefined;
    case "orNull":
      return inner(type.args[0]);
    case "literal":
      return type.values.includes(value as string) ? JSON.stringify(value) : undefined;
    case "list": {
      const items = Array.isArray(value)
        ? value.map((item) => inner(type.args[0], item ?? NaN))
        : [undefined];
      return items.includes(undefined) ? undefined : `[${items.join(", ")}]`;
    }
    case "named": {
      const { body } = type.definition;
      if (body.kind === "alias") return inner(body.type);
      const name =
        body.kind === "enum"
          ? body.members.find((member) => member.value === value)?.name
          : body.kind === "union"
            ? body.cases.find((each) => each.name === value)?.name
            : undefined;
      return name === undefined ? undefined : JSON.stringify(name);
    }
    default:
      return undefined;
  }
}

/** The examples that a schema, a parameter or a media type has, in any version's spelling. */
export function examplesIn(node: Node): unknown[] {
  const listed = itemsIn(node, "examples").map(({ value }) => value);
  const titled = membersIn(node, "examples").map(([key, each]) =>
    key.includes("/") ? each.value : valueIn(each, "value"),
  );
  return [valueIn(node, "example"), valueIn(node, "x-example"), ...listed, ...titled].filter(
    (each) => each != null,
  );
}

/** The mock gives out keys itself, and makes references point at its records. */
const isKey = ({ name }: Field): boolean => /(^|_)(id|ID|uuid)s?$|[a-z]Ids?$/.test(name);

function isTelling(example: unknown): boolean {
  // Generators write a type's name where they have no example.
  if (typeof example === "string")
    return example !== "" && example !== "string" && example.length <= maxExampleLength;
  return Number.isFinite(example);
}

/** Gives each string and number in a type its part of an example. */
export function addExample(type: Type, example: unknown, depth = 0): void {
  if (depth > maxExampleDepth) return;
  const own = type.kind === "orNull" ? type.args[0] : type;
  const [item, core] = [itemOf(type), coreOf(type)];
  if (item && Array.isArray(example)) {
    for (const each of example.slice(0, maxExamples)) addExample(item, each, depth + 1);
  } else if (isObject(example)) {
    for (const field of fieldsOf(type) ?? []) {
      if (!isKey(field) && Object.hasOwn(example, field.name))
        addExample(field.type, example[field.name], depth + 1);
    }
  } else if (
    own?.kind === "ruled" &&
    core.kind === "scalar" &&
    isTelling(example) &&
    codeOf(own, example) !== undefined
  ) {
    if (own.examples.length < maxExamples && !own.examples.includes(example))
      own.examples.push(example);
  }
}

/** Gives a field the examples of its schema, unless it is a key. */
export function addFieldExamples(field: Field, nodes: readonly Node[]): void {
  for (const example of isKey(field) ? [] : nodes.flatMap(examplesIn))
    addExample(field.type, example);
}

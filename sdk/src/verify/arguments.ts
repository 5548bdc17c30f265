// Arguments for a call: ids from earlier answers where there are some, and else the plainest values.
import { constraintsOf, examplesOf } from "../contract/constraints.js";
import type { Endpoint } from "../contract/endpoint.js";
import type { Placement } from "../contract/api.js";
import { shapeOf } from "../contract/inspect.js";
import { isObject } from "../contract/objects.js";
import type { Schema } from "../contract/schema.js";
import type { Shape } from "../contract/shape.js";
import { buildCase, splitCase } from "../contract/union-values.js";
import { tried } from "../wire/json/choices.js";
import { takeAlike } from "../wire/json/records.js";
import { decodePlainJson } from "../wire/plain/json.js";
import { keepsRules } from "../wire/rules.js";

/** A value that may name a record. */
interface Id {
  readonly value: unknown;
  /** Its record's name and its own, as `personid`. */
  readonly owner: string;
  readonly field: string;
  readonly wrapper?: string;
  readonly apiName: string;
}

const maxDepth = 8;
/** The score from which an id is surely the one that is meant. */
const sure = 4;
const plain = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, "");
const nounOf = (typeName: string): string =>
  plain(typeName)
    .replace(/(dto|model|response|summary|details?|view|item|info)+$/, "")
    .replace(/(y|s)$/, "");
const isKeyName = (name: string): boolean =>
  /(id|key|slug|code|username|login|name|number)$/.test(name);
const wrapperOf = (shape: Shape): string | undefined =>
  shape.kind === "union" && shape.style === "single" ? shape.cases[0]?.name : undefined;

const plainest: Partial<Record<Shape["kind"], unknown>> = {
  unit: null,
  unknown: null,
  boolean: false,
  char: "a",
  guid: "00000000-0000-0000-0000-000000000000",
  decimal: "1",
  int64: 1n,
  uint64: 1n,
  bigint: 1n,
  dateOnly: "2026-01-01",
  timeOnly: "00:00:00",
  timeSpan: 0,
  dateTime: new Date("2026-01-01"),
  dateTimeOffset: new Date("2026-01-01"),
  bytes: new Uint8Array(),
};

function scalarFor(schema: Schema, { kind }: Shape, name: string): unknown {
  const { minLength, lower, upper } = constraintsOf(schema);
  const examples = examplesOf(schema).map((example) =>
    tried(() => decodePlainJson(schema, JSON.stringify(example))),
  );
  const number = /skip|offset|index|start/.test(name)
    ? 0
    : /limit|size|take|top|count/.test(name)
      ? 10
      : 1;
  const texts = [
    /search|query|filter|^q$/.test(name) ? "" : "a",
    "a".repeat(Math.min(minLength, 1000)),
    "2026-01-01",
    "a@example.com",
  ];
  const own =
    kind === "string" ? texts : /^(integer|float(32)?)$/.test(kind) ? [number] : [plainest[kind]];
  return [...examples, ...own, lower?.value, upper?.value].find(
    (value) => value !== undefined && keepsRules(schema, value),
  );
}

/** Collects ids from answers, and makes arguments with them. */
export class Arguments {
  readonly #ids = new Map<string, Id>();

  /** Notes the first id of each kind in an answer. */
  learn({ apiName }: Placement, schema: Schema, answer: unknown): void {
    const visit = (
      part: Schema,
      value: unknown,
      owner: string,
      field: string,
      depth: number,
    ): void => {
      const shape = shapeOf(part);
      const wrapper = wrapperOf(shape);
      if (value == null || depth > maxDepth) return;
      // An answer that did not fit its type comes as it was on the wire, with each case as a key.
      const written =
        shape.kind === "union" && isObject(value)
          ? shape.cases.find(({ name }) => Object.hasOwn(value, name))
          : undefined;
      const [held] = written?.fields ?? [];
      if (written && held && isObject(value))
        return visit(wrapper ? part : held, value[written.name], owner, field, depth + 1);
      if (shape.kind === "option") return visit(shape.inner, value, owner, field, depth + 1);
      if ("item" in shape && (Array.isArray(value) || value instanceof Set))
        return [...(value as Iterable<unknown>)]
          .slice(0, 3)
          .forEach((item) => visit(shape.item, item, owner, field, depth + 1));
      if (shape.kind === "tuple")
        return shape.items.forEach((item, index) =>
          visit(item, (value as unknown[])[index], owner, "", depth + 1),
        );
      if (shape.kind === "record" && isObject(value)) {
        for (const [name, inner] of Object.entries(shape.fields))
          visit(
            inner,
            value[name] ?? value[takeAlike(Object.keys(value), name) ?? name],
            nounOf(shape.name ?? field),
            plain(name),
            depth + 1,
          );
      } else if (shape.kind === "union" && !wrapper) {
        const [unionCase, fields = []] = splitCase(shape, value) ?? [];
        unionCase?.fields.forEach((inner, index) =>
          visit(inner, fields[index], owner, "", depth + 1),
        );
      } else if (typeof value !== "object" && (wrapper ?? isKeyName(field))) {
        const key = `${apiName} ${owner} ${field} ${wrapper}`;
        if (!this.#ids.has(key)) this.#ids.set(key, { value, owner, field, wrapper, apiName });
      }
    };
    visit(schema, answer, "", "", 0);
  }

  /** Arguments for an endpoint, and whether any that could name a record is made up. */
  for(endpoint: Endpoint & Placement): { args: unknown[]; isGuess: boolean } {
    let isGuess = false;
    const make = (schema: Schema, name: string, depth: number): unknown => {
      const shape = shapeOf(schema);
      const inner = (part: Schema, own = name): unknown =>
        depth < 4 * maxDepth ? make(part, own, depth + 1) : undefined;
      const id = this.#idFor(endpoint, schema, shape, name);
      isGuess ||= id?.isSure === false;
      if (id) return id.value;
      switch (shape.kind) {
        case "option":
          return shape.leftOut ? undefined : null;
        case "list":
          return constraintsOf(schema).minLength > 0 ? [inner(shape.item)] : [];
        case "set":
          return new Set();
        case "map":
          return new Map();
        case "dictionary":
          return {};
        case "tuple":
          return shape.items.map((item) => inner(item, "item"));
        case "record":
          return Object.fromEntries(
            Object.entries(shape.fields).map(([key, field]) => [key, inner(field, plain(key))]),
          );
        case "enum":
        case "stringEnum":
          return Object.keys(shape.members)[0];
        case "literal":
          return shape.values[0];
        case "oneOf":
          return shape.options[0] && inner(shape.options[0]);
        case "union": {
          const [simplest] = shape.cases.toSorted(
            (left, right) => left.fields.length - right.fields.length,
          );
          return (
            simplest &&
            buildCase(
              shape,
              simplest,
              simplest.fields.map((field) => inner(field, "field")),
            )
          );
        }
        default:
          isGuess ||= shape.kind !== "boolean" && shape.kind !== "unit";
          return scalarFor(schema, shape, name);
      }
    };
    const args = endpoint.args.map((schema) =>
      make(schema, endpoint.args.length === 1 ? "" : "argument", 0),
    );
    return { args, isGuess };
  }

  /** The id that best fits a place, by its wrapper, its name, or the name of its method. */
  #idFor(
    { apiName, name: method, http }: Endpoint & Placement,
    schema: Schema,
    shape: Shape,
    name: string,
  ): { value: unknown; isSure: boolean } | undefined {
    const wrapper = wrapperOf(shape);
    if (!wrapper && !/^(string|guid|integer|u?int64|bigint)$/.test(shape.kind)) return undefined;
    // In a path, a parameter belongs to the segment before it.
    const segments = (http?.path ?? "").split("/");
    const position = segments.findIndex(
      (segment) => segment.startsWith("{") && plain(segment.replace(/:.*/, "")) === name,
    );
    const topic = plain(position > 0 ? (segments[position - 1] ?? "") : method);
    function score(id: Id): number {
      const isOwner = id.owner !== "" && topic.includes(id.owner);
      const isOwnKey =
        /^(id|uuid|guid|key)$/.test(id.field) ||
        (id.field.startsWith(id.owner) && id.field.endsWith("id"));
      if (wrapper) return id.wrapper === wrapper ? sure + Number(isOwnKey) : 0;
      if (
        name.startsWith(id.owner) &&
        id.owner !== "" &&
        name.endsWith(id.field) &&
        name !== id.field
      )
        return 5;
      if (name === id.field)
        return isOwner ? 5 : id.apiName === apiName ? 3 : name === "id" ? 0 : 2;
      const isUnnamed = name === "" || position > 0;
      // An order's `CustomerId` will do for `getCustomer`.
      if (isUnnamed && /...id$/.test(id.field) && topic.includes(id.field.slice(0, -2)))
        return sure;
      if (id.wrapper !== undefined && !isOwner) return 0;
      if (isUnnamed && topic.endsWith(`by${id.field}`)) return 4;
      return isUnnamed && isOwnKey
        ? isOwner
          ? 4
          : Number(id.apiName === apiName && /^(get|find|load|show)/.test(method))
        : 0;
    }
    const ranked = [...this.#ids.values()]
      .filter((id) => score(id) > 0)
      .sort((left, right) => score(right) - score(left));
    const spellings = ranked.flatMap((id) =>
      (position > 0 ? [id.value, String(id.value)] : [id.value]).map((value) => ({
        value,
        isSure: score(id) >= sure,
      })),
    );
    return spellings.find(({ value }) => keepsRules(schema, value));
  }
}

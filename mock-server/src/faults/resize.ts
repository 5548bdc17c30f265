import type { Schema } from "@aesop/sdk";
import { buildCase, shapeOf, splitCase } from "@aesop/sdk/internal";
import { generatorOf, noHint } from "../fake/generator.js";
import { bareKind, findIdField } from "../fake/ids.js";
import type { Scope } from "../fake/scope.js";
import { wordsOf } from "../fake/words.js";

/** The number of items in a "large" answer. */
export const largeSize = 10_000;

/** A result with `size` items in its lists, and totals to match. A record with an id is left alone. */
export function resize(schema: Schema, value: unknown, size: number, scope: Scope): unknown {
  const shape = shapeOf(schema);
  const items = (item: Schema): unknown[] => {
    const generate = generatorOf(item, noHint);
    return Array.from({ length: size }, () => generate(Object.assign(scope, { budget: 100 })));
  };
  const part = (inner: Schema, innerValue: unknown, isTotal: boolean): unknown => {
    const kind = isTotal ? bareKind(inner) : undefined;
    if (kind === "integer" || kind === "int64") return kind === "integer" ? size : BigInt(size);
    return resize(inner, innerValue, size, scope);
  };

  switch (shape.kind) {
    case "list":
      return items(shape.item);
    case "set":
      return new Set(items(shape.item));
    case "map":
      return size === 0 ? new Map() : value;
    case "dictionary":
      return size === 0 ? {} : value;
    case "option":
      return value == null ? value : resize(shape.inner, value, size, scope);
    case "union": {
      const [unionCase, fields = []] = splitCase(shape, value) ?? [];
      if (!unionCase || unionCase.name === "Error") return value;
      const resized = unionCase.fields.map((field, index) => part(field, fields[index], false));
      return buildCase(shape, unionCase, resized);
    }
    case "tuple": {
      const hasList = shape.items.some((item) => bareKind(item) === "list");
      return shape.items.map((item, index) => part(item, (value as unknown[])[index], hasList));
    }
    case "record": {
      const fields = Object.entries(shape.fields);
      const hasList = fields.some(([, field]) => bareKind(field) === "list");
      if (!hasList || findIdField(shape.fields, wordsOf(shape.name ?? ""))) return value;
      const record = value as Record<string, unknown>;
      const isTotal = (name: string): boolean => /total|count/i.test(name) && !/page/i.test(name);
      return Object.fromEntries(
        fields.map(([name, field]) => [name, part(field, record[name], isTotal(name))]),
      );
    }
    default:
      return value;
  }
}

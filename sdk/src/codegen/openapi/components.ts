import { innerSchema, shapeOf } from "../../contract/inspect.js";
import type { Schema } from "../../contract/schema.js";
import type { OptionShape, Shape, UnionShape } from "../../contract/shape.js";
import { unionAsPlain } from "../../wire/plain/json.js";
import { ruleKeywords, scalarSchemas, type Dialect, type Json } from "./scalars.js";

/** An object that needs some of its properties. */
function objectOf(properties: [string, Json][], required = properties.map(([name]) => name)): Json {
  return { type: "object", properties: Object.fromEntries(properties), required };
}

/** An array with a type for each position. */
export function tupleOf(items: Json[]): Json {
  return {
    type: "array",
    ...(items.length > 0 && { prefixItems: items }),
    minItems: items.length,
    maxItems: items.length,
  };
}

/** Whether a value of this type can be left out. */
export const isOmissible = (schema: Schema): boolean => shapeOf(schema).kind === "option";

/** Describes schemas as they are on the wire, and keeps the named and recursive ones as components. */
export class Components {
  readonly schemas: Record<string, Json> = Object.create(null) as Record<string, Json>;
  readonly #names = { fable: new Map<Schema, string>(), plain: new Map<Schema, string>() };
  readonly #open = new Set<Schema>();

  describe(schema: Schema, dialect: Dialect): Json {
    const inner = innerSchema(schema);
    if (inner) return this.describe(inner, dialect);

    const names = this.#names[dialect];
    const shape = shapeOf(schema);
    const isNew = !names.has(schema) && !this.#open.has(schema);
    const ownName = shape.kind === "record" ? shape.name : undefined;
    if (!names.has(schema) && (ownName || !isNew))
      names.set(schema, this.#reserve(ownName ?? "Recursive"));
    if (isNew) {
      this.#open.add(schema);
      const rules = Object.entries(ruleKeywords(schema, shape)).filter(
        ([, value]) => value !== undefined,
      );
      const json = { ...this.#describeShape(schema, shape, dialect), ...Object.fromEntries(rules) };
      this.#open.delete(schema);
      if (!names.has(schema)) return json;
      this.schemas[names.get(schema) as string] = json;
    }
    return { $ref: `#/components/schemas/${names.get(schema)}` };
  }

  #reserve(wanted: string): string {
    const base = wanted.replace(/[^\w.-]/g, "_");
    let name = base;
    for (let number = 2; name in this.schemas; number++) name = `${base}${number}`;
    this.schemas[name] = {};
    return name;
  }

  #describeShape(schema: Schema, shape: Shape, dialect: Dialect): Json {
    const part = (inner: Schema): Json => this.describe(inner, dialect);
    switch (shape.kind) {
      case "integer":
        return { type: "integer", minimum: shape.min, maximum: shape.max };
      case "literal":
        return { enum: shape.values };
      case "enum":
      case "stringEnum":
        return {
          enum: [...new Set(Object.values<unknown>(shape.members))],
          description: Object.keys(shape.members).join(", "),
        };
      case "list":
      case "set":
        return { type: "array", items: part(shape.item) };
      case "tuple":
        if (dialect === "fable") return tupleOf(shape.items.map(part));
        return objectOf(shape.items.map((item, index) => [`item${index + 1}`, part(item)]));
      case "record": {
        const fields = Object.entries(shape.fields);
        const required = fields.filter(([, field]) => !isOmissible(field)).map(([name]) => name);
        const object = objectOf(
          fields.map(([name, field]) => [name, part(field)]),
          required,
        );
        const others = shape.isStrict ? false : shape.rest && part(shape.rest);
        return others === undefined ? object : { ...object, additionalProperties: others };
      }
      case "dictionary":
      case "map": {
        const byName = { type: "object", additionalProperties: part(shape.value) };
        if (dialect === "plain" || !isOmissible(shape.key)) return byName;
        return {
          anyOf: [byName, { type: "array", items: tupleOf([part(shape.key), part(shape.value)]) }],
        };
      }
      case "option":
        return this.#describeOption(shape, dialect);
      case "oneOf":
        return { anyOf: shape.options.map(part) };
      case "union": {
        if (dialect === "fable") return this.#describeFableUnion(shape);
        const plain = unionAsPlain(schema, shape);
        return "_zod" in plain ? part(plain) : this.#describeShape(schema, plain, dialect);
      }
      default:
        return scalarSchemas[dialect][shape.kind];
    }
  }

  #describeOption({ inner, style }: OptionShape, dialect: Dialect): Json {
    const present = this.describe(inner, dialect);
    if (dialect === "plain" || style !== "voption") return { anyOf: [present, { type: "null" }] };
    return { anyOf: [objectOf([["ValueSome", present]]), { const: "ValueNone" }] };
  }

  #describeFableUnion({ cases }: UnionShape): Json {
    const bare = cases.filter(({ fields }) => fields.length === 0).map(({ name }) => name);
    const withFields = cases.flatMap(({ name, fields }) => {
      const [first, ...rest] = fields.map((field) => this.describe(field, "fable"));
      return first ? objectOf([[name, rest.length === 0 ? first : tupleOf([first, ...rest])]]) : [];
    });
    const options = bare.length > 0 ? [...withFields, { type: "string", enum: bare }] : withFields;
    return options.length === 1 ? (options[0] as Json) : { anyOf: options };
  }
}

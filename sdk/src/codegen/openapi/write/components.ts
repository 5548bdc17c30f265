import { innerSchema, shapeOf } from "../../../contract/inspect.js";
import { memoize } from "../../../contract/objects.js";
import type { Schema } from "../../../contract/schema.js";
import type { Shape, UnionShape } from "../../../contract/shape.js";
import { remotingKeys } from "../../../wire/json/renamed.js";
import {
  isOmissible,
  objectOf,
  recordOf,
  tupleOf,
  type Describe,
  type Dialect,
} from "./composites.js";
import { defaultKeyword } from "./defaults.js";
import { integerFormat, ruleKeywords, scalarSchemas, type Json } from "./scalars.js";
import { describeInStyle } from "./styled.js";

function describeFableUnion({ cases }: UnionShape, part: Describe): Json {
  const bare = cases.filter(({ fields }) => fields.length === 0).map(({ name }) => name);
  const withFields = cases.flatMap(({ name, fields }) => {
    const [first, ...rest] = fields.map(part);
    return first ? objectOf([[name, rest.length === 0 ? first : tupleOf([first, ...rest])]]) : [];
  });
  const options = bare.length > 0 ? [...withFields, { type: "string", enum: bare }] : withFields;
  return options.length === 1 ? (options[0] as Json) : { anyOf: options };
}

/** One level of a type as Fable.Remoting writes it, which is also what a style leaves alone. */
function describeShape(shape: Shape, part: Describe): Json {
  switch (shape.kind) {
    case "integer":
      return { type: "integer", ...integerFormat(shape), minimum: shape.min, maximum: shape.max };
    case "literal":
      return { enum: shape.values };
    case "enum":
    case "stringEnum":
      return {
        enum: [...new Set(Object.values<unknown>(shape.members))],
        description: Object.keys(shape.members).join(", "),
        ...(shape.kind === "enum" && { "x-enumNames": Object.keys(shape.members) }),
      };
    case "list":
    case "set":
      return { type: "array", items: part(shape.item) };
    case "tuple":
      return tupleOf(shape.items.map(part));
    case "record":
      return recordOf(shape, remotingKeys(shape), part);
    case "dictionary":
    case "map": {
      const byName = { type: "object", additionalProperties: part(shape.value) };
      if (!isOmissible(shape.key)) return byName;
      return {
        anyOf: [byName, { type: "array", items: tupleOf([part(shape.key), part(shape.value)]) }],
      };
    }
    case "option":
      if (shape.style !== "voption") return { anyOf: [part(shape.inner), { type: "null" }] };
      return { anyOf: [objectOf([["ValueSome", part(shape.inner)]]), { const: "ValueNone" }] };
    case "oneOf":
      return { anyOf: shape.options.map(part) };
    case "union":
      return describeFableUnion(shape, part);
    default:
      return scalarSchemas.fable[shape.kind];
  }
}

/** Describes schemas as they are on the wire, and keeps the named and recursive ones as components. */
export class Components {
  readonly schemas: Record<string, Json> = Object.create(null) as Record<string, Json>;
  readonly #namesIn = memoize<object, Map<Schema, string>>(() => new Map());
  readonly #open = new Set<Schema>();

  describe(schema: Schema, dialect: Dialect): Json {
    const inner = innerSchema(schema);
    if (inner) return this.describe(inner, dialect);

    const names = this.#namesIn(dialect === "fable" ? this : dialect);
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
      const json = {
        ...this.#describeShape(schema, shape, dialect),
        ...Object.fromEntries(rules),
        ...defaultKeyword(schema, dialect),
      };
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
    const styled = dialect === "fable" ? undefined : describeInStyle(schema, shape, dialect, part);
    // Unlike F#'s float, a plain zod number is never NaN or infinite.
    if (schema._zod.def.type === "number" && shape.kind.startsWith("float"))
      return { type: "number", ...(shape.kind === "float32" && { format: "float" }) };
    const json = styled ?? describeShape(shape, part);
    return shape.kind === "union" && shape.nullCase ? { anyOf: [json, { type: "null" }] } : json;
  }
}

// The F# compiler as the oracle: what .NET reflects must be what the generated schemas say.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@aesop/sdk/codegen";
import { shapeOf } from "@aesop/sdk/internal";
import { expect, test } from "vitest";
import { fixture, load } from "../codegen/helpers";
import { runDotnet } from "./dotnet";

const maxDepth = 7;

/** The twin of `describe` in `dotnet/Reflect.fs`. */
function describe(schema, depth = maxDepth) {
  if (depth === 0) return "...";
  const inner = (part) => describe(part, depth - 1);
  const group = (label, parts) => `${label}(${parts.join(", ")})`;
  const shape = shapeOf(schema);
  switch (shape.kind) {
    case "integer":
      return `${shape.min}..${shape.max}`;
    case "list":
    case "set":
      return group(shape.kind, [inner(shape.item)]);
    case "map":
    case "dictionary":
      return group("map", [inner(shape.key), inner(shape.value)]);
    case "option":
      // `string | null` exists only for the compiler.
      if (shape.style === "nullable" && shapeOf(shape.inner).kind === "string") return "string";
      return group(shape.style, [inner(shape.inner)]);
    case "tuple":
      return group("tuple", shape.items.map(inner));
    case "record":
      return group(
        "record",
        Object.entries(shape.fields).map(([name, field]) => `${name}: ${inner(field)}`),
      );
    case "union":
      return group(
        "union",
        shape.cases.map(({ name, fields }) => group(name, fields.map(inner))),
      );
    case "enum":
      return group(
        "enum",
        Object.entries(shape.members)
          .map((pair) => pair.join("="))
          .sort(),
      );
    case "stringEnum":
      return group(
        "stringEnum",
        Object.keys(shape.members).map((name) => group(name, [])),
      );
    default:
      return shape.kind;
  }
}

const reflected = await runDotnet("reflect", String(maxDepth));
const files = [
  ...readdirSync(fixture("")).map(fixture),
  join(import.meta.dirname, "../../demo/src/Shared.fs"),
];

test.each(files)("%s", async (file) => {
  const { apis } = await load((await generate({ inputs: [file] })).code);
  expect(apis).not.toEqual([]);
  for (const api of apis) {
    const generated = Object.values(api.procedures).map(({ name, args, result }) => ({
      api: api.name,
      method: name,
      args: args.map((schema) => describe(schema)),
      result: describe(result),
    }));
    expect(generated).toEqual(reflected.filter((line) => line.api === api.name));
  }
});

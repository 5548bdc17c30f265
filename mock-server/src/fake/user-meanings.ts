import type { Schema } from "@aesop/sdk";
import { memoize, once, shapeOf } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { singular } from "../language/inflection.js";
import { lookUp, wordsOf } from "../language/words.js";
import { recordOf } from "../schema/fields.js";
import { wrapperOf } from "../schema/ids.js";
import { checked } from "./checked.js";
import type { Generate, Meanings, NameContext } from "./scope.js";

const tableOf = memoize(
  (meanings: Meanings) =>
    new Map(Object.entries(meanings).map(([name, meaning]) => [wordsOf(name).join(""), meaning])),
);

function meaningFor(
  meanings: Meanings,
  schema: Schema,
  context: NameContext,
): Meanings[string] | undefined {
  const table = tableOf(meanings);
  const typeName = wrapperOf(schema) ?? recordOf(schema)?.name ?? "";
  const path = [...context.owner, ...context.words];
  return (
    table.get(wordsOf(typeName).join("")) ??
    (context.words.length > 0
      ? (lookUp(table, path) ?? lookUp(table, path.map(singular)))
      : undefined)
  );
}

const typeIssues = new Set(["invalid_type", "invalid_value", "invalid_union"]);

/** Whether a value is of a schema's type, whatever its further rules say. */
function isOfType(schema: Schema, value: unknown): boolean {
  const issues = z.safeParse(schema, value).error?.issues ?? [];
  return !issues.some(({ code }) => typeIssues.has(code));
}

/** A generator that gives way to one of the user's `meanings`, where its type fits. */
export function withUserMeaning(
  schema: Schema,
  context: NameContext,
  ordinary: Generate,
): Generate {
  // An option stays absent as often as any other, and only its content takes the meaning.
  const isOption = once(() => shapeOf(schema).kind === "option");
  const generatorFor = memoize((meanings: Meanings): Generate => {
    const meaning = isOption() ? undefined : meaningFor(meanings, schema, context);
    if (meaning === undefined) return ordinary;
    return checked(schema, context, (scope) => {
      const context = { faker: scope.faker, sequence: scope.position + 1 };
      const value = typeof meaning === "function" ? meaning(context) : meaning;
      return isOfType(schema, value) ? value : ordinary(scope);
    });
  });
  return (scope) => (scope.meanings ? generatorFor(scope.meanings) : ordinary)(scope);
}

/** Whether the user's `meanings` have one for a field. */
export function hasUserMeaning(
  meanings: Meanings | undefined,
  schema: Schema,
  context: NameContext,
): boolean {
  return meanings !== undefined && meaningFor(meanings, schema, context) !== undefined;
}

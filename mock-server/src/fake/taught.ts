import type { Schema } from "@aesop/sdk";
import { memoize, once, shapeOf } from "@aesop/sdk/internal";
import type { Faker } from "@faker-js/faker";
import * as z from "zod/mini";
import { singular } from "../language/inflection.js";
import { lookUp, wordsOf } from "../language/words.js";
import { recordOf } from "../schema/fields.js";
import { wrapperOf } from "../schema/ids.js";
import { checked } from "./checked.js";
import type { Generate, NameContext } from "./scope.js";

/** What fields and types of some names hold, in any record: `{ sku: ({ sequence }) => … }`. */
export type Meanings = Readonly<
  Record<
    string,
    | string
    | number
    | bigint
    | boolean
    | ((context: { readonly faker: Faker; readonly sequence: number }) => unknown)
  >
>;

const tableOf = memoize(
  (meanings: Meanings) =>
    new Map(Object.entries(meanings).map(([name, meaning]) => [wordsOf(name).join(""), meaning])),
);

function meaningFor(
  meanings: Meanings,
  schema: Schema,
  hint: NameContext,
): Meanings[string] | undefined {
  const table = tableOf(meanings);
  const typeName = wrapperOf(schema) ?? recordOf(schema)?.name ?? "";
  const path = [...hint.owner, ...hint.words];
  return (
    table.get(wordsOf(typeName).join("")) ??
    (hint.words.length > 0 ? (lookUp(table, path) ?? lookUp(table, path.map(singular))) : undefined)
  );
}

/** Whether a value is of a schema's type, whatever its further rules say. */
function isOfType(schema: Schema, value: unknown): boolean {
  const issues = z.safeParse(schema, value).error?.issues ?? [];
  return !issues.some(({ code }) => /^invalid_(type|value|union)$/.test(code));
}

/** A generator that gives way to a meaning that the user has taught, where its type fits. */
export function teachable(schema: Schema, hint: NameContext, ordinary: Generate): Generate {
  // An option stays absent as often as any other, and is taught when it is there.
  const isOption = once(() => shapeOf(schema).kind === "option");
  const generatorFor = memoize((meanings: Meanings): Generate => {
    const meaning = isOption() ? undefined : meaningFor(meanings, schema, hint);
    if (meaning === undefined) return ordinary;
    return checked(schema, hint, (scope) => {
      const context = { faker: scope.faker, sequence: scope.position + 1 };
      const value = typeof meaning === "function" ? meaning(context) : meaning;
      return isOfType(schema, value) ? value : ordinary(scope);
    });
  });
  return (scope) => (scope.meanings ? generatorFor(scope.meanings) : ordinary)(scope);
}

/** Whether the user has taught a meaning for a field. */
export function isTaught(
  meanings: Meanings | undefined,
  schema: Schema,
  hint: NameContext,
): boolean {
  return meanings !== undefined && meaningFor(meanings, schema, hint) !== undefined;
}

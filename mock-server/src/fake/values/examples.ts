import type { Schema } from "@aesop/sdk";
import { brokenRules, decodePlainJson, examplesOf, tried } from "@aesop/sdk/internal";
import type { Generate } from "../scope.js";

/** Lets the first records show a schema's own examples, where those keep its rules. */
export function withExamples(schema: Schema, generate: Generate): Generate {
  const examples = examplesOf(schema)
    .flatMap((example) => tried(() => [decodePlainJson(schema, JSON.stringify(example))]) ?? [])
    .filter((value) => brokenRules(schema, value).length === 0);
  if (examples.length === 0) return generate;
  // A second try means that a list wants another value, or that a rule has refused this one.
  return (scope) => (scope.attempt === 0 ? examples[scope.position] : undefined) ?? generate(scope);
}

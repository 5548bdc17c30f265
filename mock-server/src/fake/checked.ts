import type { Issue, Schema } from "@aesop/sdk";
import { brokenRules } from "@aesop/sdk/internal";
import type { Generate, NameContext } from "./scope.js";

const maxAttempts = 500;

/** No fake value could be found that keeps to a schema's rules. */
export class FakeDataError extends Error {
  override name = "FakeDataError";

  constructor({ owner, words }: NameContext, reason: string) {
    const place = [owner.join(" "), words.join(" ")].filter(Boolean).join(": ") || "a value";
    super(
      `Could not make fake data for "${place}" (${reason}). ` +
        "Give the field a rule of your own, or override the procedure.",
    );
  }
}

/** Tries a generator until its value keeps to the rules. `matters` can excuse some issues. */
export function checked(
  schema: Schema,
  context: NameContext,
  generate: Generate,
  matters: (issue: Issue) => boolean = () => true,
): Generate {
  return (scope) => {
    const { attempt: outerAttempt, facts, lastId, budget } = scope;
    let broken: Issue | undefined;
    for (let attempt = 0; attempt < maxAttempts; attempt++) {
      Object.assign(scope, { attempt, facts, lastId, budget });
      const value = generate(scope);
      scope.attempt = outerAttempt;
      broken = brokenRules(schema, value).find(matters);
      if (!broken) return value;
    }
    throw new FakeDataError(context, `${maxAttempts} tries all broke a rule: ${broken?.message}`);
  };
}

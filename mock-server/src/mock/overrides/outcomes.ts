import type { Endpoint } from "@aesop/sdk";
import { errorSchemaOf, Refusal } from "@aesop/sdk/internal";
import { propagate } from "@aesop/sdk/server";
import { errorValue, type FakeValue } from "../../fake/errors.js";

/** A refusal as the body that a route declares for its status. Any other error stays as it is. */
export function asDeclaredError({ http }: Endpoint, error: unknown, fake: FakeValue): unknown {
  const schema =
    error instanceof Refusal &&
    error.issues.length === 0 &&
    http &&
    errorSchemaOf(http, error.status);
  if (!schema) return error;
  const { status, message } = error;
  return propagate({ status, body: errorValue(schema, { message, status }, fake) });
}

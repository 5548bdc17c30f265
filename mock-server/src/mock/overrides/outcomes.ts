import type { Endpoint, Schema } from "@aesop/sdk";
import { buildCase, errorSchemaOf, Refusal, shapeOf, type UnionShape } from "@aesop/sdk/internal";
import { propagate } from "@aesop/sdk/server";
import { kindOf } from "../../schema/ids.js";

/** Makes a fake value of a type, the same one for the same call. */
export type FakeValue = <T>(schema: Schema<T>) => T;

/** The case without fields that has a wanted name, if a type has one. */
function wantedCase(schema: Schema, wanted?: RegExp): unknown {
  const shape = shapeOf(schema);
  if (shape.kind !== "union") return undefined;
  const found = shape.cases.find(({ name, fields }) => fields.length === 0 && wanted?.test(name));
  return found && buildCase(shape, found, []);
}

/** An error of the contract's own type that gives the reason wherever the type has room for it. */
export function errorValue(
  schema: Schema,
  reason: string,
  fake: FakeValue,
  wanted?: RegExp,
): unknown {
  const shape = shapeOf(schema);
  const withReason = (part: Schema): unknown => errorValue(part, reason, fake, wanted);
  switch (shape.kind) {
    case "string":
      return reason;
    case "exn":
      return { message: reason };
    case "list":
      return [withReason(shape.item)];
    case "record": {
      const texts = Object.entries(shape.fields).filter(
        ([name, field]) =>
          /message|reason|detail|error|description/i.test(name) && kindOf(field) === "string",
      );
      return {
        ...(fake(schema) as object),
        ...Object.fromEntries(texts.map(([name]) => [name, reason])),
      };
    }
    case "union": {
      const { cases } = shape;
      const chosen =
        cases.find(({ name }) => wanted?.test(name)) ?? (cases.length === 1 && cases[0]);
      if (!chosen) return fake(schema);
      const fields = chosen.fields.map((field) =>
        kindOf(field) === "string" ? reason : (wantedCase(field, wanted) ?? fake(field)),
      );
      return buildCase(shape, chosen, fields);
    }
    default:
      return fake(schema);
  }
}

/** The `Error` side of a `Result`. */
export function failedResult(
  result: UnionShape,
  reason: string,
  fake: FakeValue,
  wanted?: RegExp,
): unknown {
  const schema = result.cases[1]?.fields[0] as Schema;
  return { ok: false, error: errorValue(schema, reason, fake, wanted) };
}

/** A refusal as the body that a route declares for its status. Any other error stays as it is. */
export function asDeclaredError({ http }: Endpoint, error: unknown, fake: FakeValue): unknown {
  const schema =
    error instanceof Refusal &&
    error.issues.length === 0 &&
    http &&
    errorSchemaOf(http, error.status);
  if (!schema) return error;
  const { status, message } = error;
  const body = errorValue(schema, message, fake);
  const shape = shapeOf(schema);
  if (shape.kind !== "record") return propagate({ status, body });
  const codes = Object.entries(shape.fields).filter(
    ([name, field]) => /status|code/i.test(name) && kindOf(field) === "integer",
  );
  return propagate({
    status,
    body: { ...(body as object), ...Object.fromEntries(codes.map(([name]) => [name, status])) },
  });
}

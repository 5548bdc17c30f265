import { buildCase } from "@aesop/sdk/internal";
import { refuse } from "@aesop/sdk/server";
import type { Failure } from "../data/failure.js";
import { failureEnvelope, successEnvelope } from "../fake/envelopes.js";
import {
  errorValue,
  failedResult,
  firstCaseIn,
  type ErrorFacts,
  type FakeValue,
} from "../fake/errors.js";
import type { Layer, ResultForm } from "../model/methods/result-form.js";
import { resultFormOf, type Operation } from "../plan/operation/operation.js";
import { isBoolean, partsOf, recordOf } from "../schema/fields.js";
import { isOptional } from "../schema/ids.js";
import { absent, valueAt } from "../schema/values.js";

const statuses: Record<Failure["kind"], number> = {
  missing: 404,
  denied: 401,
  taken: 409,
  invalid: 400,
};

function wrap(layers: readonly Layer[], payload: unknown, fake: FakeValue): unknown {
  return layers.reduceRight((value, layer) => {
    if (layer.kind === "option") return value;
    if (layer.kind === "envelope") return successEnvelope(layer, value, fake);
    const { fields, fieldNames } = layer.success;
    const several = fieldNames?.map((name) => valueAt(value, [name])) ?? (value as unknown[]);
    return buildCase(
      layer.union,
      layer.success,
      fields.length > 1 ? several : fields.map(() => value),
    );
  }, payload);
}

/** A payload as the result of a call that has gone well. */
export function success({ layers }: ResultForm, payload: unknown, fake: FakeValue): unknown {
  return wrap(layers, payload, fake);
}

/** A failure as one of a union's own cases, if the plan names one. */
function asCase(
  { union, schema }: Extract<Layer, { kind: "union" }>,
  facts: ErrorFacts,
  fake: FakeValue,
): unknown {
  if (union.style === "result") return failedResult(union, facts, fake);
  return firstCaseIn(schema, facts.cases) && errorValue(schema, facts, fake);
}

/** Says that a call has failed as the result's type allows: `None`, `Error`, a case, `false`, or else a status. */
export function failure(operation: Operation, failed: Failure, fake: FakeValue): unknown {
  const { endpoint } = operation.method;
  const { layers, payload } = resultFormOf(operation);
  const status = statuses[failed.kind];
  const cases = failed.cases ?? operation.refusals?.[failed.kind];
  const facts = { message: failed.message, record: failed.record, cases };
  const positions = [...layers.keys()].reverse();
  // The innermost layer that can tell it is used. `None` suits a miss, but any other failure needs its reason.
  const withReason = positions.filter(
    (index) =>
      layers[index]?.kind === "envelope" ||
      (failed.kind !== "missing" && layers[index]?.kind === "union"),
  );
  for (const index of [...withReason, ...positions]) {
    const layer = layers[index] as Layer;
    const outer = layers.slice(0, index);
    if (layer.kind === "option") return wrap(outer, absent(layer.schema), fake);
    // A route has its status to tell of a failure with.
    if (layer.kind === "envelope" && endpoint.http) throw refuse(status, failed.message);
    const value =
      layer.kind === "envelope"
        ? failureEnvelope(layer, status, failed.message, fake)
        : asCase(layer, facts, fake);
    if (value !== undefined) return wrap(outer, value, fake);
  }
  if (isBoolean(payload)) return wrap(layers, false, fake);
  const [only, ...others] = recordOf(payload) && !endpoint.http ? partsOf(payload) : [];
  if (only && others.length === 0 && isOptional(only.schema) && failed.kind === "missing") {
    return wrap(layers, { [String(only.path[0])]: absent(only.schema) }, fake);
  }
  throw refuse(status, failed.message);
}

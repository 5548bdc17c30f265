import { brokenRules, buildCase, type UnionCase } from "@aesop/sdk/internal";
import { refuse } from "@aesop/sdk/server";
import type { Failure } from "../data/failure.js";
import { wordsOf } from "../language/words.js";
import { errorValue, failedResult, type FakeValue } from "../mock/overrides/outcomes.js";
import {
  failureNames,
  isFailure,
  type Layer,
  type ResultForm,
} from "../model/methods/result-form.js";
import { resultFormOf, type Operation } from "../plan/operation.js";
import { caseNamesOf, isBoolean, isString, partsOf, recordOf } from "../schema/fields.js";
import { isOptional } from "../schema/ids.js";
import { absent, valueAt } from "../schema/values.js";
import { failureEnvelope, successEnvelope } from "./envelopes.js";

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

/** Whether a case, such as `Failed of string`, can tell of any failure. */
const isForAnyReason = ({ name, fields }: UnionCase): boolean =>
  /^(Fail(ed|ure)?|Error)$/.test(name) && fields.some(isString);

/** A failure as one of a union's own cases, if it has one that fits. */
function asCase(
  layer: Extract<Layer, { kind: "union" }>,
  { kind, message, record, caseName }: Failure,
  fake: FakeValue,
): unknown {
  const { union, schema } = layer;
  const wanted = caseName === undefined ? failureNames[kind] : new RegExp(`^${caseName}$`);
  if (union.style === "result") return failedResult(union, message, fake, wanted);
  const failures = union.cases.filter(isFailure);
  const chosen =
    failures.find(({ name }) => wanted.test(name)) ??
    failures.find(({ fields }) => fields.flatMap(caseNamesOf).some((name) => wanted.test(name))) ??
    (kind === "missing" ? failures.find(isForAnyReason) : failures[0]);
  const known = (name = ""): unknown =>
    Object.entries(record ?? {}).find(
      ([field]) => wordsOf(field).join() === wordsOf(name).at(-1),
    )?.[1];
  if (!chosen?.fieldNames || !record)
    return (
      chosen &&
      errorValue(schema, message, fake, new RegExp(`^${chosen.name}$|${wanted.source}`, "i"))
    );
  const fields = chosen.fields.map((field, index) => {
    const value = known(chosen.fieldNames?.[index]);
    return brokenRules(field, value).length === 0 ? value : errorValue(field, message, fake);
  });
  return buildCase(union, chosen, fields);
}

/** Says that a call has failed as the result's type allows: `None`, `Error`, a case, `false`, or else a status. */
export function failure(operation: Operation, failed: Failure, fake: FakeValue): unknown {
  const { endpoint } = operation.method;
  const { layers, payload } = resultFormOf(operation);
  const status = statuses[failed.kind];
  const positions = [...layers.keys()].reverse();
  // Absence says "no such record" well, but any other failure is better told with its reason.
  const reasoned = positions.filter(
    (index) =>
      layers[index]?.kind === "envelope" ||
      (failed.kind !== "missing" && layers[index]?.kind === "union"),
  );
  for (const index of [...reasoned, ...positions]) {
    const layer = layers[index] as Layer;
    const outer = layers.slice(0, index);
    if (layer.kind === "option") return wrap(outer, absent(layer.schema), fake);
    // A route has its status to tell of a failure with.
    if (layer.kind === "envelope" && endpoint.http) throw refuse(status, failed.message);
    const value =
      layer.kind === "envelope"
        ? failureEnvelope(layer, status, failed.message, fake)
        : asCase(layer, failed, fake);
    if (value !== undefined) return wrap(outer, value, fake);
  }
  if (isBoolean(payload)) return wrap(layers, false, fake);
  const [only, ...others] = recordOf(payload) && !endpoint.http ? partsOf(payload) : [];
  if (only && others.length === 0 && isOptional(only.schema) && failed.kind === "missing") {
    return wrap(layers, { [String(only.path[0])]: absent(only.schema) }, fake);
  }
  throw refuse(status, failed.message);
}

import { fs, type Schema } from "@aesop/sdk";
import { shapeOf, type UnionCase, type UnionShape } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { caseNamesOf } from "../../schema/fields.js";
import { envelopeOf, type Envelope } from "./envelopes.js";

/** Something around a result's payload that can also say that the call failed. */
export type Layer =
  | { readonly kind: "option"; readonly schema: Schema }
  | ({ readonly kind: "envelope"; readonly schema: Schema } & Envelope)
  | {
      readonly kind: "union";
      readonly schema: Schema;
      readonly union: UnionShape;
      readonly success: UnionCase;
    };

/** A result type seen through `Result`, `option` and unions such as `Deleted | NotFound`. */
export interface ResultForm {
  /** What a success holds. */
  readonly payload: Schema;
  /** The outermost first. */
  readonly layers: readonly Layer[];
}

/** The names of cases that say, each in its way, why a call failed. */
export const failureNames = {
  missing: /not_?(found|exist)|doesnt_?exist|missing|no_?such|unknown/i,
  denied:
    /invalid|incorrect|wrong|denied|unauth|forbidden|credential|expired|not_?(logged|signed)/i,
  taken: /conflict|already|duplicate|taken|exists|in_?use/i,
  invalid: /invalid|validation|bad/i,
};

const otherFailure =
  /[Ee]rror|[Ff]ail|[Rr]ejected|Blocked|Locked|Time[dD]?[oO]ut|Cooldown|Not[A-Z]/;
const successName = /^ok$|succe|^(logged|signed)_?in$|^authenticated$|created|saved|started/i;

/** Whether a case tells of a failure. */
export function isFailure({ name }: UnionCase): boolean {
  return [otherFailure, ...Object.values(failureNames)].some((pattern) => pattern.test(name));
}

/** The one case that tells of success, in a union that is about how a call went. */
function successOf({ cases }: UnionShape): UnionCase | undefined {
  const others = cases.filter((unionCase) => !isFailure(unionCase));
  if (others.length === cases.length) return undefined;
  const named = others.filter(({ name }) => successName.test(name));
  // In `Joined of Game | GameFull | NoSuchGame` only the first has anything to show.
  const isOutcome = cases.some(
    ({ name }) => failureNames.missing.test(name) || failureNames.taken.test(name),
  );
  const laden = isOutcome ? others.filter(({ fields }) => fields.length > 0) : [];
  return [others, named, laden[0] === cases[0] ? laden : []].find(
    ({ length }) => length === 1,
  )?.[0];
}

/** The fields of a case as one type. */
export function payloadOf({ fields, fieldNames }: UnionCase): Schema {
  if (fieldNames && fields.length > 1) {
    return z.object(Object.fromEntries(fieldNames.map((name, index) => [name, fields[index]])));
  }
  return fields.length > 1 ? z.tuple(fields as [Schema]) : (fields[0] ?? fs.unit);
}

/** Finds what a result holds on success. With `isStatus`, a union's cases are all answers. */
export function resultForm(schema: Schema, isStatus = false): ResultForm {
  const layers: Layer[] = [];
  let payload = schema;
  while (layers.length < 8) {
    const shape = shapeOf(payload);
    const isOutcome = shape.kind === "union" && (shape.style === "result" || !isStatus);
    const success = isOutcome ? successOf(shape) : undefined;
    const envelope = shape.kind === "record" && !isStatus ? envelopeOf(payload) : undefined;
    if (envelope) {
      layers.push({ kind: "envelope", schema: payload, ...envelope });
      // Several contents stay together, in the record itself.
      if (envelope.contents.length > 1) break;
      payload = envelope.contents[0]?.schema ?? fs.unit;
    } else if (shape.kind === "option") {
      layers.push({ kind: "option", schema: payload });
      payload = shape.inner;
    } else if (isOutcome && success) {
      layers.push({ kind: "union", schema: payload, union: shape, success });
      payload = payloadOf(success);
    } else {
      break;
    }
  }
  return { payload, layers };
}

/** The names of the cases in which a result can tell of a failure, those inside `Error` too. */
export function failureCasesOf({ layers }: ResultForm): string[] {
  const namesIn = ({ name, fields }: UnionCase): string[] => [name, ...fields.flatMap(caseNamesOf)];
  return layers.flatMap((layer) =>
    layer.kind === "union" ? layer.union.cases.filter(isFailure).flatMap(namesIn) : [],
  );
}

/** TEMP */
export type FailureKind = keyof typeof failureNames;
/** TEMP */
export function tellsOf(kind: FailureKind, caseName: string): boolean {
  return failureNames[kind].test(caseName);
}

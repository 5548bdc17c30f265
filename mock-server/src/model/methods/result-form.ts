import { fs, type Schema } from "@aesop/sdk";
import { memoize, shapeOf, type UnionCase, type UnionShape } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { failureWords, isFailureName, isSuccessName } from "../../language/outcomes.js";
import { wordsOf } from "../../language/words.js";
import { RuleSet } from "../rules.js";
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

/** Why a call failed. */
export type FailureKind = "missing" | "denied" | "taken" | "invalid";

/** Whether a case's name tells of a kind of failure, as `UserNotFound` does of "missing". */
export function tellsOf(kind: FailureKind, caseName: string): boolean {
  // `NotExists` has the word "exists", and means the opposite.
  if (kind === "taken" && tellsOf("missing", caseName)) return false;
  return failureWords[kind].isIn(wordsOf(caseName));
}

/** Whether a case tells of a failure. */
export const isFailure = memoize(({ name }: UnionCase): boolean => isFailureName(wordsOf(name)));

function onlyOne(cases: readonly UnionCase[]): UnionCase | undefined {
  return cases.length === 1 ? cases[0] : undefined;
}

/** Which case is the success, given those that are no failures, and all cases. */
const successCase = new RuleSet<[UnionCase[], readonly UnionCase[]], UnionCase | undefined>(
  "resultSuccess",
  {
    // The only case that is no failure: `Deleted | NotFound`.
    onlyOther: onlyOne,
    // The only one that is named as a success: `Saved | Unchanged | Failed`.
    namedSo: (others) => onlyOne(others.filter(({ name }) => isSuccessName(wordsOf(name)))),
    // The first case, if no other has data and one is a miss or a clash: `Joined of Game | Full | NoSuchGame`.
    firstWithData: (others, cases) => {
      const isOutcome = cases.some(
        ({ name }) => tellsOf("missing", name) || tellsOf("taken", name),
      );
      const withData = onlyOne(others.filter(({ fields }) => fields.length > 0));
      return isOutcome && withData === cases[0] ? withData : undefined;
    },
  },
);

/** The one case that tells of success, in a union that is about how a call went. */
function successOf({ cases }: UnionShape): UnionCase | undefined {
  const others = cases.filter((unionCase) => !isFailure(unionCase));
  return others.length < cases.length ? successCase.first(others, cases) : undefined;
}

/** A recursive type could be unwrapped for ever. */
const maxLayers = 8;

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
  while (layers.length < maxLayers) {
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

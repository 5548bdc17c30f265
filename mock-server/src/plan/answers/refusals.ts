// Which cases of a result tell of each kind of failure.
import type { Schema } from "@aesop/sdk";
import type { UnionCase, UnionShape } from "@aesop/sdk/internal";
import { anyFailureNames } from "../../language/results.js";
import { wordsOf } from "../../language/words.js";
import { isFailure, tellsOf, type ResultForm } from "../../model/methods/result-form.js";
import { caseNamesOf, innerSchemas, isString, recordOf } from "../../schema/fields.js";
import type { Operation } from "../operation/operation.js";

/** The names of the cases inside a failure's own, such as `NotFound` in `Error of ApiError list`. */
function namesWithin(schemas: readonly Schema[], depth = 0): string[] {
  if (depth > 2) return [];
  return schemas
    .filter((schema) => !recordOf(schema))
    .flatMap((schema) => [
      ...caseNamesOf(schema),
      ...namesWithin(
        innerSchemas(schema).map((inner) => inner.schema),
        depth + 1,
      ),
    ]);
}

const unionsIn = ({ layers }: ResultForm): UnionShape[] =>
  layers.flatMap((layer) => (layer.kind === "union" ? [layer.union] : []));

/** The failure cases of a result's own unions. The `Error` of a `Result` needs no choosing. */
function ownFailures(form: ResultForm): UnionCase[] {
  return unionsIn(form).flatMap(({ style, cases }) =>
    style === "result" ? [] : cases.filter(isFailure),
  );
}

/** The failure cases whose names pass a test. Those that are nested come with the case around them. */
export function failureCases(form: ResultForm, isWanted: (name: string) => boolean): string[] {
  const own = ownFailures(form);
  const holders = own.filter(({ fields }) => namesWithin(fields).some(isWanted));
  const nested = namesWithin(
    unionsIn(form)
      .flatMap(({ cases }) => cases.filter(isFailure))
      .flatMap(({ fields }) => fields),
  );
  return [
    ...own.map(({ name }) => name).filter(isWanted),
    ...nested.filter(isWanted),
    ...holders.map(({ name }) => name),
  ];
}

/** For each kind of failure, the cases of a result that tell of it, the best first. */
export function refusalsOf(form: ResultForm): Operation["refusals"] {
  const own = ownFailures(form);
  // A miss needs a case such as `Failed of string`. Any other failure is better told by a wrong case than by none.
  const general = own.filter(
    ({ name, fields }) => anyFailureNames.isName(wordsOf(name)) && fields.some(isString),
  );
  const entries = (["missing", "denied", "taken", "invalid"] as const).map((kind) => {
    const fallback = (kind === "missing" ? general : own).slice(0, 1).map(({ name }) => name);
    const cases = [...failureCases(form, (name) => tellsOf(kind, name)), ...fallback];
    return [kind, [...new Set(cases)]] as const;
  });
  const told = entries.filter(([, cases]) => cases.length > 0);
  return told.length > 0 ? Object.fromEntries(told) : undefined;
}

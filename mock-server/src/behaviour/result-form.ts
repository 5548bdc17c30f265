import type { Schema } from "@aesop/sdk";
import { buildCase, shapeOf, type UnionCase, type UnionShape } from "@aesop/sdk/internal";
import { fs } from "@aesop/sdk";
import { errorValue, failedResult, type FakeValue } from "./outcomes.js";

/** A result type seen through `Result`, `option` and unions such as `Deleted | NotFound`. */
export interface ResultForm {
  /** What a success holds. */
  readonly payload: Schema;
  succeed(payload: unknown): unknown;
  /** The value that says "no such record"; absent if the type has no way to. */
  readonly miss?: (reason: string, fake: FakeValue) => unknown;
}

const missName = /not_?(found|exist)|missing|nosuch|unknown/i;
const failureName =
  /error|fail|invalid|incorrect|wrong|denied|unauthori|forbidden|conflict|already|expired|rejected/i;

const isFailure = ({ name }: UnionCase): boolean => missName.test(name) || failureName.test(name);

function around(
  inner: ResultForm,
  wrap: (value: unknown) => unknown,
  miss: ResultForm["miss"],
): ResultForm {
  const innerMiss = inner.miss;
  return {
    payload: inner.payload,
    succeed: (payload) => wrap(inner.succeed(payload)),
    miss: innerMiss ? (reason, fake) => wrap(innerMiss(reason, fake)) : miss,
  };
}

function unionForm(schema: Schema, union: UnionShape, depth: number): ResultForm | undefined {
  const [success, ...rivals] = union.cases.filter((unionCase) => !isFailure(unionCase));
  if (!success || rivals.length > 0 || union.cases.length < 2 || success.fields.length > 1) {
    return undefined;
  }
  const inner = resultForm(success.fields[0] ?? fs.unit, depth + 1);
  const wrap = (value: unknown): unknown =>
    buildCase(
      union,
      success,
      success.fields.map(() => value),
    );
  if (union.style === "result") {
    return around(inner, wrap, (reason, fake) => failedResult(union, reason, fake, missName));
  }
  const canMiss = union.cases.some(({ name }) => missName.test(name));
  return around(
    inner,
    wrap,
    canMiss ? (reason, fake) => errorValue(schema, reason, fake, missName) : undefined,
  );
}

/** Finds what a result holds on success, and how it tells of a miss. */
export function resultForm(schema: Schema, depth = 0): ResultForm {
  const shape = shapeOf(schema);
  const plain = { payload: schema, succeed: (payload: unknown) => payload };
  if (depth > 8) return plain;
  if (shape.kind === "option") {
    return around(resultForm(shape.inner, depth + 1), (value) => value, shape.absent);
  }
  return (shape.kind === "union" && unionForm(schema, shape, depth)) || plain;
}

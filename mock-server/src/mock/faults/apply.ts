import type { Endpoint } from "@aesop/sdk";
import { isObject, shapeOf, wait } from "@aesop/sdk/internal";
import { propagate, refuse } from "@aesop/sdk/server";
import { failedResult, type FakeValue } from "../../fake/errors.js";
import type { Verdict } from "./fault-board.js";

/** Fails a call as a verdict says: by returning an `Error` result, or by throwing. */
export async function failCall(
  endpoint: Endpoint,
  { fail, error }: Verdict,
  signal: AbortSignal,
  fake: FakeValue,
): Promise<unknown> {
  const reason = typeof error === "string" ? error : "The mock was told to fail this call.";
  if (fail === "hang") await wait(signal);
  if (fail !== "error") throw refuse(typeof fail === "number" ? fail : 500, reason);

  const shape = shapeOf(endpoint.result);
  if (endpoint.http && shape.kind !== "union") {
    const [declared = ""] = Object.keys(endpoint.http.errors);
    throw isObject(error)
      ? propagate(error)
      : refuse(Number(declared.replace("XX", "00")) || 500, reason);
  }
  if (shape.kind === "union" && shape.style === "result") {
    return error === undefined
      ? failedResult(shape, { message: reason }, fake)
      : { ok: false, error };
  }
  throw propagate(error ?? (endpoint.error ? fake(endpoint.error) : reason));
}

/** The response for the faults that break the connection or the reply itself. */
export function brokenResponse({ fail }: Verdict): Response | undefined {
  if (fail === "network") return Response.error();
  if (fail !== "malformed") return undefined;
  return new Response('{"cut":["short', { headers: { "content-type": "application/json" } });
}

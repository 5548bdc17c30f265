import type { Api, Placement } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import { Arguments } from "./arguments.js";
import { check, type Backend, type Check } from "./check.js";

/** What a backend has shown of its contract. */
export interface Report {
  readonly checks: readonly Check[];
  readonly leftOut: readonly { readonly method: string; readonly reason: string }[];
}

interface Planned {
  readonly api: Api;
  readonly endpoint: Endpoint & Placement;
  readonly method: string;
}

function reasonToLeave(
  { endpoint: { read, http }, method }: Planned,
  named: readonly string[],
): string | undefined {
  if (http?.kind === "events") return "a stream of events";
  return read || named.includes(method) ? undefined : "not marked read";
}

/** Calls, one at a time, each endpoint that only reads or that is named. */
export async function verify(
  apis: readonly Api[],
  named: readonly string[],
  backend: Backend,
  onCheck: (done: Check, number: number, total: number) => void,
): Promise<Report> {
  const all = apis.flatMap((api) =>
    Object.values(api.procedures).map((endpoint): Planned => ({
      api,
      endpoint,
      method: `${api.name}.${endpoint.name}`,
    })),
  );
  const leftOut = all.flatMap((each) => {
    const reason = reasonToLeave(each, named);
    return reason ? { method: each.method, reason } : [];
  });
  const waiting = all.filter((each) => !reasonToLeave(each, named));
  const total = waiting.length;
  const known = new Arguments();
  const checks: Check[] = [];
  while (waiting.length > 0) {
    // A call that needs an id waits, since another's answer may bring one.
    const ready = waiting.findIndex(({ endpoint }) => !known.for(endpoint).isGuess);
    const listing = waiting.findIndex(({ endpoint }) =>
      /search|list|page|all/i.test(endpoint.name),
    );
    for (const { api, endpoint } of waiting.splice(ready >= 0 ? ready : Math.max(0, listing), 1)) {
      const done = await check(api, endpoint, known, backend);
      onCheck(done, checks.push(done), total);
    }
  }
  return { checks, leftOut };
}

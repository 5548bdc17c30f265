import { procedurePath, type Api } from "../contract/api.js";
import { broken, type Change, type Comparing, type Found, type Wire } from "./change.js";
import { addressOf, compareEndpoints, type Comparers, type Placed } from "./endpoints.js";
import { isSameStyle } from "./styles.js";
import { createComparer } from "./types.js";

/** One change of a contract, and every place where a frontend meets it. */
export interface Finding {
  /** The type and field, or else the first method and its path. */
  readonly subject: string;
  readonly message: string;
  readonly uses: readonly { readonly method: string; readonly path: string }[];
}

/** What a new contract means for a frontend that was built on an old one. */
export interface Verdict {
  readonly breaking: readonly Finding[];
  /** Changes that break nothing, but that a frontend's authors would want to know of. */
  readonly notes: readonly Finding[];
}

const placedIn = (apis: readonly Api[]): Placed[] =>
  apis.flatMap((api) => Object.values(api.procedures).map((endpoint) => ({ api, endpoint })));
const labelOf = ({ api, endpoint }: Placed): string => `${api.name}.${endpoint.name}`;

/** An address without what makes no difference to a server: names of parameters, and a route's letter case. */
function outlineOf(placed: Placed): string {
  const address = addressOf(placed);
  return placed.endpoint.http ? address.replace(/\{[^}]*\}/g, "{}").toLowerCase() : address;
}

function createComparers(): Comparers {
  const made = {
    argument: new Map<Wire, Comparing["compare"]>(),
    answer: new Map<Wire, Comparing["compare"]>(),
  };
  return (wire, flow) => {
    const compare = made[flow].get(wire) ?? createComparer(wire, flow);
    made[flow].set(wire, compare);
    return compare;
  };
}

/** The changes of a whole API, which its methods share. */
function apiChanges(before: Placed, after: Placed): string[] {
  const [was, is] = [before.api, after.api];
  if (before.endpoint.http) return isSameStyle(was.json, is.json) ? [] : ["has another JSON style"];
  const [from, to] = [procedurePath(was, "{method}"), procedurePath(is, "{method}")];
  return [
    outlineOf(before) === outlineOf(after) ? [] : `has moved from ${from} to ${to}`,
    !was.binary === !is.binary
      ? []
      : is.binary
        ? "now answers in binary mode"
        : "no longer answers in binary mode",
  ].flat();
}

/** Judges a new contract by what goes over the wire. */
export function diffContracts(oldApis: readonly Api[], newApis: readonly Api[]): Verdict {
  const next = placedIn(newApis);
  const byAddress = new Map(next.toReversed().map((each) => [outlineOf(each), each]));
  const byLabel = new Map(next.map((each) => [labelOf(each), each]));
  const comparers = createComparers();
  const findings = new Map<Change | string, Finding & { isHarmless?: boolean }>();
  const keys = new Map<Change, Change | string>();
  function add(
    key: Change | string,
    subject: string,
    change: Change,
    method: string,
    path: string,
  ): void {
    const { uses, ...first } = findings.get(key) ?? { subject, ...change, uses: [] };
    findings.set(key, { ...first, uses: [...uses, { method, path }] });
  }

  for (const before of placedIn(oldApis)) {
    const method = labelOf(before);
    const namesake = byLabel.get(method);
    const after =
      namesake && outlineOf(namesake) === outlineOf(before)
        ? namesake
        : (byAddress.get(outlineOf(before)) ?? namesake);
    const hasMoved = after && before.endpoint.http && outlineOf(before) !== outlineOf(after);
    const found: Found[] = after
      ? [
          ...(hasMoved ? broken(`has moved from ${addressOf(before)} to ${addressOf(after)}`) : []),
          ...compareEndpoints(before, after, comparers),
        ]
      : broken(`is gone; nothing answers ${addressOf(before)}`);
    for (const message of after ? apiChanges(before, after) : [])
      add(`${before.api.name} ${message}`, before.api.name, { message }, method, "");
    for (const { change, path, within } of found) {
      // A type that is both sent and answered may change in the same way for both.
      const key =
        keys.get(change) ?? (within === undefined ? change : `${within} ${change.message}`);
      keys.set(change, key);
      add(key, within ?? `${method}${path && `: ${path}`}`, change, method, path);
    }
  }
  const those = (areHarmless: boolean): Finding[] =>
    [...findings.values()].flatMap(({ subject, message, uses, isHarmless = false }) =>
      isHarmless === areHarmless ? { subject, message, uses } : [],
    );
  return { breaking: those(false), notes: those(true) };
}

import type { Api, Endpoint, Placement } from "@aesop/sdk";
import { decodeFile, fromBase64, procedurePath } from "@aesop/sdk/internal";
import { localeNames } from "../fake/locales.js";
import { referenceDay } from "../fake/reference-day.js";
import type { LoggedCall } from "../mock/call-log.js";
import { rolesOf } from "../mock/identity.js";
import { insidesOf } from "../mock/insides.js";
import type { Mock } from "../mock/mock.js";
import { isRead } from "../model/methods/methods.js";
import { describeOperation } from "../plan/describe.js";
import { labelOf } from "../plan/planner.js";
import { keepingConditions } from "./conditions.js";
import { displayed } from "./display.js";
import { inspectRecords } from "./inspect-records.js";
import type { Inspector, MethodSummary } from "./view/inspector.js";

const listedCalls = 200;
/** Each method is planned when it is listed, which takes long for all of a large contract. */
const listedMethods = 60;

const callIds = new WeakMap<LoggedCall, number>();
let lastCallId = 0;

function idOf(call: LoggedCall): number {
  const id = callIds.get(call) ?? ++lastCallId;
  callIds.set(call, id);
  return id;
}

function routeOf(api: Api, { http, name }: Endpoint & Placement): string {
  return http ? `${http.method} ${http.path}` : `POST ${procedurePath(api, name)}`;
}

function summaryOf(mock: Mock, endpoint: Endpoint & Placement, route: string): MethodSummary {
  const own = insidesOf(mock);
  const base = { name: labelOf(endpoint), route, detail: "" };
  if (own.isPassedOn(endpoint))
    return { ...base, behaviour: "real", reason: "The real backend answers it." };
  if (own.isOverridden(endpoint))
    return { ...base, behaviour: "override", reason: "Your own code answers it." };
  const operation = own.backend.operationOf(endpoint);
  const { behaviour, reason } = operation;
  return {
    ...base,
    behaviour,
    reason,
    detail: (behaviour !== "fake" && describeOperation(operation)) || "",
  };
}

function parseSnapshot(file: string): unknown {
  const { text, encoding } = decodeFile(fromBase64(file) ?? new Uint8Array());
  if (encoding === "windows-1252")
    throw new Error("This file is in a code page. Save it as UTF-8, and load it again.");
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`This is no snapshot, since it is not JSON (${String(cause)}).`, { cause });
  }
}

/** Gives the panel its view of a mock. */
export function inspect(mock: Mock): Inspector {
  const { apis, faults } = mock;
  const { backend } = insidesOf(mock);
  const endpoints = apis.flatMap((api) =>
    Object.values(api.procedures).map((endpoint) => ({ endpoint, route: routeOf(api, endpoint) })),
  );
  const now = <T>(work: () => T): Promise<T> => Promise.resolve().then(work);

  return {
    ...inspectRecords(backend),
    choices: () =>
      now(() => ({
        scenarios: faults.scenarios,
        roles: rolesOf(apis),
        locales: localeNames,
        targets: [
          "*",
          ...apis.flatMap(({ name, procedures }) => [
            name,
            ...Object.values(procedures).map(labelOf),
          ]),
        ],
      })),
    state: () =>
      now(() => {
        const { actor, data } = mock;
        return {
          scenario: faults.scenario,
          faults: faults.list(),
          role: actor === null || typeof actor === "string" ? actor : undefined,
          data: {
            seed: data.seed,
            count: data.count,
            locale: typeof data.locale === "string" ? data.locale : undefined,
            now: new Date(referenceDay(data.now)).toISOString().slice(0, 10),
          },
        };
      }),
    setScenario: (name) => now(() => void (faults.scenario = name)),
    setFault: (target, fault) =>
      now(() => {
        if (fault) faults.set(target, fault);
        else faults.clear(target);
        return backend.model.methods.some((method) => method.label === target && isRead(method));
      }),
    setRole: ({ role }) => now(() => mock.actAs(role)),
    reseed: (data) => keepingConditions(mock, () => mock.reset(data)),
    calls: () =>
      now(() =>
        mock
          .calls()
          .slice(-listedCalls)
          .map((call) => ({
            id: idOf(call),
            procedure: call.procedure,
            status: call.status,
            milliseconds: call.milliseconds,
          })),
      ),
    call: (id) =>
      now(() => {
        const { args, result, error } = mock.calls().find((call) => callIds.get(call) === id) ?? {};
        const parts = Object.entries({ Arguments: args, Answer: result, Error: error });
        return Object.fromEntries(
          parts.flatMap(([name, part]) => (part === undefined ? [] : [[name, displayed(part)]])),
        );
      }),
    exportSnapshot: () => mock.store.export(),
    importSnapshot: async (file) => mock.store.import(parseSnapshot(file)),
    methods: (filter) =>
      now(() => {
        const found = endpoints.filter(({ endpoint, route }) =>
          `${labelOf(endpoint)} ${route}`.toLowerCase().includes(filter.toLowerCase()),
        );
        const methods = found
          .slice(0, listedMethods)
          .map(({ endpoint, route }) => summaryOf(mock, endpoint, route));
        return { total: found.length, methods };
      }),
  };
}

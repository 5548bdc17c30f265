import type { Api, Placement } from "@aesop/sdk";
import { throwIfAborted } from "@aesop/sdk/internal";
import { bypass, http, passthrough } from "msw";
import { createMockStore } from "../data/mock-store.js";
import { JobSystem } from "../jobs/job-system.js";
import { labelOf } from "../plan/planner.js";
import { memoryStore } from "../store/memory.js";
import { Backend } from "./backend.js";
import { callLogLimit, type LoggedCall } from "./call-log.js";
import { loadData, settleData } from "./data-options.js";
import { namesCovering, targetName } from "./faults/fault.js";
import { FaultBoard } from "./faults/fault-board.js";
import { createAuth } from "./identity.js";
import { insides } from "./insides.js";
import type { Mock, MockOptions } from "./mock.js";
import type { Behaviour, Override } from "./overrides/override.js";
import { forward } from "./passthrough.js";
import { createResponder } from "./responder.js";

/** Checks that overrides and hints are for endpoints that the contract has. */
function checked(apis: readonly Api[], overrides: readonly Override[]): Override[] {
  for (const { apiName, behaviours, hints = [] } of overrides) {
    for (const [name] of [...behaviours, ...hints]) targetName(apis, { apiName, name });
  }
  return [...overrides];
}

/** Makes a stateful backend with fake data from a contract alone. */
export function createMock(apis: readonly Api[], options: MockOptions = {}): Mock {
  const { baseUrl, proxy, meanings } = options;
  const origin = baseUrl && URL.canParse(baseUrl) ? new URL(baseUrl).origin : undefined;
  const passedOn = new Set(options.passthrough?.map((target) => targetName(apis, target)));
  const listeners = new Set<(finished?: LoggedCall) => void>();
  const announce = (finished?: LoggedCall): void => listeners.forEach((each) => each(finished));

  let data = settleData(options);
  let actor = options.actAs;
  let calls: LoggedCall[] = [];
  let overrides = checked(apis, options.overrides ?? []);

  const faults = new FaultBoard(apis, options, data.seed, announce);
  const backend = new Backend(
    apis,
    options,
    options.store ?? memoryStore(),
    loadData(data, meanings),
  );
  const { database } = backend;
  const store = createMockStore(database, backend.model);
  const jobs = new JobSystem(database, store, options.jobs);
  const follow = (next: Override[]): void => {
    backend.follow(next);
    overrides = next;
  };
  const overridden = ({ apiName, name }: Placement): Behaviour | undefined =>
    overrides
      .findLast((each) => each.apiName === apiName && each.behaviours.has(name))
      ?.behaviours.get(name);
  const responder = createResponder(apis, options, {
    backend,
    store,
    jobs,
    auth: createAuth(
      apis,
      () => actor,
      store,
      (token) => backend.isSignedOut(token),
      options.auth,
    ),
    knowsCaller: () => actor !== undefined || options.auth !== undefined,
    judge: (endpoint) => faults.judge(endpoint),
    overridden,
  });

  const match = (request: Request): Placement | undefined =>
    origin && new URL(request.url).origin !== origin ? undefined : responder.match(request);
  const isPassedOn = (endpoint?: Placement): boolean =>
    !!endpoint && namesCovering(endpoint).some((name) => passedOn.has(name));

  // A browser hides a redirect from the page, which so cannot hand it on.
  const redirect = "document" in globalThis ? "follow" : "manual";

  async function answer(request: Request): Promise<Response> {
    const endpoint = responder.match(request);
    const path = (): string => `${request.method} ${new URL(request.url).pathname}`;
    const entry: LoggedCall = { procedure: endpoint ? labelOf(endpoint) : path() };
    if (calls.push(entry) > callLogLimit) calls.shift();
    const start = performance.now();
    let response: Response | undefined;
    try {
      if (!isPassedOn(endpoint)) response = await responder.respond(request, entry);
      else if (proxy)
        response = await forward(request, proxy, (sent) => fetch(bypass(sent)), redirect);
      else response = await fetch(bypass(request));
      return response;
    } finally {
      entry.status = request.signal.aborted ? 0 : (response?.status ?? 0);
      entry.milliseconds = performance.now() - start;
      announce(entry);
    }
  }

  const mock: Mock = {
    apis,
    store,
    jobs,
    faults,
    use: (...added) => follow([...overrides, ...checked(apis, added)]),
    actAs(next) {
      actor = next;
      announce();
    },
    get actor() {
      return actor;
    },
    get data() {
      return data;
    },
    matches: (request) => match(request) !== undefined,
    handlers: [
      http.all(
        ({ request }) => match(request) !== undefined,
        ({ request }) => (!proxy && isPassedOn(match(request)) ? passthrough() : answer(request)),
      ),
    ],
    async fetch(input, init) {
      const page = (globalThis.location as Location | undefined)?.href ?? "http://localhost";
      const isReady = input instanceof Request && !init;
      const request = isReady
        ? input
        : new Request(typeof input === "string" ? new URL(input, page) : input, init);
      const response = await answer(request);
      throwIfAborted(request.signal);
      if (response.type === "error") throw new TypeError("Failed to fetch: the mock is offline.");
      return response;
    },
    calls: (procedure?: Placement) =>
      calls.filter((call) => !procedure || call.procedure === labelOf(procedure)) as never,
    async reset(changes) {
      if (changes) data = settleData(changes, data);
      calls = [];
      actor = options.actAs;
      follow([...(options.overrides ?? [])]);
      faults.reset();
      await jobs.whileStopped(() => backend.reset(changes && loadData(data, meanings)));
      announce();
    },
    ready: async () => void (await database.open()),
    subscribe(listener) {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    close: () => jobs.stop().then(() => database.close()),
  };
  insides.set(store, {
    backend,
    isPassedOn,
    isOverridden: (endpoint) => overridden(endpoint) !== undefined,
    async resume(changes) {
      if (!options.store) return mock.reset(changes);
      data = settleData(changes, data);
      backend.replaceSeeder(loadData(data, meanings));
    },
  });
  return mock;
}

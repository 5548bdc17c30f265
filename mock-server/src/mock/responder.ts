import type { Api, Endpoint, Placement } from "@aesop/sdk";
import { wait } from "@aesop/sdk/internal";
import { createHandler, refuse, type Auth, type Call, type Handler } from "@aesop/sdk/server";
import type { MockStore } from "../data/mock-store.js";
import { Records } from "../data/records.js";
import type { Jobs } from "../jobs/jobs.js";
import { StoreUnavailable } from "../store/store.js";
import type { Backend } from "./backend.js";
import type { LoggedCall } from "./call-log.js";
import { brokenResponse, failCall } from "./faults/apply.js";
import type { Verdict } from "./faults/fault-board.js";
import { resize, sizeFor } from "./faults/resize.js";
import type { MockOptions } from "./mock.js";
import { changeBody } from "./overrides/envelope.js";
import { createMockCall, seedOf } from "./overrides/mock-call.js";
import { asDeclaredError } from "./overrides/outcomes.js";
import type { Behaviour } from "./overrides/override.js";

/** What a responder asks of the rest of the mock. */
export interface Parts {
  readonly backend: Backend;
  readonly store: MockStore;
  readonly jobs: Jobs;
  readonly auth: Auth;
  readonly judge: (endpoint: Placement) => Verdict;
  /** Whether `auth` or `actAs` says who is calling, in place of the inferred sign-in. */
  readonly knowsCaller: () => boolean;
  readonly overridden: (endpoint: Placement) => Behaviour | undefined;
}

/** Answers requests, and fills in the log entry that it is given for each. */
export interface Responder {
  readonly match: Handler["match"];
  respond(request: Request, entry: LoggedCall): Promise<Response>;
}

interface Exchange {
  readonly entry: LoggedCall;
  verdict?: Verdict;
}

/** Serves a mock's behaviours and faults through the SDK's own handler, so neither can drift. */
export function createResponder(
  apis: readonly Api[],
  options: MockOptions,
  parts: Parts,
): Responder {
  const exchanges = new WeakMap<Request, Exchange>();

  async function run(
    endpoint: Endpoint & Placement,
    args: unknown[],
    call: Call,
  ): Promise<unknown> {
    const exchange = exchanges.get(call.request) as Exchange;
    exchange.entry.args = args;
    const verdict = (exchange.verdict = parts.judge(endpoint));
    if (verdict.delay > 0) await wait(call.signal, verdict.delay);

    const { backend } = parts;
    const { seeder: seeds } = await backend.database.open();
    const bearer = call.request.headers.get("authorization")?.split(" ").at(-1);
    const credentials = { user: parts.knowsCaller() ? call.user : undefined, tokens: [bearer] };
    const inferred: Behaviour = (given, own) =>
      backend.answer(endpoint, given, own, credentials, verdict.data === "empty");
    const overridden = parts.overridden(endpoint);
    const mockCall = createMockCall(endpoint, args, call, {
      store: parts.store,
      jobs: parts.jobs,
      seeds,
      inferred,
    });
    let result: unknown;
    try {
      if (verdict.fail) return await failCall(endpoint, verdict, call.signal, mockCall.fake);
      result = await (overridden ?? inferred)(args, mockCall);
      if (overridden) await backend.noteOverridden(endpoint);
    } catch (error) {
      throw asDeclaredError(endpoint, error, mockCall.fake);
    }
    if (!verdict.data || endpoint.http?.kind === "events") return result;
    const size = sizeFor(verdict.data, backend.operationOf(endpoint), args);
    const seed = seedOf(endpoint, args, seeds);
    return changeBody(endpoint, result, (body, schema) =>
      backend.database.read((...given) =>
        new Records(...given).withFakes((fakes) => resize(schema, body, size, fakes, seed)),
      ),
    );
  }

  const { maxBodyBytes, maxDepth, nullAsEmptyString, baseUrl = "/" } = options;
  const handler = createHandler(
    apis.map((api) => ({
      api,
      run: (method, args, call) => run(api.procedures[method] as Endpoint & Placement, args, call),
    })),
    {
      auth: parts.auth,
      maxBodyBytes,
      maxDepth,
      nullAsEmptyString,
      loosePaths: true,
      basePath: decodeURI(new URL(baseUrl, "http://localhost").pathname),
      // Whoever calls a mock is also the one who can mend it, so nothing is hidden.
      onError: (error) =>
        refuse(
          error instanceof StoreUnavailable ? 503 : 500,
          error instanceof Error ? error.message : String(error),
        ),
      logger({ request, result, error }) {
        Object.assign((exchanges.get(request) as Exchange).entry, error ? { error } : { result });
      },
    },
  );

  return {
    match: (request) => handler.match(request),
    async respond(request, entry) {
      const exchange: Exchange = { entry };
      exchanges.set(request, exchange);
      const response = await handler(request);
      return (exchange.verdict && brokenResponse(exchange.verdict)) ?? response;
    },
  };
}

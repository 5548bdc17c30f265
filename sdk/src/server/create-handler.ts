import type { Placement } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import { formatIssue, Mismatch } from "../wire/mismatch.js";
import { brokenArgumentRules } from "../wire/rules.js";
import type { ReadOptions } from "./body.js";
import { invalidArguments, Propagation, Refusal } from "./failures.js";
import type { HandlerOptions } from "./handler-options.js";
import type { Call, Service } from "./implement.js";
import type { Answer, Operation } from "./operation.js";
import { createRouter, type Routable } from "./router.js";
import { procedureOperation, refusalAnswer } from "./serve-procedure.js";

/** Answers requests. It holds no state, so any number can run side by side. */
export interface Handler {
  (request: Request): Promise<Response>;
  /** The endpoint that a request is for, if any; lets a host pass other requests on. */
  match(request: Request): Placement | undefined;
}

interface Target<Context> extends Routable {
  readonly endpoint: Endpoint & Placement;
  readonly operation: Operation;
  readonly service: Service<Context>;
}

/** What is known of a call so far, for the logger. */
interface Trace {
  args?: unknown[];
  result?: unknown;
  error?: unknown;
  responseHeaders?: Headers;
}

function pathnameOf({ url }: Request): string {
  // A request's URL is absolute and normalised, so slicing does what `new URL` would, faster.
  const rest = url.slice(url.indexOf("/", url.indexOf("//") + 2));
  const end = rest.search(/[?#]/);
  return end < 0 ? rest : rest.slice(0, end);
}

function unrouted(request: Request, allowed: string[]): Answer {
  const path = pathnameOf(request);
  if (allowed.length === 0) return refusalAnswer(new Refusal(404, `No route is at ${path}.`, []));
  const allow = allowed.join(", ");
  const answer = refusalAnswer(new Refusal(405, `${path} takes ${allow}.`, []));
  return { ...answer, headers: { ...answer.headers, allow } };
}

function toResponse({ status, headers, body }: Answer, extra?: Headers): Response {
  const response = new Response(body, { status, headers });
  extra?.forEach((value, name) => {
    if (name === "set-cookie") response.headers.append(name, value);
    else response.headers.set(name, value);
  });
  return response;
}

async function readArguments<Context>(
  { operation, endpoint }: Target<Context>,
  request: Request,
  options: ReadOptions,
): Promise<unknown[]> {
  let args: unknown[];
  try {
    args = await operation.read(request, options);
  } catch (error) {
    throw error instanceof Mismatch ? invalidArguments([error]) : error;
  }
  const issues = brokenArgumentRules(endpoint.args, args);
  if (issues.length > 0) throw invalidArguments(issues);
  return args;
}

/** Writes an answer, and names the place if the server's own value breaks the contract. */
function written(label: string, root: string, write: () => Answer): Answer {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof Mismatch)) throw error;
    throw new TypeError(`${label}: ${formatIssue(root, error)}`, { cause: error });
  }
}

const isForCaller = (error: unknown): error is Propagation | Refusal =>
  error instanceof Propagation || error instanceof Refusal;

/** Makes a web-standard `Request` to `Response` function that serves the given APIs. */
export function createHandler<Context = unknown>(
  services: readonly Service<NoInfer<Context>>[],
  options: HandlerOptions<Context> = {},
): Handler {
  const { onError, logger, maxBodyBytes = 10 * 2 ** 20, maxDepth = 64 } = options;
  const readOptions = { maxBodyBytes, maxDepth, nullAsEmptyString: !!options.nullAsEmptyString };
  const basePath = `/${options.basePath ?? ""}`.replace(/^\/+/, "/").replace(/\/$/, "");

  const route = createRouter(
    services.flatMap((service) =>
      Object.values(service.api.procedures).map((endpoint): Target<Context> => {
        const operation = procedureOperation(service.api, endpoint.name, endpoint);
        const label = `${endpoint.apiName}.${endpoint.name}`;
        const { verbs, path } = operation;
        return { label, verbs, path: basePath + path, endpoint, operation, service };
      }),
    ),
  );

  async function run(target: Target<Context>, request: Request, trace: Trace): Promise<Answer> {
    const context = (await options.context?.(request)) as Context;
    trace.args = await readArguments(target, request, readOptions);
    const call: Call<Context> = {
      context,
      request,
      get signal() {
        return request.signal;
      },
      get responseHeaders() {
        return (trace.responseHeaders ??= new Headers());
      },
    };
    trace.result = await target.service.run(target.endpoint.name, trace.args, call);
    return written(target.label, "result", () => target.operation.write(trace.result, request));
  }

  async function fail(target: Target<Context>, request: Request, trace: Trace): Promise<Answer> {
    const { label, operation } = target;
    try {
      const failure = isForCaller(trace.error)
        ? trace.error
        : await onError?.(trace.error, { procedure: label, request });
      if (isForCaller(failure))
        return written(label, "error", () => operation.writeFailure(failure));
    } catch (error) {
      trace.error = error;
    }
    if (!logger && !onError && !request.signal.aborted) console.error(label, trace.error);
    return operation.writeHidden(onError !== undefined);
  }

  async function handle(request: Request): Promise<Response> {
    const start = logger ? performance.now() : 0;
    const routing = route(request.method, pathnameOf(request));
    const trace: Trace = {};
    let answer: Answer;
    try {
      answer = routing.target
        ? await run(routing.target, request, trace)
        : unrouted(request, routing.allowed);
    } catch (error) {
      trace.error = error;
      answer = await fail(routing.target as Target<Context>, request, trace);
    }
    const { responseHeaders, ...seen } = trace;
    logger?.({
      ...seen,
      procedure: routing.target?.label,
      request,
      status: answer.status,
      milliseconds: performance.now() - start,
    });
    return toResponse(answer, responseHeaders);
  }

  return Object.assign(handle, {
    match: (request: Request) => route(request.method, pathnameOf(request)).target?.endpoint,
  });
}

import type { Placement } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import { formatIssue, Mismatch } from "../wire/mismatch.js";
import { brokenArgumentRules } from "../wire/rules.js";
import { admit, needsUser } from "./access.js";
import { HandlerCall } from "./call.js";
import { invalidArguments, Propagation, Refusal } from "./failures.js";
import type { HandlerOptions } from "./handler-options.js";
import type { Service } from "./implement.js";
import { fixedSegments, type Answer, type Exchange, type Operation } from "./operation.js";
import { releaseUploads, toResponse } from "./respond.js";
import { createRouter, type Routable } from "./router.js";
import { procedureOperation, refusalAnswer } from "./serve-procedure.js";
import { routeOperation } from "./serve-route.js";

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
  readonly reportLate: Exchange["reportLate"];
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

function targetsOf<Context>(
  service: Service<Context>,
  { auth, basePath = "", loosePaths, onError }: HandlerOptions<Context>,
): Target<Context>[] {
  const base = fixedSegments(`/${basePath}`.replace(/^\/+/, "/").replace(/\/$/, ""));
  return Object.values(service.api.procedures).map((endpoint) => {
    const label = `${endpoint.apiName}.${endpoint.name}`;
    if (needsUser(endpoint) && !auth) {
      throw new TypeError(
        `${label} has roles or a policy, so createHandler needs the \`auth\` option.`,
      );
    }
    const operation = endpoint.http
      ? routeOperation(service.api, endpoint, endpoint.http)
      : procedureOperation(service.api, endpoint.name, endpoint);
    const reportLate = (error: unknown, request: Request): void =>
      void (onError ? onError(error, { procedure: label, request }) : console.error(label, error));
    return {
      label,
      verbs: operation.verbs,
      spareVerbs: operation.spareVerbs,
      isLoose: loosePaths && endpoint.http !== undefined,
      segments: [...base, ...operation.segments],
      endpoint,
      operation,
      service,
      reportLate,
    };
  });
}

/** Makes a web-standard `Request` to `Response` function that serves the given APIs. */
export function createHandler<Context = unknown>(
  services: readonly Service<NoInfer<Context>>[],
  options?: HandlerOptions<Context>,
): Handler;
/** The same for `context: (request) => …`, which TypeScript reads only after the services. */
export function createHandler<Context>(
  services: readonly Service<Context>[],
  options: HandlerOptions<Context> & Required<Pick<HandlerOptions<Context>, "context">>,
): Handler;
export function createHandler<Context>(
  services: readonly Service<Context>[],
  options: HandlerOptions<Context> = {},
): Handler {
  const { auth, onError, logger, maxBodyBytes = 10 * 2 ** 20, maxDepth = 64 } = options;
  const readOptions = { maxBodyBytes, maxDepth, nullAsEmptyString: !!options.nullAsEmptyString };
  const route = createRouter(services.flatMap((service) => targetsOf(service, options)));

  async function run(
    { endpoint, operation, service, label }: Target<Context>,
    exchange: Exchange,
  ): Promise<Answer> {
    const { request } = exchange;
    const user = auth ? await admit(endpoint, request, exchange.params, auth) : null;
    const context = (options.context && (await options.context(request))) as Context;
    operation.checkTypes();
    let args: unknown[];
    try {
      args = await operation.read(exchange, readOptions);
    } catch (error) {
      throw error instanceof Mismatch ? invalidArguments([error]) : error;
    }
    const issues = await brokenArgumentRules(endpoint.args, args);
    if (issues.length > 0) throw invalidArguments(issues);

    exchange.args = args;
    exchange.result = await service.run(
      endpoint.name,
      args,
      new HandlerCall(request, context, user, exchange),
    );
    const answer = written(label, "result", () => operation.write(exchange.result, exchange));
    return exchange.status === undefined ? answer : { ...answer, status: exchange.status };
  }

  async function fail({ label, operation }: Target<Context>, exchange: Exchange): Promise<Answer> {
    const { request, error } = exchange;
    try {
      const failure = isForCaller(error)
        ? error
        : await onError?.(error, { procedure: label, request });
      if (isForCaller(failure))
        return written(label, "error", () => operation.writeFailure(failure, request));
    } catch (laterError) {
      exchange.error = laterError;
    }
    if (!logger && !onError && !request.signal.aborted) console.error(label, exchange.error);
    return operation.writeHidden(onError !== undefined, request);
  }

  async function handle(request: Request): Promise<Response> {
    const start = logger ? performance.now() : 0;
    const routing = route(request.method, pathnameOf(request));
    if (!routing.target) {
      const answer = unrouted(request, routing.allowed);
      logger?.({ request, status: answer.status, milliseconds: performance.now() - start });
      return toResponse(answer, { request });
    }

    const { target, params } = routing;
    const exchange: Exchange = { request, params, reportLate: target.reportLate };
    let answer: Answer;
    try {
      answer = await run(target, exchange);
    } catch (error) {
      exchange.error = error;
      answer = await fail(target, exchange);
    }
    if (exchange.cleanUp) answer = await releaseUploads(answer, exchange.cleanUp);
    const { args, result, error } = exchange;
    logger?.({
      procedure: target.label,
      request,
      status: answer.status,
      milliseconds: performance.now() - start,
      args,
      result,
      error,
    });
    return toResponse(answer, exchange);
  }

  return Object.assign(handle, {
    match: (request: Request) => route(request.method, pathnameOf(request)).target?.endpoint,
  });
}

import { once } from "node:events";
import {
  createServer,
  type IncomingMessage,
  type RequestListener,
  type Server,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { RESPONSE_ALREADY_SENT } from "@hono/node-server/utils/response";
import sirv from "sirv";
import type { Mock } from "../../mock/mock.js";
import { forward } from "../../mock/passthrough.js";
import { controlPath, createControls } from "./controls.js";
import { allowCors, hostProblem, originProblem, type Allowances } from "./guard.js";

/** Settings of `serveMock`. */
export interface ServeOptions extends Allowances {
  /** Default 5000, as in the SAFE template. With 0, any free port. */
  readonly port?: number;
  /** Default `"127.0.0.1"`. */
  readonly host?: string;
  /** A folder to serve. Paths that are no file get its `index.html`. */
  readonly static?: string;
  /** A backend that answers whatever the contract does not have. */
  readonly proxy?: string;
  /** Whether `/__aesop` is served. Default `true`. */
  readonly controls?: boolean;
  /** Gets a line for each request. */
  readonly log?: (line: string) => void;
}

/** A mock that is answering over HTTP. */
export interface MockServer {
  readonly url: string;
  /** Lets another mock answer from now on. */
  replace(mock: Mock): Promise<void>;
  /** Stops listening and stops the jobs. Requests under way get a second. The store stays open. */
  close(): Promise<void>;
}

function deny(response: ServerResponse, message: string): void {
  response.writeHead(403, { "content-type": "application/json" });
  response.end(JSON.stringify({ error: { message }, ignored: true, handled: true }));
}

function logWhenDone(
  request: IncomingMessage,
  response: ServerResponse,
  log: (line: string) => void,
): void {
  const start = performance.now();
  // Without the query, which may hold secrets.
  const path = request.url?.split("?")[0];
  response.on("close", () => {
    const outcome = response.headersSent ? response.statusCode : "no answer";
    log(`${request.method} ${path} ${outcome} ${Math.round(performance.now() - start)} ms`);
  });
}

/** Serves a `Request` to `Response` function; if it throws, the connection is broken off. */
function listenerFor(answer: (request: Request) => Promise<Response>): RequestListener {
  const listener = getRequestListener(
    async (request, { outgoing }) => {
      try {
        const response = await answer(request);
        // With credentials a wildcard does not count, so each header is named.
        (outgoing as ServerResponse).setHeader(
          "access-control-expose-headers",
          [...response.headers.keys()].join(),
        );
        return response;
      } catch {
        outgoing.destroy();
        return RESPONSE_ALREADY_SENT;
      }
    },
    { overrideGlobalObjects: false },
  );
  return (request, response) => void listener(request, response);
}

async function listen(server: Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const problem =
      code === "EADDRINUSE"
        ? `Port ${port} is already in use. Stop the other program, or choose another port.`
        : `Cannot listen on ${host}, port ${port} (${message}). Choose another host or port.`;
    throw new Error(problem, { cause });
  }
}

async function stop(server: Server): Promise<void> {
  const closed = once(server.close(), "close");
  const timer = setTimeout(() => server.closeAllConnections(), 1000);
  await closed;
  clearTimeout(timer);
}

/** Serves a mock over HTTP, by default to this machine alone, and runs its jobs. */
export async function serveMock(firstMock: Mock, options: ServeOptions = {}): Promise<MockServer> {
  const { port = 5000, host = "127.0.0.1", proxy, log, controls = true } = options;
  const allowances = { ...options, allowHosts: [host, ...(options.allowHosts ?? [])] };
  let mock = firstMock;
  await mock.ready();

  const toMock = listenerFor((request) => mock.fetch(request));
  const toControls = listenerFor(createControls(() => mock));
  const toRest = proxy ? listenerFor((request) => forward(request, proxy, fetch)) : toMock;
  const [toFile, toPage] = [false, true].map((single) =>
    options.static === undefined
      ? undefined
      : sirv(options.static, { dev: true, etag: true, single }),
  );

  function backendFor(url: string): RequestListener | undefined {
    if (controls && new RegExp(`^${controlPath}([/?]|$)`).test(url)) return toControls;
    const address = `http://localhost${url}`;
    const isKnown = (method: string): boolean => mock.matches(new Request(address, { method }));
    return URL.canParse(address) && ["POST", "GET", "PUT", "PATCH", "DELETE"].some(isKnown)
      ? toMock
      : undefined;
  }

  const server = createServer((request, response) => {
    if (log) logWhenDone(request, response, log);
    const badHost = hostProblem(request, allowances);
    if (badHost) return deny(response, badHost);

    const guarded = (listener: RequestListener): void => {
      const badOrigin = originProblem(request, allowances);
      if (badOrigin) deny(response, badOrigin);
      else if (!allowCors(request, response)) listener(request, response);
    };
    const backend = backendFor(request.url ?? "/");
    const wantsPage = !proxy || request.headers.accept?.includes("text/html");
    const files = /^(GET|HEAD)$/.test(request.method ?? "") && (wantsPage ? toPage : toFile);
    if (backend || !files) guarded(backend ?? toRest);
    else files(request, response, () => guarded(toRest));
  });
  await listen(server, port, host);
  mock.jobs.start();

  const name = host.includes(":") ? `[${host}]` : host;
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}`,
    async replace(next) {
      const before = mock;
      mock = next;
      await before.jobs.stop();
      next.jobs.start();
    },
    close: () => stop(server).then(() => mock.jobs.stop()),
  };
}

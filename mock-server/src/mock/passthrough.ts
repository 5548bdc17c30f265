import { throwIfAborted } from "@aesop/sdk/internal";

/** Headers that describe one connection, or a body that `fetch` has already decoded. */
const hopHeaders = [
  "connection",
  "content-encoding",
  "content-length",
  "expect",
  "host",
  "keep-alive",
  "transfer-encoding",
  "upgrade",
];

function withoutHopHeaders(source: Headers): Headers {
  const headers = new Headers(source);
  for (const name of hopHeaders) headers.delete(name);
  return headers;
}

/** Sends a request on to the real backend, with its path put after that backend's address. */
export async function forward(
  request: Request,
  backend: string,
  send: (request: Request) => Promise<Response>,
  redirect: RequestRedirect = "manual",
): Promise<Response> {
  const { pathname, search } = new URL(request.url);
  const url = backend.replace(/\/+$/, "") + pathname + search;
  const { method, signal, credentials } = request;
  const body = method === "GET" || method === "HEAD" ? undefined : await request.blob();
  const headers = withoutHopHeaders(request.headers);
  try {
    const init = { method, headers, body, signal, credentials, redirect };
    const response = await send(new Request(url, init));
    const { status } = response;
    return new Response(response.body, { status, headers: withoutHopHeaders(response.headers) });
  } catch (error) {
    throwIfAborted(signal);
    const message = `The real backend at ${backend} did not answer (${String(error)}).`;
    return Response.json({ error: { message }, ignored: true, handled: true }, { status: 502 });
  }
}

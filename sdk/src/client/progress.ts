import type { ProgressTracker } from "./options.js";
import { throwIfAborted } from "./wait.js";

/** How far a transfer has come, in bytes. */
export interface Progress {
  readonly loaded: number;
  /** `null` while the size is not known. */
  readonly total: number | null;
}

type Listener = (progress: Progress) => void;

interface Listeners {
  readonly onUpload?: Listener;
  readonly onDownload?: Listener;
}

const hasNoBody = (status: number): boolean => [204, 205, 304].includes(status);

/** A response that is made anew knows of no redirect, and one to a sign-in page must be seen. */
function cameFrom(response: Response, url: string, redirected: boolean): Response {
  return Object.defineProperties(response, {
    url: { value: url },
    redirected: { value: redirected },
  });
}

function responseOf(xhr: XMLHttpRequest, request: Request): Response {
  const lines = xhr.getAllResponseHeaders().split("\r\n").filter(Boolean);
  const headers = lines.map((line): [string, string] => [
    line.slice(0, line.indexOf(":")),
    line.slice(line.indexOf(":") + 1),
  ]);
  const response = new Response(hasNoBody(xhr.status) ? null : (xhr.response as ArrayBuffer), {
    status: xhr.status,
    headers,
  });
  const url = xhr.responseURL || request.url;
  return cameFrom(response, url, url !== request.url);
}

// `fetch` reports an upload only through a streamed body, which Chromium refuses over HTTP/1.1.
function sendByXhr(
  request: Request,
  body: BodyInit | undefined,
  { onUpload, onDownload }: Listeners,
): Promise<Response> {
  return new Promise((resolve, reject) => {
    throwIfAborted(request.signal);
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, request.url);
    xhr.responseType = "arraybuffer";
    xhr.withCredentials = request.credentials === "include";
    request.headers.forEach((value, name) => {
      // A form is written anew, with another boundary.
      if (name !== "content-type" || !(body instanceof FormData)) xhr.setRequestHeader(name, value);
    });

    const relay = (listener?: Listener) => (event: ProgressEvent) =>
      listener?.({ loaded: event.loaded, total: event.lengthComputable ? event.total : null });
    if (onUpload) xhr.upload.addEventListener("progress", relay(onUpload));
    xhr.addEventListener("progress", relay(onDownload));
    xhr.addEventListener("load", () => resolve(responseOf(xhr, request)));
    xhr.addEventListener("error", () => reject(new TypeError("The request failed.")));
    request.signal.addEventListener("abort", () => {
      xhr.abort();
      reject(request.signal.reason as Error);
    });
    xhr.send(body as XMLHttpRequestBodyInit | undefined);
  });
}

function counted(
  stream: ReadableStream<Uint8Array>,
  total: number | null,
  listener?: Listener,
): ReadableStream<Uint8Array> {
  let loaded = 0;
  const transform: TransformerTransformCallback<Uint8Array, Uint8Array> = (chunk, controller) => {
    loaded += chunk.length;
    listener?.({ loaded, total: total === null ? null : Math.max(total, loaded) });
    controller.enqueue(chunk);
  };
  return stream.pipeThrough(new TransformStream({ transform }));
}

/** The size of a body; for a form, of its values alone. */
function sizeOf(body: BodyInit | undefined): number {
  return new Blob(body instanceof FormData ? [...body.values()] : [(body ?? "") as BlobPart]).size;
}

async function sendByFetch(
  request: Request,
  size: number,
  send: (request: Request) => Promise<Response>,
  listeners: Listeners,
): Promise<Response> {
  const canStream = request.body && typeof XMLHttpRequest === "undefined";
  const init = canStream && {
    body: counted(request.body, size, listeners.onUpload),
    duplex: "half",
  };
  const response = await send(init ? new Request(request, init) : request);
  if (!response.body) return response;
  const total = Number(response.headers.get("content-length")) || null;
  const watched = new Response(counted(response.body, total, listeners.onDownload), response);
  return cameFrom(watched, response.url, response.redirected);
}

/** Makes the `progress` option of a call. An upload that is accepted always ends at its total. */
export function trackProgress({ onUpload, onDownload }: Listeners): ProgressTracker {
  return async (request, body, ownFetch) => {
    let last: Progress = { loaded: 0, total: null };
    const listeners = {
      onDownload,
      onUpload: onUpload && ((progress: Progress) => onUpload((last = progress))),
    };
    const response = await (ownFetch || typeof XMLHttpRequest === "undefined"
      ? sendByFetch(request, sizeOf(body), ownFetch ?? fetch, listeners)
      : sendByXhr(request, body, listeners));
    // Through a service worker, such as MSW's, the browser reports no upload at all.
    const total = last.total ?? sizeOf(body);
    if (response.ok && last.loaded < total) onUpload?.({ loaded: total, total });
    return response;
  };
}

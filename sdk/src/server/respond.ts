import { isForeignBlob, streamOf } from "../wire/foreign-blobs.js";
import type { Answer, Exchange } from "./operation.js";

/** A body that runs `cleanUp` when it has been read or dropped. */
function thenCleanUp(
  body: ReadableStream<Uint8Array>,
  cleanUp: () => Promise<void>,
): ReadableStream<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  void body.pipeTo(writable).then(cleanUp, cleanUp);
  return readable;
}

/** Makes the response for an answer, with the headers that the call added. */
export function toResponse(
  { status, headers, body }: Answer,
  { request, headers: added }: Pick<Exchange, "request" | "headers">,
): Response {
  const isBodiless =
    status === 204 || status === 205 || status === 304 || request.method === "HEAD";
  if (isBodiless && body instanceof ReadableStream) void body.cancel();
  const content = body instanceof Blob && isForeignBlob(body) ? streamOf(body) : body;
  const response = new Response(isBodiless ? null : content, { status, headers });
  if (status === 401) response.headers.set("www-authenticate", "Bearer");
  added?.forEach((value, name) => {
    if (name === "set-cookie") response.headers.append(name, value);
    else response.headers.set(name, value);
  });
  return response;
}

/** Removes a call's uploads: at once, or after a body that may still be reading them. */
export async function releaseUploads(
  answer: Answer,
  cleanUp: () => Promise<void>,
): Promise<Answer> {
  const body = answer.body instanceof Blob ? streamOf(answer.body) : answer.body;
  if (body instanceof ReadableStream)
    return { ...answer, body: thenCleanUp(body as ReadableStream<Uint8Array>, cleanUp) };
  await cleanUp();
  return answer;
}

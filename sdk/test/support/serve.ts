import { createServer } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { onTestFinished } from "vitest";

/** Runs a Node listener on a free loopback port until the test ends, and gives its address. */
export async function listen(listener) {
  const server = createServer(listener);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** The same for a `Request` to `Response` function. */
export function serve(handler) {
  return listen(getRequestListener(handler, { overrideGlobalObjects: false }));
}

/** A promise that the test settles by hand. */
export function gate() {
  let open;
  const opened = new Promise((resolve) => (open = resolve));
  return { open, opened };
}

/** The error that a promise rejects with. */
export function failureOf(promise) {
  return promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${String(value)}`)),
    (error) => error,
  );
}

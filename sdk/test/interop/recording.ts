import { readFileSync, writeFileSync } from "node:fs";

const fileOf = (name) => new URL(`recordings/${name}.jsonl`, import.meta.url);

/** Bytes as text where they are plain text, so that a recording can be read and compared. */
function printable(bytes) {
  const text = Buffer.from(bytes).toString();
  return /[\p{Cc}\ufffd]/u.test(text) ? { hex: Buffer.from(bytes).toString("hex") } : text;
}

export const bytesOf = (body) => (body.hex ? Buffer.from(body.hex, "hex") : Buffer.from(body));

/** A request as plain data. The random boundary of a multipart body becomes a fixed one. */
async function describeRequest(request) {
  const type = request.headers.get("content-type");
  const boundary = /boundary="?([^"]+)/.exec(type ?? "")?.[1];
  const fix = (text) => (boundary ? text.replaceAll(boundary, "boundary") : text);
  const body = Buffer.from(await request.clone().arrayBuffer()).toString("latin1");
  return {
    method: request.method,
    path: request.url.slice(new URL(request.url).origin.length),
    type: type && fix(type),
    proxy: request.headers.has("x-remoting-proxy"),
    tenant: request.headers.get("x-tenant") ?? undefined,
    body: printable(Buffer.from(fix(body), "latin1")),
  };
}

export async function describeResponse(response) {
  const body = printable(await response.clone().arrayBuffer());
  const disposition = response.headers.get("content-disposition") ?? undefined;
  return { status: response.status, type: response.headers.get("content-type"), disposition, body };
}

/** What else a route's caller can see of a response. */
function describeDetails({ headers, redirected, url }) {
  const kept = [...headers].filter(([name]) => /^(x-|allow$|last-modified$)/.test(name));
  return {
    headers: kept,
    redirectedTo: redirected ? url.slice(new URL(url).origin.length) : undefined,
  };
}

export function readRecording(name) {
  return readFileSync(fileOf(name), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

/** Wraps a `fetch` or a handler so that its exchanges are kept, and saved when recording. */
export function recorder(name, send, { withHeaders = false } = {}) {
  const lines = new Set();
  return {
    async fetch(sent) {
      const request = await describeRequest(sent);
      const answer = await send(sent);
      const response = {
        ...(await describeResponse(answer)),
        ...(withHeaders && describeDetails(answer)),
      };
      lines.add(JSON.stringify({ request, response }));
      return answer;
    },
    save() {
      if (import.meta.env.MODE === "record")
        writeFileSync(fileOf(name), `${[...lines].join("\n")}\n`);
    },
  };
}

/** A `fetch` that answers a request only if the real server was sent exactly the same one. */
export function replayer(name) {
  const answers = new Map(
    readRecording(name).map((each) => [JSON.stringify(each.request), each.response]),
  );
  return async (sent) => {
    const request = JSON.stringify(await describeRequest(sent));
    const {
      status,
      type,
      disposition,
      body,
      headers = [],
      redirectedTo,
    } = answers.get(request) ?? {};
    if (!status) throw new Error(`Never recorded; run npm run test:interop:record. ${request}`);
    const usual = Object.entries({ "content-type": type, "content-disposition": disposition });
    const init = { status, headers: [...usual.filter(([, value]) => value), ...headers] };
    const response = new Response(status === 204 ? null : bytesOf(body), init);
    if (!redirectedTo) return response;
    return Object.defineProperties(response, {
      redirected: { value: true },
      url: { value: new URL(redirectedTo, sent.url).href },
    });
  };
}

import type { IncomingMessage, ServerResponse } from "node:http";
import { isIP } from "node:net";

/** Who may use a server, beyond programs and pages on this machine. */
export interface Allowances {
  /** Origins whose pages may call it, such as `"https://app.example"`; `"*"` for all. */
  readonly allowOrigins?: readonly string[];
  /** Names that it may be reached by; `"*"` for all. */
  readonly allowHosts?: readonly string[];
}

const parse = (address: string): URL | undefined =>
  URL.canParse(address) ? new URL(address) : undefined;
const withoutBrackets = (host: string): string => host.replace(/^\[|\]$/g, "");

/** Whether a name or an address can only mean this machine. */
function isLoopback(host: string): boolean {
  const name = withoutBrackets(host).toLowerCase();
  return isIP(name) === 4 ? name.startsWith("127.") : /^(::1|(.+\.)?localhost)$/.test(name);
}

/** Why a request's `Host` is refused. A name that a stranger controls could be pointed here. */
export function hostProblem(
  { headers: { host = "" } }: IncomingMessage,
  { allowHosts = [] }: Allowances,
): string | undefined {
  const name = parse(`http://${host}`)?.hostname ?? "";
  const isListed = allowHosts.some((allowed) => allowed === "*" || allowed.toLowerCase() === name);
  if (isListed || isLoopback(name) || isIP(withoutBrackets(name))) return undefined;
  return `The host "${name}" is not allowed. To allow it, pass --allow-host ${name}.`;
}

/** Why the page that sent a request is refused. */
export function originProblem(
  { headers }: IncomingMessage,
  { allowOrigins = [] }: Allowances,
): string | undefined {
  // A GET from an image or a link carries no Origin, yet can call a procedure.
  const isCrossSite = headers["sec-fetch-site"] === "cross-site";
  const sender = headers.origin ?? (isCrossSite ? (headers.referer ?? "null") : undefined);
  if (sender === undefined || allowOrigins.includes("*")) return undefined;
  const url = parse(sender);
  const isListed = allowOrigins.some((allowed) => parse(allowed)?.origin === url?.origin);
  if (url && (isListed || isLoopback(url.hostname) || url.host === headers.host)) return undefined;
  const origin = url?.origin ?? sender;
  return `The origin ${origin} is not allowed. To allow it, pass --allow-origin ${origin}.`;
}

/** Lets an accepted origin read the response. Gives `true` if that answered a preflight. */
export function allowCors({ method, headers }: IncomingMessage, response: ServerResponse): boolean {
  response.setHeader("vary", "origin");
  if (headers.origin === undefined) return false;
  response.setHeader("access-control-allow-origin", headers.origin);
  response.setHeader("access-control-allow-credentials", "true");
  const askedMethod = headers["access-control-request-method"];
  if (method !== "OPTIONS" || askedMethod === undefined) return false;
  response.setHeader("access-control-allow-methods", askedMethod);
  response.setHeader(
    "access-control-allow-headers",
    headers["access-control-request-headers"] ?? "",
  );
  response.writeHead(204).end();
  return true;
}

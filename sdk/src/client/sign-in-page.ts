// Tells a sign-in page from an answer, for the routes whose answer could be a page or nothing.
import type { Success } from "../contract/http-route.js";
import { isPage } from "./failures.js";
import type { Incoming } from "./transport.js";

const signIn = /log.?(in|on)\b|sign.?in\b|\b(sso|authorize|saml2?)\b/i;
const signInAlone = /\/(log.?(in|on)|sign.?in)\/?$/i;
const aboutSigning = /log.?(in|on|out|off)|sign.?(in|up|out)|auth|sso|session|regist/i;

/** Whether an address has a parameter that leads back to the request, as `ReturnUrl` does. */
function leadsBack(target: URL, asked: URL): boolean {
  return (
    asked.pathname !== "/" &&
    [...target.searchParams.values()].some(
      (value) =>
        URL.canParse(value, asked) &&
        value.includes("/") &&
        new URL(value, asked).pathname === asked.pathname,
    )
  );
}

/** Whether a route's own answer, with no redirect before it, could be an HTML page. */
function mayBePage(kind: Success["kind"], accept: string | undefined, headers: Headers): boolean {
  if (kind === "empty" || kind === "attachment") return headers.has("content-disposition");
  return accept === undefined || /html|\*\/\*|text\/\*/.test(accept);
}

/** Whether a success is no answer of the route's, but a page in its place. */
export function isDetour(kind: Success["kind"], incoming: Incoming, accept?: string): boolean {
  const { redirected, headers, url, status } = incoming.response;
  const asked = new URL(incoming.request.slice(incoming.request.indexOf(" ") + 1));
  const location = status >= 300 ? headers.get("location") : redirected ? url : null;
  const isHtml = headers.get("content-type")?.includes("text/html") ?? false;
  if (location === null || !URL.canParse(location, asked))
    return (isHtml || kind === "empty") && isPage(incoming) && !mayBePage(kind, accept, headers);

  const target = new URL(location, asked);
  const isSignIn = signIn.test(target.pathname) && !aboutSigning.test(asked.pathname);
  if (kind === "redirect") return isSignIn && leadsBack(target, asked);
  if (headers.get("content-disposition")?.startsWith("attachment")) return false;
  if (kind === "html")
    return isSignIn || (leadsBack(target, asked) && !aboutSigning.test(asked.pathname));
  if (isHtml) return kind !== "empty" || !aboutSigning.test(asked.pathname);
  // Data may well lie at an address such as `/images/login.png`.
  return (
    isSignIn && (kind === "empty" || leadsBack(target, asked) || signInAlone.test(target.pathname))
  );
}

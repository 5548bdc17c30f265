import type { Endpoint, User } from "../contract/endpoint.js";
import { cookiesOf } from "./call.js";
import { refuse } from "./failures.js";

/** How a handler finds out who is calling. */
export interface Auth {
  /** Finds the user of a bearer token or a cookie's value. Runs before the body is read. */
  readonly user: (
    token: string | undefined,
    request: Request,
  ) => User | null | undefined | Promise<User | null | undefined>;
  /** The cookie that holds the token. Naming it turns on the refusal of cross-site changes. */
  readonly cookie?: string;
  /** Other origins whose pages may make changes, such as `"https://app.example"`. */
  readonly trustedOrigins?: readonly string[];
}

/** Whether an endpoint is for signed-in users alone. */
export function needsUser({ roles, policy }: Endpoint): boolean {
  return roles !== undefined || policy !== undefined;
}

function isFromElsewhere({ headers, url }: Request, { trustedOrigins = [] }: Auth): boolean {
  const origin = headers.get("origin");
  if (origin !== null && trustedOrigins.includes(origin)) return false;
  const site = headers.get("sec-fetch-site");
  if (site !== null) return site !== "same-origin" && site !== "none";
  // Browsers send Sec-Fetch-Site to secure origins only.
  return origin !== null && (!URL.canParse(origin) || new URL(origin).host !== new URL(url).host);
}

function refuseForgery(request: Request, auth: Auth, hasCookie: boolean): void {
  if (isFromElsewhere(request, auth)) {
    throw refuse(
      403,
      "A page on another origin may change nothing. Add it to auth.trustedOrigins.",
    );
  }
  // A link or an image can make a GET that says nothing of its source, but cannot add a header.
  const isBareGet = /^(GET|HEAD)$/.test(request.method) && !request.headers.has("x-remoting-proxy");
  if (isBareGet && hasCookie) {
    throw refuse(403, "This call may change something, so send it by POST, or mark it `read`.");
  }
}

/** Finds the caller, and refuses one who may not make this call. */
export async function admit(
  endpoint: Endpoint,
  request: Request,
  params: Readonly<Record<string, string>>,
  auth: Auth,
): Promise<User | null> {
  const bearer = /^bearer +(\S+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
  const usesCookie = auth.cookie !== undefined && bearer === undefined;
  const token = usesCookie ? cookiesOf(request)[auth.cookie] || undefined : bearer;
  if (usesCookie && !endpoint.read) refuseForgery(request, auth, token !== undefined);

  const user = (await auth.user(token, request)) ?? null;
  if (!needsUser(endpoint)) return user;
  if (!user) throw refuse(401, "Sign in to do this.");
  const { roles = [], policy } = endpoint;
  if (roles.length > 0 && !roles.some((role) => user.roles.includes(role))) {
    throw refuse(403, `This needs the role ${roles.join(" or ")}.`);
  }
  // Only `true` will do: an async policy's promise must not let everyone in.
  if (policy && policy(user, params) !== true) throw refuse(403, "You may not do this.");
  return user;
}

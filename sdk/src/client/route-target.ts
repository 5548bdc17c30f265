import type { Api } from "../contract/api.js";
import type { Endpoint } from "../contract/endpoint.js";
import type { HttpRoute } from "../contract/http-route.js";

/** A route, and where it stands. */
export interface RouteTarget {
  /** Such as `Users.show`. */
  readonly name: string;
  readonly api: Api;
  readonly endpoint: Endpoint;
  readonly route: HttpRoute;
}

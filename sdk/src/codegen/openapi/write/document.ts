import { procedurePath, type Api } from "../../../contract/api.js";
import type { Endpoint } from "../../../contract/endpoint.js";
import { plainPath } from "../../../contract/path.js";
import { Components } from "./components.js";
import { describeProcedure } from "./operations.js";
import { describeRoute } from "./routes.js";
import type { Json } from "./scalars.js";

/** Settings of `toOpenApi`. */
export interface OpenApiOptions {
  /** By default, the names of the APIs. */
  readonly title?: string;
  /** The version of your API. Default `"1.0.0"`. */
  readonly version?: string;
  /** The address of the server. */
  readonly server?: string;
}

function describeAccess({ roles, policy }: Endpoint): Json {
  if (!roles && !policy) return {};
  const description = roles?.length
    ? `Needs the role ${roles.join(" or ")}.`
    : "Needs a signed-in user.";
  return { description, security: [{ bearer: [] }] };
}

/** Describes procedures and routes in OpenAPI 3.1, as they are on the wire. */
export function toOpenApi(
  apis: readonly Api[],
  options: OpenApiOptions = {},
): Record<string, unknown> {
  const { title = apis.map(({ name }) => name).join(", "), version = "1.0.0", server } = options;
  const components = new Components();
  const paths: Record<string, Json> = {};
  for (const api of apis) {
    for (const endpoint of Object.values(api.procedures)) {
      const { http, name } = endpoint;
      const item = (paths[http ? plainPath(http.path) : encodeURI(procedurePath(api, name))] ??=
        {});
      const verb = http?.method.toLowerCase() ?? "post";
      if (item[verb])
        throw new TypeError(
          `${api.name}.${name} has the verb and path of another endpoint. Give it another route.`,
        );
      item[verb] = {
        operationId: `${api.name}.${name}`,
        summary: name,
        tags: [api.name],
        ...describeAccess(endpoint),
        ...(http
          ? describeRoute(api, endpoint, http, components)
          : describeProcedure(api, endpoint, components)),
      };
    }
  }
  return {
    openapi: "3.1.0",
    info: { title, version },
    ...(server && { servers: [{ url: server }] }),
    paths,
    components: {
      schemas: { ...components.schemas },
      securitySchemes: { bearer: { type: "http", scheme: "bearer" } },
    },
  };
}

import { plainPath } from "@aesop/sdk/internal";
import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { defineApi, fs, html, reply, route } from "@aesop/sdk";
import { toOpenApi } from "@aesop/sdk/codegen";
import { createHandler, implement, refuse, type Handler } from "@aesop/sdk/server";
import * as z from "zod/mini";
import { loadData } from "../data-options.js";
import { describeRoutes } from "../describe-routes.js";
import type { Fault } from "../faults/fault.js";
import type { Mock } from "../mock.js";

/** Where a served mock has its API page and its controls. */
export const controlPath = "/__aesop";

const json = z.unknown();
const name = z.nullable(z.string());
const viewerFiles = { "swagger-ui.css": "text/css", "swagger-ui-bundle.js": "text/javascript" };

const controls = defineApi("Controls", {
  page: route({ method: "GET", path: controlPath, response: reply.html() }),
  pageWithSlash: route({ method: "GET", path: `${controlPath}/`, response: reply.redirect() }),
  viewer: route({
    method: "GET",
    path: `${controlPath}/viewer/{file}`,
    params: { file: z.enum(["swagger-ui.css", "swagger-ui-bundle.js"]) },
    response: reply.file(),
  }),
  openApi: route({ method: "GET", path: `${controlPath}/openapi.json`, response: json }),
  calls: route({
    method: "GET",
    path: `${controlPath}/calls`,
    response: z.array(
      z.object({
        procedure: z.string(),
        status: z.optional(fs.int32),
        milliseconds: z.optional(z.number()),
      }),
    ),
  }),
  reset: route({
    method: "POST",
    path: `${controlPath}/reset`,
    body: z.optional(
      z.partial(
        z.object({ seed: z.number(), locale: z.string(), count: z.number(), now: z.string() }),
      ),
    ),
  }),
  faults: route({ method: "GET", path: `${controlPath}/faults`, response: json }),
  setFault: route({ method: "PUT", path: `${controlPath}/faults/{target}`, body: json }),
  clearFault: route({ method: "DELETE", path: `${controlPath}/faults/{target}` }),
  clearFaults: route({ method: "DELETE", path: `${controlPath}/faults` }),
  setScenario: route({ method: "PUT", path: `${controlPath}/scenario`, body: z.object({ name }) }),
  setRole: route({ method: "PUT", path: `${controlPath}/role`, body: z.object({ name }) }),
  exportSnapshot: route({ method: "GET", path: `${controlPath}/snapshot`, response: json }),
  importSnapshot: route({ method: "PUT", path: `${controlPath}/snapshot`, body: json }),
});

// The validator is off, as it would send the document to another site.
const page = html`<!doctype html>
  <html lang="en">
    <meta charset="utf-8" />
    <title>Aesop mock</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/__aesop/viewer/swagger-ui.css" />
    <div id="viewer"></div>
    <script src="/__aesop/viewer/swagger-ui-bundle.js"></script>
    <script>
      SwaggerUIBundle({
        url: "/__aesop/openapi.json",
        dom_id: "#viewer",
        validatorUrl: null,
        tryItOutEnabled: true,
      });
    </script>
  </html>`;

type Paths = Record<string, Record<string, { requestBody?: { content: Record<string, object> } }>>;

/** The OpenAPI document, with a request for each endpoint that the viewer can send as it is. */
async function describeWithExamples({ apis, data }: Mock): Promise<unknown> {
  const document = toOpenApi(apis);
  const { routes } = await describeRoutes(apis, {}, await loadData(data));
  for (const { path, verb, exampleBody, examplePath } of routes) {
    const body = (document.paths as Paths)[examplePath === undefined ? path : plainPath(path)]?.[
      verb.toLowerCase()
    ]?.requestBody?.content["application/json"];
    if (body && exampleBody !== null)
      Object.assign(body, { example: JSON.parse(exampleBody) as unknown });
  }
  return document;
}

/** Serves the API page, and the routes that steer a running mock. */
export function createControls(mock: () => Mock): Handler {
  const service = implement(controls, {
    page: () => page,
    pageWithSlash: () => controlPath,
    async viewer({ params: { file } }) {
      const bytes = await readFile(
        createRequire(import.meta.url).resolve(`swagger-ui-dist/${file}`),
      );
      return new File([bytes], file, { type: `${viewerFiles[file]}; charset=utf-8` });
    },
    openApi: () => describeWithExamples(mock()),
    calls: () => mock().calls(),
    reset: ({ body }) => mock().reset(body),
    faults: () => mock().faults.list(),
    setFault: ({ params, body }) => mock().faults.set(params.target, body as Fault),
    clearFault: ({ params }) => mock().faults.clear(params.target),
    clearFaults: () => mock().faults.clear(),
    setScenario: ({ body }) => void (mock().faults.scenario = body.name),
    setRole: ({ body }) => mock().actAs(body.name),
    exportSnapshot: () => mock().store.export(),
    importSnapshot: ({ body }) => mock().store.import(body),
  });
  const onError = (error: unknown): Error => refuse(400, (error as Error).message);
  return createHandler([service], { onError, maxBodyBytes: 256 * 2 ** 20 });
}

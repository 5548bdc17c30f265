import { plainPath } from "@aesop/sdk/internal";
import { readFile } from "node:fs/promises";
import { defineApi, fs, html, reply, route } from "@aesop/sdk";
import { toOpenApi } from "@aesop/sdk/codegen";
import { createHandler, implement, refuse, type Handler } from "@aesop/sdk/server";
import * as z from "zod/mini";
import { loadData } from "../../mock/data-options.js";
import { describeRoutes } from "../../mock/describe-routes.js";
import type { Fault } from "../../mock/faults/fault.js";
import type { Mock } from "../../mock/mock.js";
import { inspect } from "../../panel/inspect.js";
import type { Inspector } from "../../panel/view/inspector.js";
import { packageFile } from "./package-file.js";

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
  panel: route({ method: "GET", path: `${controlPath}/panel`, response: reply.html() }),
  panelScript: route({
    method: "GET",
    path: `${controlPath}/panel/{name}.js`,
    params: { name: z.string().check(z.regex(/^[a-z-]+$/)) },
    response: reply.file(),
  }),
  inspect: route({
    method: "POST",
    path: `${controlPath}/inspect/{method}`,
    body: z.array(json),
    response: json,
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
    <a href="/__aesop/panel" style="font: 600 14px system-ui; float: right; margin: 20px"
      >Open the panel</a
    >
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

const panelPage = html`<!doctype html>
  <html lang="en">
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Aesop mock panel</title>
    <link rel="icon" href="data:," />
    <main><h1>Aesop mock panel</h1></main>
    <script type="module" src="/__aesop/panel/page.js"></script>
  </html>`;

async function askInspector(mock: Mock, method: string, args: unknown[]): Promise<unknown> {
  const inspector = inspect(mock);
  if (!Object.hasOwn(inspector, method)) throw new Error(`The panel has no "${method}".`);
  const ask = inspector[method as keyof Inspector].bind(inspector) as (
    ...given: unknown[]
  ) => Promise<unknown>;
  return { result: await ask(...args) };
}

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
      const bytes = await readFile(packageFile(`dist/swagger-ui/${file}`));
      return new File([bytes], file, { type: `${viewerFiles[file]}; charset=utf-8` });
    },
    panel: () => panelPage,
    async panelScript({ params: { name } }) {
      const bytes = await readFile(packageFile(`dist/panel/view/${name}.js`));
      return new File([bytes], `${name}.js`, { type: "text/javascript; charset=utf-8" });
    },
    inspect: ({ params, body }) => askInspector(mock(), params.method, body),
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

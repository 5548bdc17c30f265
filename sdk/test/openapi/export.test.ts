import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { createClient, defineApi, fs, procedure, reply, resource, route } from "@aesop/sdk";
import { toOpenApi } from "@aesop/sdk/codegen";
import { createHandler, implement } from "@aesop/sdk/server";
import { Validator } from "@seriousme/openapi-schema-validator";
import addFormats from "ajv-formats";
import Ajv from "ajv/dist/2020.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { readRecording } from "../interop/recording";
import { probeApi, typesIn } from "../interop/samples";
import { styles, styleSamples } from "../interop/styles";
import { schemaAndValue } from "../support/arbitrary-schema";

const ajv = addFormats(new Ajv({ strict: false, logger: false }));
// A date of no kind has no zone, as in .NET.
ajv.addFormat("date-time", ajv.formats["iso-date-time"]);

/** What Ajv finds wrong with a body, by the part of the document that describes it. */
function complaints({ components }, { content }, text, type = "application/json") {
  const validate = ajv.compile({ ...content[type].schema, components });
  return validate(JSON.parse(text)) ? [] : [text, ajv.errorsText(validate.errors)];
}

test("the command writes a document that an independent validator accepts", async () => {
  const [bin, types] = ["../../bin/aesop.js", "../codegen/fixtures/Types.fs"].map((path) =>
    join(import.meta.dirname, path),
  );
  const document = JSON.parse(
    execFileSync(process.execPath, [bin, "openapi", types], { stdio: "pipe" }),
  );
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(Object.keys(document.components.schemas).length).toBeGreaterThan(3);
});

test("routes are described with their parameters, rules, errors and roles", async () => {
  const Note = fs.record("Note", {
    id: fs.int32,
    text: z.string().check(z.minLength(2)),
    replies: z.lazy(() => z.array(Note)),
  });
  const api = defineApi("Notes", {
    ...resource("/notes", Note, {
      query: { q: z.optional(z.string()) },
      errors: { 404: z.object({ Code: fs.int32 }) },
      roles: ["editor"],
    }),
    upload: route({
      method: "POST",
      path: "/files",
      body: z.object({ file: z.file() }),
      response: reply.redirect(),
    }),
    download: route({ method: "GET", path: "/files/{name}", response: reply.attachment() }),
    events: route({ method: "GET", path: "/events", response: reply.events(Note) }),
  });
  const document = toOpenApi([api]);
  expect(await new Validator().validate(JSON.parse(JSON.stringify(document)))).toEqual({
    valid: true,
  });
  expect(document.paths["/notes/{id}"].get).toMatchObject({
    parameters: [{ name: "id", in: "path", required: true, schema: { type: "integer" } }],
    security: [{ bearer: [] }],
    responses: { 404: { content: { "application/json": { schema: { required: ["Code"] } } } } },
  });
  const { requestBody } = document.paths["/notes"].post;
  expect(
    complaints(
      document,
      requestBody,
      '{"text":"ab","replies":[{"id":1,"text":"a","replies":[]}]}',
    )[1],
  ).toMatch(/replies\/0\/text/);
});

test("the real Fable.Remoting's recorded responses fit the document", () => {
  const apis = typesIn("json").map((name) => probeApi("json", name));
  const document = toOpenApi(apis);
  const exchanges = readRecording("upstream-server").filter(
    ({ request, response }) => document.paths[request.path] && /json/.test(response.type),
  );
  for (const { request, response } of exchanges) {
    const { responses } = document.paths[request.path].post;
    expect(
      complaints(document, responses[response.status] ?? responses.default, response.body),
    ).toEqual([]);
  }
  expect(exchanges.length).toBeGreaterThan(300);
});

test("requests and responses of random schemas fit the document", () =>
  fc.assert(
    fc.asyncProperty(schemaAndValue, async ({ schema, value }) => {
      const body = z.object({ value: schema });
      const api = defineApi("Api", {
        call: procedure([body], body),
        post: route({ method: "POST", path: "/post", body, response: body }),
      });
      const handler = createHandler([
        implement(api, { call: (sent) => sent, post: (input) => input.body }),
      ]);
      const document = toOpenApi([api]);
      const found = [];
      async function fetch(request) {
        const { requestBody, responses } = document.paths[new URL(request.url).pathname].post;
        found.push(complaints(document, requestBody, await request.clone().text()));
        const response = await handler(request);
        found.push(complaints(document, responses[200], await response.clone().text()));
        return response;
      }
      const client = createClient(api, { baseUrl: "http://localhost", fetch });
      await client.call({ value });
      await client.post({ body: { value } });
      expect(found).toEqual([[], [], [], []]);
    }),
    { seed: 7, numRuns: 100 },
  ));

test.each(Object.keys(styles))("the document describes what the serializer %s wrote", (style) => {
  const answers = readRecording("serializers").filter(
    ({ request }) => request.method === "GET" && request.path.startsWith(`/styles/${style}/`),
  );
  expect(answers.length).toBeGreaterThan(12);
  for (const {
    request: { path },
    response,
  } of answers) {
    const get = route({
      method: "GET",
      path,
      response: z.array(styleSamples[path.split("/")[3]][0]),
    });
    const document = toOpenApi([defineApi("Api", { get }, { json: styles[style] })]);
    expect(complaints(document, document.paths[path].get.responses[200], response.body)).toEqual(
      [],
    );
  }
});

test("headers, formats, media types and statuses are described", async () => {
  const put = route({
    method: "PUT",
    path: "/reports/{id:int}.csv",
    query: { ids: z.array(fs.int32) },
    formats: { ids: "|" },
    headers: { "If-Match": z.string() },
    body: z.string(),
    contentType: "text/csv",
    responses: { 201: fs.int32, 204: z.null() },
    responseHeaders: { ETag: z.string() },
    errors: { "4XX": z.string() },
  });
  const document = JSON.parse(JSON.stringify(toOpenApi([defineApi("Api", { put })])));
  expect(await new Validator().validate(document)).toEqual({ valid: true });
  expect(document.paths["/reports/{id}.csv"].put).toMatchObject({
    parameters: [
      { in: "path", schema: { type: "integer" } },
      { in: "query", style: "pipeDelimited" },
      { in: "header", name: "If-Match" },
    ],
    requestBody: { content: { "text/csv": { schema: { type: "string" } } } },
    responses: { 201: { content: {} }, 204: { headers: { ETag: { required: true } } }, "4XX": {} },
  });
});

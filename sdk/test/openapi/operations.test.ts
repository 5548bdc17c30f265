import { expect, test } from "vitest";
import { generateFromDocument, load, typeErrors } from "../codegen/helpers";
import { failureOf } from "../support/serve";
import { clientOf, json, jsonText, object, string } from "./documents";

const done = { 204: { description: "" } };

test("there is an API for each tag, with names, descriptions and deprecations", async () => {
  const id = { name: "id", in: "path", required: true, schema: string };
  const { code } = await generateFromDocument({
    paths: {
      "/api/books/{id}": {
        parameters: [id],
        get: { tags: ["books"], responses: done },
        put: {
          tags: ["books"],
          operationId: "Books_Replace",
          summary: "Replaces a book.",
          deprecated: true,
          responses: done,
        },
      },
      "/ping": { get: { tags: ["health check"], operationId: "ping-it", responses: done } },
    },
  });
  const { booksApi, healthCheckApi } = await load(code);
  expect(Object.keys(booksApi.procedures)).toEqual(["getBooksById", "replace"]);
  expect(Object.keys(healthCheckApi.procedures)).toEqual(["pingIt"]);
  expect(code).toMatch(/Replaces a book\.\s+\* @deprecated/);
  expect(typeErrors({ "api.ts": code })).toEqual([]);
});

test("parameters travel in their styles, under the server's prefix", async () => {
  const list = { type: "array", items: { type: "integer" } };
  const parameters = [
    { name: "id", in: "path", required: true, schema: string },
    { name: "tag", in: "query", schema: list },
    { name: "ids", in: "query", explode: false, schema: list },
    { name: "filter", in: "query", style: "deepObject", schema: object({ city: string }) },
    { name: "X-Trace", in: "header", required: true, schema: string },
  ];
  const { client, sent } = await clientOf({
    servers: [{ url: "https://shop.example/{base}/", variables: { base: { default: "v2" } } }],
    paths: { "/shops/{id}": { get: { operationId: "find", parameters, responses: done } } },
  });
  await client.find({
    params: { id: "a b" },
    query: { tag: [1, 2], ids: [3, 4], filter: { city: "Oslo" } },
    headers: { "X-Trace": "t" },
  });
  expect(decodeURIComponent(sent[0].line)).toBe(
    "GET /v2/shops/a b?tag=1&tag=2&ids=3,4&filter[city]=Oslo",
  );
  expect(sent[0].headers.get("x-trace")).toBe("t");
});

test("Swagger 2.0 has bodies and forms as parameters", async () => {
  const { client, sent } = await clientOf(
    {
      swagger: "2.0",
      basePath: "/v1",
      definitions: { Note: object({ text: string }) },
      paths: {
        "/notes": {
          post: {
            operationId: "add",
            parameters: [
              { name: "note", in: "body", required: true, schema: { $ref: "#/definitions/Note" } },
            ],
            responses: { 200: { schema: { $ref: "#/definitions/Note" } } },
          },
          put: {
            operationId: "rename",
            parameters: [{ name: "names", in: "formData", type: "array", items: string }],
            responses: done,
          },
          patch: {
            operationId: "attach",
            parameters: [{ name: "file", in: "formData", type: "file", required: true }],
            responses: done,
          },
        },
      },
    },
    () => jsonText('{"text":"b"}'),
  );
  expect(await client.add({ body: { text: "a" } })).toEqual({ text: "b" });
  await client.rename({ body: { names: ["x", "y"] } });
  await client.attach({ body: { file: new File(["hello"], "a.txt") } });
  expect(sent).toMatchObject([
    { line: "POST /v1/notes", body: '{"text":"a"}' },
    { body: expect.stringMatching(/^names=x(,|%2C)y$/) },
    { body: expect.stringContaining('filename="a.txt"') },
  ]);
});

test("errors are typed by status", async () => {
  const responses = {
    ...done,
    409: json(object({ since: { type: "string", format: "date-time" } })),
  };
  const { client } = await clientOf(
    { paths: { "/lock": { post: { operationId: "lock", responses } } } },
    () => jsonText('{"since":"2026-01-01T00:00:00Z"}', 409),
  );
  expect(await failureOf(client.lock())).toMatchObject({
    status: 409,
    value: { status: 409, body: { since: new Date("2026-01-01") } },
  });
});

test("a list of a form's records is JSON, with text for its files", async () => {
  const requestBody = json({
    type: "array",
    items: object({ image: { ...string, format: "binary" } }),
  });
  const { client, sent } = await clientOf({
    paths: { "/images": { put: { operationId: "replace", requestBody, responses: done } } },
  });
  await client.replace({ body: [{ image: "a.png" }] });
  expect(sent[0].body).toBe('[{"image":"a.png"}]');
});

import { expect, test } from "vitest";
import { runMock, startServe } from "./support/processes";
import { scratch } from "./support/scratch";

// The names of its operations and types say nothing, so only the paths show a collection.
const document = `
openapi: 3.0.3
servers: [{ url: /v1 }]
security: [{ key: [] }]
paths:
  /kilns/:
    get:
      operationId: op1
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
        - { name: offset, in: query, schema: { type: integer } }
        - { name: X-Site, in: header, required: true, schema: { type: string } }
      responses:
        200:
          content:
            application/json:
              schema:
                required: [count, results]
                properties:
                  count: { type: integer }
                  next: { type: string, format: uri, nullable: true }
                  previous: { type: string, format: uri, nullable: true }
                  results: { type: array, items: { $ref: "#/components/schemas/Model1" } }
    post:
      operationId: op2
      requestBody: &kiln { content: { application/json: { schema: { $ref: "#/components/schemas/Model1" } } } }
      responses: { 201: *kiln }
  /kilns/{id}/:
    parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
    get: { operationId: op3, responses: { 200: *kiln } }
    patch: { operationId: op4, requestBody: *kiln, responses: { 200: *kiln } }
    delete: { operationId: op5, responses: { 204: {} } }
  /potters:
    post: { requestBody: &potter { content: { application/json: { schema: { $ref: "#/components/schemas/Potter" } } } }, responses: { 200: *potter } }
  /potters/{username}:
    parameters: [{ name: username, in: path, required: true, schema: { type: string } }]
    get: { responses: { 200: *potter } }
    post:
      operationId: updateWithForm
      parameters: [{ name: city, in: query, schema: { type: string } }]
      responses: { 200: *potter }
    head:
      parameters: [{ name: notes, in: query, required: true, style: spaceDelimited, schema: { type: array, minItems: 1, items: { type: string } } }]
      responses: { 200: {} }
    put: { requestBody: *potter, responses: { 204: {} } }
components:
  schemas:
    Potter:
      properties: { id: { type: integer }, username: { type: string }, city: { type: string } }
    Model1:
      required: [id, label]
      properties:
        id: { type: integer, readOnly: true }
        label: { type: string, example: Big Bertha }
`;

async function served() {
  const { url } = await startServe(scratch({ "openapi.yaml": document })("openapi.yaml"));
  return async (method, path, body) => {
    const headers = { "content-type": "application/json", "x-site": "north" };
    const response = await fetch(new URL(path, url), {
      method,
      headers,
      body: JSON.stringify(body),
    });
    return { status: response.status, json: await response.json().catch(() => undefined) };
  };
}

test("a document's collection keeps state, with no credentials", async () => {
  const send = await served();
  const labels = async () =>
    (await send("GET", "/v1/kilns/")).json.results.map(({ label }) => label);
  expect((await labels())[0]).toBe("Big Bertha");
  const { status, json } = await send("POST", "/v1/kilns/", { label: "Raku" });
  expect([status, await labels()]).toEqual([201, expect.arrayContaining(["Raku"])]);
  await send("PATCH", `/v1/kilns/${json.id}/`, { label: "Anagama" });
  expect((await send("GET", `/v1/kilns/${json.id}/`)).json).toEqual({
    id: json.id,
    label: "Anagama",
  });
  await send("DELETE", `/v1/kilns/${json.id}/`);
  expect(await labels()).not.toContain("Anagama");
  expect((await send("GET", `/v1/kilns/${json.id}/`)).status).toBe(404);
});

test("the links of a page lead through the whole list", async () => {
  const send = await served();
  const pages = [(await send("GET", "/v1/kilns/?limit=5")).json];
  while (pages.at(-1).next) pages.push((await send("GET", pages.at(-1).next)).json);
  expect(pages.map(({ results }) => results.length)).toEqual([5, 5, 2]);
  expect(pages[0].previous).toBeNull();
  expect((await send("GET", pages[2].previous)).json).toEqual(pages[1]);
});

test("routes gives an example of each needed header and query", async () => {
  const { stdout } = await runMock(
    "routes",
    scratch({ "openapi.yaml": document })("openapi.yaml"),
    "--json",
  );
  expect(JSON.parse(stdout).find(({ verb }) => verb === "HEAD").examplePath).toMatch(/\?notes=./);
  expect(JSON.parse(stdout)[0]).toMatchObject({
    examplePath: "/v1/kilns/",
    exampleHeaders: { "X-Site": expect.any(String) },
  });
});

test("records that no route lists are kept, and found by the field that the path names", async () => {
  const send = await served();
  await send("POST", "/v1/potters", { username: "wheel", city: "Leeds" });
  await send("PUT", "/v1/potters/wheel", { username: "wheel", city: "York" });
  expect((await send("GET", "/v1/potters/wheel")).json.city).toBe("York");
  await send("POST", "/v1/potters/wheel?city=Hull");
  expect((await send("GET", "/v1/potters/wheel")).json.city).toBe("Hull");
});

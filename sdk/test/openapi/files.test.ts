import { symlinkSync, writeFileSync } from "node:fs";
import { generate, GenerateError } from "@aesop/sdk/codegen";
import fc from "fast-check";
import ts from "typescript";
import { expect, test } from "vitest";
import { stringify } from "yaml";
import {
  errorsOf,
  folderWith,
  generateFromDocument,
  load,
  noticesOf,
  typeErrors,
} from "../codegen/helpers";
import { listen } from "../support/serve";
import { json, object, ref, string } from "./documents";

const answering = (schema) => ({
  openapi: "3.0.3",
  paths: { "/menu": { get: { summary: "Café", responses: { 200: json(schema) } } } },
});
const dish = stringify(object({ spiciness: string }));
const fromFile = (name, content) => generate({ inputs: [folderWith({ [name]: content })(name)] });

test("JSON and YAML in any ordinary encoding give the same code", async () => {
  const document = answering(string);
  const { code } = await fromFile("a.json", JSON.stringify(document));
  const yaml = stringify(document).replaceAll("\n", "\r\n");
  expect(code).toContain("Café");
  for (const content of [
    `\ufeff${yaml}`,
    Buffer.from(`\ufeff${yaml}`, "utf16le"),
    Buffer.from(yaml, "latin1"),
  ])
    expect((await fromFile("a.yml", content)).code).toBe(code);
});

test("a $ref reads files in the document's folder, and others only if they are allowed", async () => {
  const path = folderWith({
    "api/own.yaml": stringify(answering({ $ref: "parts/dish.yaml" })),
    "api/outer.yaml": stringify(answering({ $ref: "../common/dish.yaml" })),
    "api/linked.yaml": stringify(answering({ $ref: "link/dish.yaml" })),
    "api/parts/dish.yaml": dish,
    "common/dish.yaml": dish,
  });
  symlinkSync(path("common"), path("api/link"), "junction");
  const own = await generate({ inputs: [path("api/own.yaml")] });
  expect(own.code).toContain("spiciness");
  expect(own.files).toContain(path("api/parts/dish.yaml"));
  for (const inputs of [[path("api/outer.yaml")], [path("api/linked.yaml")]]) {
    const { code, notices } = await generate({ inputs });
    expect(code).not.toContain("spiciness");
    expect(notices).toMatchObject([{ fix: expect.stringContaining("--allow-refs") }]);
    expect((await generate({ inputs, allowRefs: [path("common")] })).code).toContain("spiciness");
  }
});

test("a URL is fetched only when it is the input", async () => {
  const asked = [];
  const address = await listen((request, response) => {
    asked.push(request.url);
    response.end(JSON.stringify(answering({ $ref: `${address}/dish.yaml` })));
  });
  expect(noticesOf(await generate({ inputs: [`${address}/openapi`] }))).toContain("is not fetched");
  expect(asked).toEqual(["/openapi"]);
});

test.each([
  [
    "nesting",
    `{"openapi":"3.0.0","x":${"[".repeat(300)}${"]".repeat(300)}}`,
    /limit of 200 levels/,
  ],
  ["an alias in itself", "openapi: 3.0.0\nx: &a [*a]", /alias/],
  [
    "aliases that multiply",
    `openapi: 3.0.0\na0: &a0 [1]\n${Array.from({ length: 12 }, (_, level) => `a${level + 1}: &a${level + 1} [${Array(9).fill(`*a${level}`)}]`).join("\n")}`,
    /alias/,
  ],
  ["broken YAML", "openapi: 3.0.0\npaths: [\n", /neither JSON nor YAML/],
  ["another kind of file", '{"name":"a"}', /no Swagger 2.0 or OpenAPI 3/],
])("%s is refused with a cure", async (_, text, message) => {
  expect(await errorsOf(fromFile("a.yaml", text))).toMatchObject([
    { message: expect.stringMatching(message), fix: expect.any(String) },
  ]);
});

test("a document's text stays text", async () => {
  const text = "*/ \"'`${x}\\\n\u2028; globalThis.escaped = true; /* </script>";
  const field = { ...string, description: text, default: text, example: text, pattern: "/\n" };
  const { code } = await generateFromDocument({
    paths: {
      [`/a${text}`]: {
        get: {
          tags: [text],
          operationId: text,
          summary: text,
          parameters: [{ name: text, in: "query", schema: { enum: [text] } }],
          responses: { 200: json(ref("class")) },
        },
      },
    },
    components: {
      schemas: {
        class: object({ [text]: field, ["__proto__"]: string, constructor: string }, []),
        [text]: string,
      },
    },
  });
  expect((await load(code)).apis).toHaveLength(1);
  expect(globalThis.escaped).toBeUndefined();
  expect(typeErrors({ "api.ts": code })).toEqual([]);
});

const whole = {
  openapi: "3.0.3",
  servers: [{ url: "/v1" }],
  paths: {
    "/pets/{id}": {
      parameters: [{ name: "id", in: "path", required: true, schema: { type: "integer" } }],
      get: {
        tags: ["pets"],
        parameters: [
          { name: "tags", in: "query", explode: false, schema: { type: "array", items: string } },
        ],
        responses: {
          200: { ...json(ref("Pet")), headers: { ETag: { required: true, schema: string } } },
          404: json(string),
        },
      },
      put: { operationId: "save", requestBody: json(ref("Cat")), responses: { 204: {} } },
      post: {
        requestBody: {
          content: {
            "multipart/form-data": { schema: object({ file: { ...string, format: "binary" } }) },
          },
        },
        responses: { 201: json(ref("Size")) },
      },
    },
  },
  components: {
    schemas: {
      Pet: {
        oneOf: [ref("Cat"), object({ kind: { enum: ["dog"] } })],
        discriminator: { propertyName: "kind" },
      },
      Cat: {
        allOf: [
          object({ kind: string }),
          object({
            size: ref("Size"),
            friends: { type: "array", items: ref("Pet"), readOnly: true },
          }),
        ],
      },
      Size: { type: "integer", minimum: 1, default: 2, nullable: true },
    },
  },
};
const rubbish = [
  undefined,
  null,
  true,
  -1,
  1e300,
  "",
  "{",
  "array",
  [],
  {},
  [null],
  ref("Pet"),
  ref("Cat"),
  { $ref: "#" },
  { allOf: [ref("Cat")] },
  string,
  { type: "array" },
];

function* placesIn(value) {
  if (typeof value !== "object" || value === null) return;
  for (const key of Object.keys(value)) {
    yield [value, key];
    yield* placesIn(value[key]);
  }
}

test("a damaged document gives code that loads, or a clear error", async () => {
  const file = folderWith()("openapi.json");
  const codes = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(...rubbish)), { minLength: 1, maxLength: 4 }),
      async (edits) => {
        const document = JSON.parse(JSON.stringify(whole));
        for (const [index, value] of edits) {
          const places = [...placesIn(document)];
          const [holder, key] = places[index % places.length];
          holder[key] = structuredClone(value);
        }
        writeFileSync(file, JSON.stringify(document));
        const result = await generate({ inputs: [file] }).catch((error) => error);
        if (result instanceof GenerateError)
          return void expect(result.diagnostics[0].fix).toBeTruthy();
        if (result instanceof Error) throw result;
        expect(
          ts.createSourceFile("api.ts", result.code, ts.ScriptTarget.Latest).parseDiagnostics,
        ).toEqual([]);
        if (!codes.has(result.code)) await load(result.code);
        codes.add(result.code);
      },
    ),
    { seed: 16, numRuns: 300 },
  );
  expect(codes.size).toBeGreaterThan(100);
});

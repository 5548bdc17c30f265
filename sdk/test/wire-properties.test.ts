import { defineApi, fs, messagePack, procedure } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { schemaAndValue } from "./support/arbitrary-schema";
import { echoOf, received, sent } from "./support/echo";
import { exact } from "./support/exact";

const settings = { seed: 20_260_301, numRuns: 500 };

/** Cuts bytes short, or changes one of them. */
const damage = fc
  .tuple(fc.boolean(), fc.nat(), fc.nat(255))
  .map(([cut, place, byte]) => (bytes) => {
    const position = place % bytes.length;
    return cut ? bytes.slice(0, position) : bytes.with(position, byte);
  });

describe.each([
  ["JSON", undefined, async (schema, value) => new TextEncoder().encode(await sent(schema, value))],
  ["MessagePack", messagePack, messagePack.encode],
])("%s", (_, binary, encode) => {
  test("random values of random schemas come back the same", () =>
    fc.assert(
      fc.asyncProperty(schemaAndValue, async ({ schema, value }) => {
        expect(exact(await echoOf(schema, { binary })(value))).toEqual(exact(value));
      }),
      settings,
    ));

  test("damaged bytes give a value of the right type, or a contract error", () =>
    fc.assert(
      fc.asyncProperty(schemaAndValue, damage, async ({ schema, value }, harm) => {
        const outcome = await received(schema, harm(await encode(schema, value)), binary).then(
          (decoded) => z.safeParse(schema, decoded).success,
          (error) => error.name === "ContractError" || error,
        );
        expect(outcome).toBe(true);
      }),
      settings,
    ));
});

describe("multipart", () => {
  const tricky = fc
    .array(fc.constantFrom("\r", "\n", "--", "\r\n--edg", "\r\n\r\n", "x"))
    .map((parts) => Buffer.from(parts.join("")));

  async function upload(schema, body, chunkSize) {
    const api = defineApi("Api", {
      put: procedure([fs.bytes, schema], z.tuple([fs.bytes, schema])),
    });
    let args;
    const handler = createHandler([
      implement(api, { put: (bytes, value) => (args = [bytes, value]) }),
    ]);
    const count = Math.ceil(body.length / chunkSize);
    const chunks = Array.from({ length: count }, (_, index) =>
      body.subarray(index * chunkSize, (index + 1) * chunkSize),
    );
    const headers = { "content-type": "multipart/form-data; boundary=edge" };
    const init = { method: "POST", headers, body: ReadableStream.from(chunks), duplex: "half" };
    const { status } = await handler(new Request("http://localhost/Api/put", init));
    return { status, args };
  }

  const bodyOf = async (bytes, { schema, value }) =>
    Buffer.concat([
      Buffer.from("--edge\r\nContent-Type: application/octet-stream\r\n\r\n"),
      bytes,
      Buffer.from(
        `\r\n--edge\r\nContent-Type: application/json\r\n\r\n${await sent(schema, value)}\r\n--edge--\r\n`,
      ),
    ]);

  test("arguments arrive the same however the body is cut into chunks", () =>
    fc.assert(
      fc.asyncProperty(
        tricky,
        schemaAndValue,
        fc.integer({ min: 1, max: 50 }),
        async (bytes, typed, size) => {
          const { args } = await upload(typed.schema, await bodyOf(bytes, typed), size);
          expect(exact(args)).toEqual(exact([bytes, typed.value]));
        },
      ),
      { ...settings, numRuns: 200 },
    ));

  test("a damaged body is read or refused, never a crash", () =>
    fc.assert(
      fc.asyncProperty(tricky, schemaAndValue, damage, async (bytes, typed, harm) => {
        const { status } = await upload(typed.schema, harm(await bodyOf(bytes, typed)), 64);
        expect([200, 400]).toContain(status);
      }),
      { ...settings, numRuns: 200 },
    ));
});

// Aesop's routes against ASP.NET Core's: live in `test:interop`, replayed in `npm test`.
import { createClient, defineApi, fs, reply, route, withOffset } from "@aesop/sdk";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { exact } from "../support/exact";
import { failureOf } from "../support/serve";

const fields = Object.entries({
  id: [fs.guid, "f1e2d3c4-b5a6-4978-8a9b-0c1d2e3f4a5b"],
  label: [z.string(), "Zoë <1>"],
  serial: [fs.int64, 9007199254740993n],
  price: [fs.decimal, "1234567890123456789012345.670"],
  weight: [fs.float, 0.1],
  sent: [fs.dateTime, new Date("2026-03-01T08:30:00.120Z")],
  due: [fs.dateTimeOffset, withOffset(new Date("2026-03-02T08:00:00Z"), 120)],
  day: [fs.dateOnly, "2026-03-01"],
  slot: [fs.timeOnly, "08:30:00.5"],
  transit: [fs.timeSpan, -93_784_005],
  weekday: [fs.enum({ Monday: 1, Tuesday: 2 }), "Tuesday"],
  seal: [fs.bytes, new Uint8Array([0, 255])],
  note: [fs.option(z.string()), null],
  floor: [fs.voption(fs.int32), 3],
  tags: [z.array(z.string()), ["a", "b"]],
  sizes: [z.set(fs.int32), new Set([1, 2])],
  stock: [z.map(fs.int64, z.string()), new Map([[9007199254740993n, "far"]])],
  corner: [z.tuple([fs.int32, z.string()]), [1, "x"]],
});
const Parcel = z.object(Object.fromEntries(fields.map(([name, [schema]]) => [name, schema])));
const parcel = Object.fromEntries(fields.map(([name, [, value]]) => [name, value]));

const api = defineApi("Rest", {
  get: route({ method: "GET", path: "/rest/parcel", response: Parcel }),
  isSame: route({ method: "PUT", path: "/rest/parcel", body: Parcel, response: z.boolean() }),
  invalid: route({ method: "GET", path: "/rest/invalid" }),
  missing: route({
    method: "GET",
    path: "/rest/missing",
    errors: { 404: z.object({ Code: fs.int32, Message: z.string() }) },
  }),
  label: route({ method: "GET", path: "/rest/label", response: reply.attachment() }),
  user: route({
    method: "GET",
    path: "/rest/users/{name}",
    query: { tag: z.array(z.string()) },
    response: z.array(z.string()),
  }),
});

export function routesSuite(options) {
  const client = createClient(api, options);

  describe("ASP.NET Core routes", () => {
    test("System.Text.Json's values arrive exactly, both ways", async () => {
      expect(exact(await client.get())).toEqual(exact(parcel));
      expect(await client.isSame({ body: parcel })).toBe(true);
      expect(await client.isSame({ body: { ...parcel, serial: parcel.serial - 1n } })).toBe(false);
    });

    test("parameters, queries and file names survive", async () => {
      const sent = { params: { name: "é ?#%" }, query: { tag: ["a&b", "c +"] } };
      expect(await client.user(sent)).toEqual(["é ?#%", "a&b", "c +"]);
      expect((await client.label()).name).toBe("été 最終.txt");
    });

    test("typed errors and validation problems are understood", async () => {
      expect((await failureOf(client.missing())).value).toEqual({
        status: 404,
        body: { Code: 7, Message: "Gone." },
      });
      const { issues } = await failureOf(client.invalid());
      expect(issues).toEqual([{ path: [0, "body", "lines", 0, "price"], message: "Too low." }]);
    });
  });
}

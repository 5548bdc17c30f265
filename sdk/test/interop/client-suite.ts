// Aesop's client against upstream's server: live in `test:interop`, replayed in `npm test`.
import { createClient } from "@aesop/sdk";
import { describe, expect, test } from "vitest";
import { exact } from "../support/exact";
import { failureOf } from "../support/serve";
import { ownHandler } from "./own-handler";
import { callsApi, Memo, modes, probeApi, samples, typesIn } from "./samples";

// Spellings from the source of Fable's browser client and from older senders, with their sample.
const spellings = [
  ["float", "Infinity", 6],
  ["float", "-Infinity", 7],
  ["float", '"NaN"', 5],
  ["float", "1e+300", 3],
  ["int", '"128"', 5],
  ["int64", '"9007199254740993"', 3],
  ["int64", "9007199254740993", 3],
  ["int64", '{"low":1,"high":2097152,"unsigned":false}', 3],
  ["bytes", "[0, 254, 255]", 0],
  ["guid", '"F1E2D3C4-B5A6-4978-8A9B-0C1D2E3F4A5B"', 0],
  ["dateTimeOffset", '"2027-07-14T23:45:06.000-09:30"', 1],
  ["dateOnly", '"740405"', 0],
  ["enum", '"Top"', 1],
  ["plainUnion", '["Cross"]', 1],
  ["union", '["Span", 1, 2]', 2],
  ["union", '{"tag":1,"name":"Disc","fields":[2]}', 1],
  ["voption", '["ValueSome", "4"]', 0],
  ["record", '{"name":"","row":2,"other":1}', 1],
  ["mutableRecord", '{"Title":"T"}', 0],
  ["intMap", '[[-1,"m"],[2,"t"]]', 0],
  ["int64Map", '{"9007199254740993": 1}', 0],
  ["guidMap", '{"f1e2d3c4-b5a6-4978-8a9b-0c1d2e3f4a5b": 1}', 0],
  ["charMap", '[["5", 1]]', 0],
  ["plainUnionMap", '{"Calm": 1, "Cross": 2}', 0],
  ["tupleMap", '[[[1, "a"], 1]]', 0],
  ["singleCaseMap", '[[{"Code": "k"}, 1]]', 0],
];

export function clientSuite(options) {
  describe.each(modes)("in %s mode", (mode) => {
    test.each(typesIn(mode))("%s arrives exactly, both ways", async (name) => {
      const probe = createClient(probeApi(mode, name), options);
      for (const [index, value] of samples[name][1].entries()) {
        expect(exact(await probe.sample(index))).toEqual(exact(value));
        expect(await probe.describe(value)).toBe(await probe.describeSample(index));
        // The server reads a UTC time as its own local time, and binary mode then drops the zone.
        if (mode === "binary" && name === "dateTime" && index === 0) continue;
        expect(exact(await probe.echo(value))).toEqual(exact(value));
      }
    });

    const calls = createClient(callsApi(mode), options);

    test("arguments may be absent, curried or tupled", async () => {
      expect(await calls.constant()).toBe(42);
      expect(await calls.nothing()).toBeUndefined();
      expect(await calls.curried(1, "a", true)).toBe('(1, "a", true)');
      expect(await calls.tupled([1, "a"])).toBe('(1, "a")');
      expect(await calls.endsInUnit(7)).toBe(7);
      expect(await calls.task(7)).toBe(8);
    });

    test.each([false, true])("bytes go up and down, with multipart %s", async (multipart) => {
      const received = await calls.upload.with({ multipart })(
        "é",
        new Uint8Array([13, 10, 255]),
        3n,
      );
      expect(received).toBe('("é", [|13uy; 10uy; 255uy|], 3L)');
      expect(await calls.download(2)).toEqual(new Uint8Array([255, 254]));
    });

    test("an ignored error is hidden, and a propagated one has its typed value", async () => {
      expect(await failureOf(calls.crash())).toMatchObject({ name: "HttpError", status: 500 });
      const error = await failureOf(calls.refuse());
      expect(calls.refuse.isError(error)).toBe(true);
      expect(error.value).toEqual({ Reason: "Too many.", Limit: 9007199254740993n });
    });

    test("a null string names its path and the option that reads it", async () => {
      const { sample } = createClient(probeApi(mode, "nullString", Memo), options);
      expect((await failureOf(sample(0))).message).toMatch(
        /^Probe.sample: result.Title: expected string, got .*nullAsEmptyString: true/,
      );
      expect(await sample.with({ nullAsEmptyString: true })(0)).toEqual({ Title: "", Pages: null });
    });
  });

  test("the default route is upstream's", async () => {
    const calls = createClient(callsApi(), options);
    expect(await calls.task(1)).toBe(2);
    expect((await failureOf(calls.crash())).message).toContain("running the function crash");
  });

  test.each(spellings)("both servers read the %s %s alike", async (name, json, index) => {
    const post = async (send, method, body) => {
      const url = `${options.baseUrl}/json/${name}/${method}`;
      const headers = { "content-type": "application/json" };
      return (await send(new Request(url, { method: "POST", headers, body: `[${body}]` }))).json();
    };
    expect(await post(options.fetch, "describe", json)).toBe(
      await post(options.fetch, "describeSample", index),
    );
    expect(await post(ownHandler, "describe", json)).toBe(`sample ${index}`);
  });
}

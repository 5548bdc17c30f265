import * as z from "zod/mini";
import type { JsonStyle } from "../contract/api.js";
import type { Schema } from "../contract/schema.js";
import * as fs from "../fs/index.js";
import { encodePlainJson } from "../wire/plain/json.js";

const { int32 } = fs;

/** A value for each thing that serializers disagree on. */
const probes: readonly [Schema, unknown][] = [
  [z.object({ FirstName: int32, lastName: int32 }), { FirstName: 1, lastName: 2 }],
  [
    z.object({ a: fs.option(int32), b: fs.option(int32), c: fs.voption(int32) }),
    { a: 1, b: null, c: 1 },
  ],
  [fs.enum({ FirstCase: 1 }), "FirstCase"],
  [z.enum(["FirstCase", "Other"]), "FirstCase"],
  [fs.singleCase("Id", int32), 1],
  [
    z.array(fs.union({ One: [z.object({ a: int32 })], Two: { a: int32, b: int32 } })),
    [
      { kind: "One", value: { a: 1 } },
      { kind: "Two", value: { a: 1, b: 2 } },
    ],
  ],
  [z.tuple([fs.int64, fs.bytes]), [1n, Uint8Array.of(1)]],
  [z.map(int32, int32), new Map([[1, 2]])],
];

function spellings(json: JsonStyle | undefined): string {
  const texts = probes.map(([schema, value]) => {
    try {
      return encodePlainJson(schema, value, json);
    } catch {
      return "refused";
    }
  });
  return texts.join();
}

/** Whether two styles write the same JSON. Their settings hold functions, so they are judged by what they do. */
export function isSameStyle(left: JsonStyle | undefined, right: JsonStyle | undefined): boolean {
  return left === right || spellings(left) === spellings(right);
}

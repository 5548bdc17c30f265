// The values of `dotnet/Samples.fs`, in the same order, as TypeScript sees them.
import { defineApi, fs, messagePack, procedure } from "@aesop/sdk";
import * as z from "zod/mini";
import { toDate } from "../../src/wire/dates";

const { int32: int } = fs;
const text = z.string();
const guid = "f1e2d3c4-b5a6-4978-8a9b-0c1d2e3f4a5b";
const Mood = z.enum(["Calm", "Cross"]);
const Code = fs.singleCase("Code", text);
const Gear = fs.enum({ Reverse: -1, Top: 200 });
const Figure = fs.union({
  Point: [],
  Disc: [fs.float],
  Span: [int, int],
  Frame: { width: int, height: int },
  Trail: [z.array(int)],
  Pinned: [z.tuple([int, int])],
});
const Tree = fs.generic((item) => {
  const branch = z.lazy(() => Tree(item));
  return fs.union({ Leaf: [], Fork: [branch, item, branch] });
});
const Batch = fs.generic((item) =>
  z.object({ Items: z.array(item), Next: fs.option(z.lazy(() => Batch(item))) }),
);
export const Memo = z.object({ Title: text, Pages: fs.option(int) });

const leaf = { kind: "Leaf" };
const moment = (wall, extraTicks, kind, offset?) =>
  toDate({ wallClock: Date.parse(`${wall}Z`), extraTicks, kind, offset });
const mapOf = (key, value, ...entries) => [z.map(key, value), [new Map(entries)]];

export const samples = {
  bool: [z.boolean(), [true, false]],
  string: [
    text,
    ["", 'naïve 🦊 "q" \\ \n\u0001\u2028</p>', "w".repeat(300), "2027-07-14T23:45:06Z"],
  ],
  char: [fs.char, ["é", "7"]],
  sbyte: [fs.int8, [-128, -1, 127]],
  byte: [fs.uint8, [0, 255]],
  int16: [fs.int16, [-32768, 32767]],
  uint16: [fs.uint16, [65535]],
  int: [int, [-(2 ** 31), -32, -31, 0, 127, 128, 65536, 2 ** 31 - 1]],
  uint32: [fs.uint32, [2 ** 32 - 1]],
  int64: [fs.int64, [-(2n ** 63n), -5n, 0n, 9007199254740993n, 2n ** 63n - 1n]],
  uint64: [fs.uint64, [0n, 2n ** 64n - 1n]],
  bigint: [fs.bigint, [0n, 128n, -128n, -129n, 10n ** 40n + 1n]],
  float: [fs.float, [2, 0.1 + 0.2, -0, 1e300, 5e-324, NaN, Infinity, -Infinity]],
  float32: [fs.float32, [0.1, 3e38, -Infinity]],
  decimal: [
    fs.decimal,
    ["19.90", "-0.0000001", "1234567890123456789.012345678", "79228162514264337593543950335"],
  ],
  measure: [fs.float, [2.5]],
  guid: [fs.guid, [guid]],
  dateTime: [
    fs.dateTime,
    [
      moment("2027-07-14T23:45:06.123", 4567, "utc", 0),
      moment("2027-07-14T23:45:06", 1, "unspecified"),
      moment("0001-01-01T00:00:00", 0, "unspecified"),
      moment("9999-12-31T23:59:59.999", 9999, "unspecified"),
    ],
  ],
  dateTimeOffset: [
    fs.dateTimeOffset,
    [
      moment("2027-07-14T23:45:06.123", 4567, "local", 345),
      moment("2027-07-14T23:45:06", 0, "local", -570),
      moment("2027-07-14T23:45:06", 0, "local", 0),
    ],
  ],
  dateOnly: [fs.dateOnly, ["2028-02-29", "0001-01-01", "9999-12-31"]],
  timeOnly: [fs.timeOnly, ["08:30:00", "00:00:00", "23:59:59.9999999"]],
  timeSpan: [fs.timeSpan, [400 * 86_400_000, -1.5, 1.2345, 0]],
  bytes: [fs.bytes, [new Uint8Array([0, 254, 255]), new Uint8Array()]],
  optionalBytes: [fs.option(fs.bytes), [new Uint8Array([1, 2]), null]],

  option: [fs.option(int), [4, null]],
  optionalString: [fs.option(text), ["", null]],
  nestedOption: [fs.option(fs.option(int)), [4, null]],
  voption: [fs.voption(fs.int64), [4n, null]],
  nullable: [fs.nullable(int), [4, null]],
  list: [z.array(int), [[], Array.from({ length: 20 }, (_, index) => index + 1)]],
  array: [z.array(fs.option(text)), [["a", null]]],
  seq: [z.array(int), [[3, 1]]],
  set: [z.set(text), [new Set(["a", "b"])]],
  tuple: [z.tuple([text, fs.int64, fs.option(fs.decimal)]), [["t", 5n, "1.5"]]],
  structTuple: [z.tuple([int, text]), [[1, "s"]]],
  record: [
    z.object({ Row: int, Name: text, Guest: fs.option(text) }),
    [
      { Row: 1, Name: "A", Guest: "B" },
      { Row: 2, Name: "", Guest: null },
    ],
  ],
  mutableRecord: [
    Memo,
    [
      { Title: "T", Pages: null },
      { Title: "U", Pages: 2 },
    ],
  ],
  anonymousRecord: [z.object({ Z: text, a: z.boolean(), b: int }), [{ b: 1, Z: "z", a: true }]],
  plainUnion: [Mood, ["Calm", "Cross"]],
  singleCase: [Code, ["c1"]],
  union: [
    Figure,
    [
      { kind: "Point" },
      { kind: "Disc", value: 2 },
      { kind: "Span", value: [1, 2] },
      { kind: "Frame", value: { width: 3, height: 4 } },
      { kind: "Trail", value: [5, 6] },
      { kind: "Pinned", value: [7, 8] },
    ],
  ],
  result: [
    fs.result(fs.decimal, Mood),
    [
      { ok: true, value: "1.5" },
      { ok: false, error: "Cross" },
    ],
  ],
  unitResult: [
    fs.result(fs.unit, text),
    [
      { ok: true, value: null },
      { ok: false, error: "no" },
    ],
  ],
  enum: [Gear, ["Reverse", "Top"]],
  stringEnum: [
    fs.stringEnum({ LeftEdge: "leftEdge", RightEdge: "right-edge" }),
    ["LeftEdge", "RightEdge"],
  ],
  recursiveUnion: [
    Tree(fs.int64),
    [{ kind: "Fork", value: [{ kind: "Fork", value: [leaf, 1n, leaf] }, 2n, leaf] }],
  ],
  recursiveRecord: [Batch(Code), [{ Items: ["a"], Next: { Items: [], Next: null } }]],

  stringMap: [z.record(text, int), [{ '"quoted"': 2, ["__proto__"]: 1, constructor: 3 }, {}]],
  intMap: mapOf(int, text, [-1, "m"], [2, "t"]),
  int64Map: mapOf(fs.int64, int, [9007199254740993n, 1]),
  decimalMap: mapOf(fs.decimal, int, ["1.25", 1]),
  boolMap: mapOf(z.boolean(), int, [false, 0], [true, 1]),
  charMap: mapOf(fs.char, int, ["5", 1]),
  guidMap: mapOf(fs.guid, int, [guid, 1]),
  dateOnlyMap: mapOf(fs.dateOnly, int, ["2028-02-29", 1]),
  optionMap: mapOf(fs.option(int), int, [null, 0], [1, 1]),
  optionalStringMap: mapOf(fs.option(text), int, [null, 0], ["a", 1]),
  tupleMap: mapOf(z.tuple([int, text]), int, [[1, "a"], 1]),
  plainUnionMap: mapOf(Mood, int, ["Calm", 1], ["Cross", 2]),
  unionMap: mapOf(Figure, int, [{ kind: "Point" }, 1], [{ kind: "Span", value: [1, 2] }, 2]),
  singleCaseMap: mapOf(Code, int, ["k", 1]),
  enumMap: mapOf(Gear, int, ["Top", 1]),
  stringDictionary: [z.record(text, int), [{ z: 1, a: 2 }]],
  guidDictionary: [fs.dictionary(fs.guid, int), [new Map([[guid, 1]])]],

  exn: [fs.exn, [{ message: "It broke." }]],
  obj: [z.unknown(), ["text", [true, false]]],
};

export const modes = ["json", "binary"];

/** Types that upstream has no MessagePack for. */
const jsonOnly = ["nullable", "seq", "exn", "obj"];

export const typesIn = (mode) =>
  Object.keys(samples).filter((name) => mode === "json" || !jsonOnly.includes(name));

const optionsFor = (mode, name) => ({
  route: (_api, method) => `/${mode}/${name}/${method}`,
  binary: mode === "binary" ? messagePack : undefined,
});

export function probeApi(mode, name, schema = samples[name][0]) {
  const procedures = {
    sample: procedure([int], schema),
    describeSample: procedure([int], text),
    describe: procedure([schema], text),
    echo: procedure([schema], schema),
  };
  return defineApi("Probe", procedures, optionsFor(mode, name));
}

export function callsApi(mode?) {
  const procedures = {
    constant: procedure([], int, { read: true }),
    nothing: procedure([], fs.unit),
    curried: procedure([int, text, z.boolean()], text),
    tupled: procedure([z.tuple([int, text])], text),
    endsInUnit: procedure([int], int),
    task: procedure([int], int),
    upload: procedure([text, fs.bytes, fs.int64], text),
    download: procedure([int], fs.bytes),
    crash: procedure([], int),
    refuse: procedure([], int, { error: z.object({ Reason: text, Limit: fs.int64 }) }),
  };
  return defineApi("ICalls", procedures, mode && optionsFor(mode, "calls"));
}

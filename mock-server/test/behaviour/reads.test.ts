import { defineCollection } from "@aesop/mock-server";
import { fs, procedure } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int, flag] = [z.string(), fs.int32, z.boolean()];
const State = z.enum(["Waiting", "Delivered"]);
const Crate = fs.record("Crate", {
  Id: int,
  Title: text,
  Depot: text,
  Weight: fs.float,
  Rating: int,
  State,
  SentOn: fs.dateOnly,
});
const crates = z.array(Crate);
const rows = [
  {
    Title: "Pears",
    Depot: "North",
    Weight: 0.1,
    Rating: 2,
    State: "Delivered",
    SentOn: "2026-01-31",
  },
  {
    Title: "Plums",
    Depot: "South",
    Weight: 0.2,
    Rating: 5,
    State: "Waiting",
    SentOn: "2026-03-01",
  },
  { Title: "Leeks", Depot: "North", Weight: 3, Rating: 4, State: "Waiting", SentOn: "2026-02-01" },
];
const stocked = (endpoints) =>
  mocked(
    { getCrates: procedure([], crates), ...endpoints },
    { collections: [defineCollection(Crate, { rows })] },
  ).client;
const ids = (records) => records.map(({ Id }) => Id);
const filter = z.object({
  MinWeight: fs.option(fs.float),
  Depots: z.array(text),
  To: fs.option(fs.dateOnly),
});

test.each([
  ["getCratesBetween", [fs.dateOnly, fs.dateOnly], ["2026-01-31", "2026-02-01"], [1, 3]],
  ["getCratesByMonth", [int, int], [2026, 3], [2]],
  ["getCratesByIds", [z.array(int)], [[3, 1]], [1, 3]],
  ["getWaitingCrates", [], [], [2, 3]],
  ["getRecentCrates", [int], [2], [2, 3]],
  ["getTopCrates", [int], [1], [2]],
  ["findCrates", [filter], [{ MinWeight: 0.2, Depots: [], To: null }], [2, 3]],
  ["findCrates", [filter], [{ MinWeight: null, Depots: ["North", "East"], To: "2026-01-31" }], [1]],
  ["listCrates", [z.enum(["All", "Delivered", "Undelivered"])], ["Undelivered"], [2, 3]],
  ["listCrates", [z.object({ sort: text })], [{ sort: "-rating" }], [2, 3, 1]],
])("%s finds what its arguments ask for", async (name, schemas, args, expected) => {
  const client = stocked({ [name]: procedure(schemas, crates) });
  expect(ids(await client[name](...args))).toEqual(expected);
});

test("stored records are found inside wrappers, tuples, maps and unions", async () => {
  const client = stocked({
    getCrate: procedure([int], fs.record("CrateWithScans", { Crate, Scans: z.array(int) })),
    loadCrates: procedure([], z.tuple([fs.singleCase("Ticket", text), crates])),
    searchCrates: procedure(
      [text],
      z.object({ Query: text, Matches: crates, Hints: z.array(text) }),
    ),
    indexCrates: procedure([], z.map(int, Crate)),
    fetchCrate: procedure([int], fs.union({ Found: [Crate], NotFound: [] })),
  });
  const all = await client.getCrates();
  expect((await client.getCrate(2)).Crate).toEqual(all[1]);
  expect((await client.loadCrates())[1]).toEqual(all);
  expect(await client.searchCrates("plum")).toMatchObject({ Query: "plum", Matches: [all[1]] });
  expect(await client.indexCrates()).toEqual(new Map(all.map((crate) => [crate.Id, crate])));
  expect([await client.fetchCrate(3), await client.fetchCrate(9)]).toEqual([
    { kind: "Found", value: all[2] },
    { kind: "NotFound" },
  ]);
});

test("a page has its figures in a meta object, and a cursor outlives its record", async () => {
  const meta = z.object({ page: int, total: int, hasNext: flag });
  const client = stocked({
    pageCrates: procedure(
      [z.object({ page: int, perPage: int })],
      z.object({ data: crates, meta }),
    ),
    getCrateFeed: procedure(
      [z.object({ cursor: fs.option(text), limit: int })],
      z.object({ items: crates, nextCursor: fs.option(text) }),
    ),
    deleteCrate: procedure([int], fs.unit),
  });
  expect(await client.pageCrates({ page: 2, perPage: 2 })).toMatchObject({
    data: [{ Id: 3 }],
    meta: { page: 2, total: 3, hasNext: false },
  });
  const first = await client.getCrateFeed({ cursor: null, limit: 2 });
  await client.deleteCrate(2);
  const second = await client.getCrateFeed({ cursor: first.nextCursor, limit: 2 });
  expect([ids(first.items), ids(second.items), second.nextCursor]).toEqual([[1, 2], [3], null]);
});

test("counts, sums and groupings follow the data", async () => {
  const Stats = fs.record("CrateStats", {
    TotalCrates: int,
    Delivered: int,
    TotalWeight: fs.float,
    MaxRating: int,
    ByDepot: z.map(text, int),
    WeightByState: z.array(z.tuple([State, fs.float])),
  });
  const client = stocked({
    getCrateStats: procedure([], Stats),
    getDepots: procedure([], z.array(text)),
    deleteCrate: procedure([int], fs.unit),
  });
  await client.deleteCrate(3);
  expect(await client.getCrateStats()).toEqual({
    TotalCrates: 2,
    Delivered: 1,
    TotalWeight: 0.3,
    MaxRating: 5,
    ByDepot: new Map([
      ["North", 1],
      ["South", 1],
    ]),
    WeightByState: [
      ["Delivered", 0.1],
      ["Waiting", 0.2],
    ],
  });
  expect(await client.getDepots()).toEqual(["North", "South"]);
});

test("a fake answer carries what was asked for, and agrees with itself", async () => {
  const [BuoyCode, KiteId] = [fs.singleCase("BuoyCode", text), fs.singleCase("KiteId", int)];
  const Kite = fs.record("Kite", { Id: KiteId, Name: text });
  const Contest = fs.record("Contest", {
    Kites: z.map(KiteId, Kite),
    Runs: z.array(z.object({ KiteId })),
    Leader: Kite,
  });
  const { client } = mocked({
    fetchSwell: procedure(
      [BuoyCode, int],
      fs.record("Swell", { Buoy: BuoyCode, DayNumber: int, Metres: fs.float }),
    ),
    getContest: procedure([], Contest),
    getWinds: procedure([], z.array(z.enum(["North", "East", "South"]))),
  });
  expect(await client.fetchSwell("B7", 200)).toMatchObject({ Buoy: "B7", DayNumber: 200 });
  const { Kites, Runs, Leader } = await client.getContest();
  expect([...Kites.keys()]).toEqual(ids([...Kites.values()]));
  expect([Kites.get(Leader.Id), Runs.every((run) => Kites.has(run.KiteId))]).toEqual([
    Leader,
    true,
  ]);
  const winds = await client.getWinds();
  expect(winds).toEqual([...new Set(winds)]);
});

test("a list that is asked for in no order is not sorted by a tuple in its records", async () => {
  const Buoy = fs.record("Buoy", { Id: fs.int32, At: z.tuple([fs.int32, fs.int32]) });
  const { client } = mocked({ getBuoys: procedure([], z.array(Buoy)) }, { count: 6 });
  expect((await client.getBuoys()).map(({ Id }) => Id)).toEqual([1, 2, 3, 4, 5, 6]);
});

test.each([
  [{ SortBy: "nickname", SortOrder: "descend" }, "Nickname", -1],
  [{ SortBy: "name", SortOrder: "ascend" }, "Nickname", 1],
  [{ SortBy: "-id", SortOrder: "" }, "Uuid", -1],
  [{ SortBy: "", SortOrder: "-nickname" }, "Nickname", -1],
])("%j sorts by %s", async (query, field, sign) => {
  const Gull = fs.record("Gull", { ColonyId: fs.int32, Uuid: fs.guid, Nickname: z.string() });
  const Query = z.object({ SortBy: z.string(), SortOrder: z.string() });
  const { client } = mocked({ getGulls: procedure([Query], z.array(Gull)) }, { count: 6 });
  const values = (await client.getGulls(query)).map((gull) => gull[field].toLowerCase());
  expect(values).toEqual(values.toSorted((left, right) => (left < right ? -sign : sign)));
});

// The plan is JSON, and is all that runs.
import { behave, createMock, hint } from "@aesop/mock-server";
import { createClient, defineApi, fs, procedure } from "@aesop/sdk";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import * as z from "zod/mini";
import { loadData, settleData } from "../../src/mock/data-options";
import { describeRoutes } from "../../src/mock/describe-routes";
import { insidesOf } from "../../src/mock/insides";
import { apisOf, contractFiles } from "./corpus";

beforeAll(() => void vi.useFakeTimers({ now: new Date("2031-05-06T07:08:09Z"), toFake: ["Date"] }));
afterAll(() => void vi.useRealTimers());

const options = { count: 3 };

/** The text of a mock's plans, by the labels of their methods. */
function writtenPlans(mock) {
  const { backend } = insidesOf(mock);
  const plans = backend.model.methods.map(({ label, endpoint }) => [
    label,
    backend.planOf(endpoint),
  ]);
  return JSON.stringify(Object.fromEntries(plans));
}

/** A mock that runs written plans. Its methods lose what their names meant, so it can go by nothing else. */
function mockFrom(apis, text) {
  const mock = createMock(apis, options);
  const { backend } = insidesOf(mock);
  const plans = JSON.parse(text);
  backend.usePlans({ planOf: ({ label }) => plans[label] });
  for (const { intent } of backend.model.methods)
    Object.assign(intent, { verb: undefined, verbWord: "", words: [] });
  return mock;
}

/** What a mock answers to each route's example, sent twice, and the rows that it is left with. */
async function outcomeOf(mock, routes) {
  const answers = [];
  for (const { verb, path, examplePath = path, exampleBody, exampleHeaders } of routes.flatMap(
    (route) => [route, route],
  )) {
    const headers = { ...exampleHeaders, "content-type": "application/json" };
    const response = await mock.fetch(examplePath, { method: verb, body: exampleBody, headers });
    answers.push([
      `${verb} ${examplePath}`,
      response.status,
      [...response.headers],
      await response.text(),
    ]);
  }
  const { tables } = await mock.store.export();
  // A password's salt is random.
  return { answers, tables: { ...tables, $passwords: tables.$passwords?.length } };
}

test.each(contractFiles)(
  "%s gives the same answers and rows from its written plan",
  async (file) => {
    const apis = await apisOf(file);
    const { routes } = await describeRoutes(apis, {}, await loadData(settleData(options)));
    const mock = createMock(apis, options);
    const expected = await outcomeOf(mock, routes);
    expect(expected.answers.filter(([, status]) => status >= 500)).toEqual([]);
    expect(await outcomeOf(mockFrom(apis, writtenPlans(mock)), routes)).toEqual(expected);
  },
);

const int = fs.int32;
const Score = fs.record("Score", { PlayerId: int, GameId: int, Points: int });
const Parcel = fs.record("Parcel", {
  Id: int,
  Due: fs.dateTime,
  Grams: fs.int64,
  Labels: z.array(z.string()),
});
const api = defineApi("IApi", {
  getPlayers: procedure([], z.array(fs.record("Player", { Id: int, Name: z.string() }))),
  getGames: procedure([], z.array(fs.record("Game", { Id: int, Name: z.string() }))),
  getScores: procedure([], z.array(Score)),
  addScore: procedure([Score], fs.unit),
  submitScore: procedure([Score], fs.unit),
  getParcels: procedure([], z.array(Parcel)),
  weigh: procedure([int], Parcel),
});
const clientOf = (mock) => createClient(api, { baseUrl: "http://localhost", fetch: mock.fetch });

test("a method does what its plan says, whatever it is called", async () => {
  const plans = JSON.parse(writtenPlans(createMock([api])));
  const exchanged = {
    ...plans,
    "IApi.addScore": plans["IApi.submitScore"],
    "IApi.submitScore": plans["IApi.addScore"],
  };
  const client = clientOf(mockFrom([api], JSON.stringify(exchanged)));
  const [first, ...others] = await client.getScores();
  await client.addScore({ ...first, Points: 1 });
  await client.submitScore({ ...first, Points: 2 });
  expect(await client.getScores()).toEqual([
    { ...first, Points: 1 },
    ...others,
    { ...first, Points: 2 },
  ]);
});

test("a hint's values keep their types in a written plan", async () => {
  const set = { Due: new Date("2040-01-02T03:04:05Z"), Grams: 2n ** 60n + 1n, Labels: ["fragile"] };
  const hinted = createMock([api], {
    overrides: [behave(api, { weigh: hint.update(Parcel, { set }) })],
  });
  expect(await clientOf(mockFrom([api], writtenPlans(hinted))).weigh(1)).toEqual({ Id: 1, ...set });
});

test.each([
  ['"Points"]', '"Pints"]', /the field Pints, which Score does not have/],
  ['"entity":"Score"', '"entity":"Scone"', /the entity Scone, which the contract does not have/],
  [
    '[0,"Points"]',
    '[3,"Points"]',
    /IApi.addScore names an argument at 3.Points, where it has none/,
  ],
])("a plan that names what the contract lacks is refused", async (right, wrong, message) => {
  const text = writtenPlans(createMock([api])).replaceAll(right, wrong);
  await expect(
    clientOf(mockFrom([api], text)).addScore({ PlayerId: 1, GameId: 1, Points: 1 }),
  ).rejects.toThrow(message);
});

test("an emptied map is still a map in a written plan", async () => {
  const Tally = fs.record("Tally", { Id: int, Votes: z.map(z.string(), int) });
  const tallies = defineApi("IApi", {
    getTallies: procedure([], z.array(Tally)),
    clearVotes: procedure([int], Tally),
  });
  const { fetch } = mockFrom([tallies], writtenPlans(createMock([tallies])));
  const client = createClient(tallies, { baseUrl: "http://localhost", fetch });
  expect((await client.clearVotes(1)).Votes).toEqual(new Map());
});

test("a getter's value is told from a child list with the same name", async () => {
  const Notice = fs.record("Notice", { Id: int, Text: z.string() });
  const Board = fs.record("Board", { Id: int, notices: z.array(Notice) });
  const Policy = fs.record("Policy", { Greeting: z.string(), Limit: int });
  const boards = defineApi("Board", {
    getBoards: procedure([], z.array(Board)),
    notices: procedure([], Policy),
    savePolicy: procedure([Policy], fs.unit),
  });
  const client = createClient(boards, {
    baseUrl: "http://localhost",
    fetch: createMock([boards]).fetch,
  });
  const before = await client.getBoards();
  await client.savePolicy({ Greeting: "Hi", Limit: 3 });
  expect(await client.notices()).toEqual({ Greeting: "Hi", Limit: 3 });
  expect(await client.getBoards()).toEqual(before);
});

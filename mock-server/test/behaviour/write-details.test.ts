// What a repeat does, patch or replace, and where a new field's value comes from.
import { behave, hint } from "@aesop/mock-server";
import { fs, procedure, route } from "@aesop/sdk";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int] = [z.string(), fs.int32];
const listOf = (item) => procedure([], z.array(item));

function hinted(endpoints, hints) {
  const { api, mock, client } = mocked(endpoints, { count: 3 });
  mock.use(behave(api, hints));
  return client;
}

describe("a repeat", () => {
  const Score = fs.record("Score", { PlayerId: int, GameId: int, Points: int });
  const Line = fs.record("Line", { PlayerId: int, GameId: int, Quantity: int });
  const Game = fs.record("Game", { Id: int, Name: text });
  const Prize = fs.record("Prize", { Code: text, Name: text });
  const write = procedure([Score], fs.unit);
  const endpoints = {
    getPlayers: listOf(fs.record("Player", { Id: int, Name: text })),
    getGames: listOf(Game),
    getScores: listOf(Score),
    getLines: listOf(Line),
    getPrizes: listOf(Prize),
    addScore: write,
    pushScore: write,
    submitScore: write,
    addLine: procedure([Line], fs.unit),
    addPrize: procedure([Prize], fs.unit),
    addGame: procedure([text], fs.unit),
  };

  test.each([
    ["addScore", undefined, "appends"],
    ["pushScore", undefined, "appends"],
    ["submitScore", undefined, "overwrites"],
    ["addScore", {}, "appends"],
    ["submitScore", {}, "appends"],
    ["addScore", { onDuplicate: "replace" }, "overwrites"],
    ["submitScore", { onDuplicate: "append" }, "appends"],
  ])("%s with the hint %j %s", async (name, options, outcome) => {
    const client = hinted(endpoints, { [name]: options && hint.create(Score, options) });
    const [first, ...others] = await client.getScores();
    const again = { ...first, Points: -7 };
    await client[name](again);
    expect(await client.getScores()).toEqual(
      outcome === "appends" ? [first, ...others, again] : [again, ...others],
    );
  });

  test("can be refused", async () => {
    const client = hinted(endpoints, { addScore: hint.create(Score, { onDuplicate: "refuse" }) });
    const before = await client.getScores();
    await expect(client.addScore({ ...before[0], Points: -7 })).rejects.toMatchObject({
      status: 409,
    });
    expect(await client.getScores()).toEqual(before);
  });

  test("adds to a quantity, unless a hint says that it replaces", async () => {
    for (const onDuplicate of [undefined, "addQuantity", "replace"]) {
      const client = hinted(endpoints, { addLine: hint.create(Line, { onDuplicate }) });
      const [line] = await client.getLines();
      await client.addLine({ ...line, Quantity: 100 });
      expect((await client.getLines())[0].Quantity).toBe(
        onDuplicate === "replace" ? 100 : line.Quantity + 100,
      );
    }
  });

  test("of a natural key can replace its record", async () => {
    const client = hinted(endpoints, { addPrize: hint.create(Prize, { onDuplicate: "replace" }) });
    const [first, ...others] = await client.getPrizes();
    await client.addPrize({ ...first, Name: "Cup" });
    expect(await client.getPrizes()).toEqual([{ ...first, Name: "Cup" }, ...others]);
  });

  test.each([
    ["addPrize", Prize, "append", /No two records can have the same Code/],
    ["addGame", Game, "replace", /No argument gives Id/],
    ["addScore", Score, "addQuantity", /Score has no quantity/],
    ["addScore", Score, "merge", /Use one of: append, replace/],
  ])("%s cannot be told what its key does not allow", (name, schema, onDuplicate, message) => {
    expect(() => hinted(endpoints, { [name]: hint.create(schema, { onDuplicate }) })).toThrow(
      message,
    );
  });
});

describe("an absent value", () => {
  const Kite = fs.record("Kite", { Id: int, Name: text, Note: fs.option(text) });
  const edit = procedure([Kite], Kite);
  const endpoints = { getKites: listOf(Kite), updateKite: edit, patchKite: edit };

  test.each([
    ["updateKite", undefined, null],
    ["updateKite", true, "Kept"],
    ["patchKite", undefined, "Kept"],
    ["patchKite", false, null],
  ])("in %s with patch: %s leaves the note %s", async (name, patch, Note) => {
    const client = hinted(endpoints, { [name]: hint.update(Kite, { patch }) });
    await client[name]({ Id: 1, Name: "Box", Note: "Kept" });
    expect(await client[name]({ Id: 1, Name: "Delta", Note: null })).toEqual({
      Id: 1,
      Name: "Delta",
      Note,
    });
  });

  test("in a PUT that patches is told from null", async () => {
    const Sail = fs.record("Sail", { id: int, note: z.nullable(text) });
    const body = z.object({ note: z.nullish(text) });
    const client = hinted(
      {
        list: route({ method: "GET", path: "/sails", response: z.array(Sail) }),
        put: route({ method: "PUT", path: "/sails/{id:int}", body, response: Sail }),
      },
      { put: hint.update(Sail, { patch: true }) },
    );
    const put = async (fields) => (await client.put({ params: { id: 1 }, body: fields })).note;
    expect([await put({ note: "Torn" }), await put({}), await put({ note: null })]).toEqual([
      "Torn",
      "Torn",
      null,
    ]);
  });
});

describe("a new record's fields", () => {
  const User = fs.record("User", { Id: int, Username: text });
  const Meter = fs.record("Meter", {
    Id: int,
    Name: text,
    InspectorId: int,
    UserId: fs.option(int),
    Fitter: text,
    Discount: int,
    Remark: text,
    CreatedAt: fs.dateTime,
    ReplacementDue: fs.dateTime,
    ConsentExpiresAt: fs.dateTime,
    AddressCheckedOn: fs.dateTime,
  });
  const endpoints = {
    login: procedure([text, text], User),
    getUsers: listOf(User),
    getMeters: listOf(Meter),
    addMeter: procedure([text], Meter),
  };
  const stampedIn = async (client) => {
    const start = Date.now();
    const meter = await client.addMeter("Cellar");
    const isNow = ([, value]) => value instanceof Date && value >= start && value <= Date.now();
    return {
      meter,
      stamped: Object.entries(meter)
        .filter(isNow)
        .map(([name]) => name),
    };
  };

  test("are stamped or counted from 0 by whole words, and not by parts of words", async () => {
    const { meter, stamped } = await stampedIn(hinted(endpoints, {}));
    expect(stamped).toEqual(["CreatedAt"]);
    expect(meter.Discount).not.toBe(0);
  });

  test("come from where a hint says", async () => {
    const origins = {
      CreatedAt: "fake",
      AddressCheckedOn: "now",
      Fitter: "caller",
      UserId: "blank",
      Remark: "blank",
    };
    const client = hinted(endpoints, { addMeter: hint.create(Meter, { origins }) });
    await client.login("ann", "secret");
    const { meter, stamped } = await stampedIn(client);
    expect(stamped).toEqual(["AddressCheckedOn"]);
    expect(meter).toMatchObject({ Name: "Cellar", Fitter: "ann", UserId: null, Remark: "" });
  });

  test("link to the caller", async () => {
    const client = hinted(endpoints, {
      addMeter: hint.create(Meter, { origins: { UserId: "caller" } }),
    });
    const ann = await client.login("ann", "secret");
    expect((await client.addMeter("Cellar")).UserId).toBe(ann.Id);
  });

  test.each([
    [{ Name: "blank" }, /Name cannot come from "blank". An argument gives it/],
    [{ Id: "fake" }, /keeps it in step/],
    [{ Discount: "now" }, /holds no date/],
    [{ InspectorId: "caller" }, /no link to the users/],
    [{ CreatedAt: "blank" }, /no blank value/],
    [{ Remark: "later" }, /Use one of: now, caller/],
    [{ Remarks: "fake" }, /Meter has no "Remarks"/],
  ])("cannot come from %j", (origins, message) => {
    expect(() => hinted(endpoints, { addMeter: hint.create(Meter, { origins }) })).toThrow(message);
  });
});

test("names whose words run together get their first values, stamps and ids", async () => {
  const date = fs.dateTime;
  const Note = fs.record("Note", {
    noteid: int,
    text,
    createdat: date,
    updatedat: date,
    viewcount: int,
    discount: int,
  });
  const { client } = mocked({
    getNotes: listOf(Note),
    addNote: procedure([text], Note),
    setNoteText: procedure([int, text], Note),
  });
  const start = Date.now();
  const note = await client.addNote("Hello");
  expect(note).toMatchObject({ noteid: 13, viewcount: 0 });
  expect(note.discount).not.toBe(0);
  expect(note.createdat.getTime()).toBeGreaterThanOrEqual(start);
  expect((await client.setNoteText(1, "Changed")).updatedat.getTime()).toBeGreaterThanOrEqual(
    start,
  );
});

test("a quantity that is sent as absent counts as 1", async () => {
  const Line = fs.record("Line", { ShelfId: int, JarId: int, Quantity: fs.option(int) });
  const named = (type) => listOf(fs.record(type, { Id: int, Name: text }));
  const endpoints = {
    getShelfs: named("Shelf"),
    getJars: named("Jar"),
    getLines: listOf(Line),
    addLine: procedure([Line], Line),
  };
  const { client } = mocked(endpoints, { count: 0 });
  const add = async () => (await client.addLine({ ShelfId: 1, JarId: 1, Quantity: null })).Quantity;
  expect([await add(), await add()]).toEqual([1, 2]);
});

describe("under a hint, the name does not steer the arguments", () => {
  const User = fs.record("User", { Id: int, Email: text, Password: text, Banned: z.boolean() });
  const Comment = fs.record("Comment", { Id: int, Text: text, RouteSlug: text });
  const endpoints = {
    login: procedure([text, text], fs.result(User, text)),
    register: procedure([text, text], fs.unit),
    getUsers: listOf(User),
    suspendAccount: procedure([text], fs.unit),
    getRoutes: listOf(fs.record("Route", { Slug: text, Name: text })),
    getComments: listOf(Comment),
    praiseRoute: procedure([text], Comment),
  };

  test("to the caller's record", async () => {
    const client = hinted(endpoints, {
      suspendAccount: hint.update(User, { args: ["Email"], set: { Banned: true } }),
    });
    const [caller, other] = await client.getUsers();
    await client.suspendAccount(other.Email);
    expect((await client.getUsers()).slice(0, 2)).toEqual([caller, { ...other, Banned: true }]);
  });

  test("past a password", async () => {
    const client = hinted(endpoints, { register: hint.create(User) });
    await client.register("ann@example.com", "secret");
    expect((await client.login("ann@example.com", "wrong")).ok).toBe(false);
    expect((await client.login("ann@example.com", "secret")).ok).toBe(true);
  });

  test("to a link that it names", async () => {
    const client = hinted(endpoints, { praiseRoute: hint.create(Comment) });
    expect((await client.praiseRoute("Lovely")).Text).toBe("Lovely");
  });
});

// Ways of writing a contract that differ from author to author.
import { fs, procedure } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int, flag] = [z.string(), fs.int32, z.boolean()];
const pair = (...parts) => [z.tuple(parts)];

test("an update may take the old record and the new one", async () => {
  const Kiln = fs.record("Kiln", { Id: fs.guid, Name: text, Litres: int });
  const { client } = mocked({
    getKilns: procedure([], z.array(Kiln)),
    editKiln: procedure(pair(Kiln, Kiln), flag),
  });
  const [first, ...others] = await client.getKilns();
  const edited = { ...first, Name: "Anagama", Litres: 900 };
  await client.editKiln([first, edited]);
  expect(await client.getKilns()).toEqual([edited, ...others]);
});

test("a key may be a record, and a name may say which key it takes", async () => {
  const KilnId = fs.record("KilnId", { Value: fs.guid });
  const Kiln = fs.record("Kiln", { Id: KilnId, Name: text });
  const Glaze = fs.record("Glaze", { Code: text, Name: text });
  const { client } = mocked({
    getKilns: procedure([], z.array(Kiln)),
    getKiln: procedure([KilnId], fs.option(Kiln)),
    renameKiln: procedure([KilnId, text], fs.unit),
    getGlazes: procedure([], z.array(Glaze)),
    removeGlazeByCode: procedure([text], fs.unit),
  });
  const { Id } = (await client.getKilns())[3];
  await client.renameKiln(Id, "Anagama");
  expect(await client.getKiln(Id)).toEqual({ Id, Name: "Anagama" });
  const [glaze, ...others] = await client.getGlazes();
  await client.removeGlazeByCode(glaze.Code);
  expect(await client.getGlazes()).toEqual(others);
});

test("drafts that only a list tells apart are published, deleted, and not public", async () => {
  const Story = fs.record("Story", { Id: int, Title: text });
  const Refusal = z.enum(["StorageError", "TitleAlreadyTaken"]);
  const { client } = mocked(
    {
      getStories: procedure([], z.array(Story)),
      getDrafts: procedure([], z.array(Story)),
      addStoryAsDraft: procedure([text], fs.union({ Added: [int], AddError: [Refusal] })),
      publishDraft: procedure([int], fs.unit),
      deleteDraft: procedure([int], fs.unit),
    },
    { count: 0 },
  );
  const [kept, dropped] = [await client.addStoryAsDraft("A"), await client.addStoryAsDraft("B")];
  expect(await client.addStoryAsDraft("A")).toEqual({
    kind: "AddError",
    value: "TitleAlreadyTaken",
  });
  expect(await client.getStories()).toEqual([]);
  await client.publishDraft(kept.value);
  await client.deleteDraft(dropped.value);
  expect([await client.getStories(), await client.getDrafts()]).toEqual([
    [{ Id: kept.value, Title: "A" }],
    [],
  ]);
});

test("rows that share an id are a group, in which a repeated item is counted", async () => {
  const Seed = fs.record("Seed", { Id: int, Title: text, Price: fs.decimal });
  const Row = fs.record("BasketRow", {
    BasketId: text,
    SeedId: int,
    Count: int,
    Price: fs.decimal,
  });
  const { client } = mocked({
    getSeeds: procedure([], z.array(Seed)),
    getBasket: procedure([text], z.array(Row)),
    addToBasket: procedure(pair(text, int), fs.unit),
  });
  const { Id, Price } = (await client.getSeeds())[4];
  for (const basket of ["mine", "mine", "yours"]) await client.addToBasket([basket, Id]);
  expect(await client.getBasket("mine")).toEqual([
    { BasketId: "mine", SeedId: Id, Count: 2, Price },
  ]);
});

test("plain strings for a new user go where they belong, and the password is not kept", async () => {
  const User = fs.record("User", {
    Id: int,
    Username: text,
    Email: text,
    Password: text,
    Role: text,
  });
  const { mock, client } = mocked({
    getUsers: procedure([], z.array(User)),
    newUser: procedure(pair(text, text, text), User),
    validateUser: procedure(pair(text, text), fs.option(User)),
  });
  const user = await client.newUser(["sample", "open sesame", "sample@example.com"]);
  expect(user).toMatchObject({ Username: "sample", Email: "sample@example.com" });
  expect(JSON.stringify(await mock.store.export())).not.toContain("sesame");
  expect(await client.validateUser(["sample", "open sesame"])).toEqual(user);
  expect(await client.validateUser(["sample", "wrong"])).toBeNull();
});

test("a user may carry its token, and a plain string before every write is one", async () => {
  const User = fs.record("UserDto", { Username: text, Email: text, Token: text });
  const SignUp = fs.record("SignUp", { Username: text, Email: text, Password: text });
  const Essay = fs.record("Essay", {
    Slug: text,
    Title: text,
    Author: text,
    Liked: flag,
    Likes: int,
  });
  const { client } = mocked({
    register: procedure([SignUp], User),
    login: procedure(pair(text, text), fs.option(User)),
    getEssays: procedure([], z.array(Essay)),
    createEssay: procedure([text, text], Essay),
    renameEssay: procedure([text, text, text], Essay),
    deleteEssay: procedure([text, text], fs.unit),
    like: procedure([text, text], Essay),
  });
  await client.register({ Username: "sample", Email: "sample@example.com", Password: "secret" });
  expect(await client.login(["sample@example.com", "wrong"])).toBeNull();
  const { Token, Username } = await client.login(["sample@example.com", "secret"]);
  const { Slug } = await client.createEssay(Token, "On Clay");
  expect(await client.like(Token, Slug)).toEqual({
    Slug,
    Title: "On Clay",
    Author: "sample",
    Liked: true,
    Likes: 1,
  });
  expect(Username).toBe("sample");
});

test("a session among the arguments says who acts, and is no record to change", async () => {
  const Session = fs.record("Session", { Token: text, UserName: text });
  const Room = fs.record("Room", { Id: int, Topic: text, Members: z.array(text) });
  const { client } = mocked({
    signIn: procedure([text, text], Session),
    getRooms: procedure([], z.array(Room)),
    joinRoom: procedure(pair(Session, int), Room),
    setTopic: procedure(pair(Session, int, text), Room),
  });
  const session = await client.signIn("sample", "secret");
  expect((await client.joinRoom([session, 2])).Members).toContain("sample");
  expect(await client.setTopic([session, 2, "Glazes"])).toMatchObject({ Id: 2, Topic: "Glazes" });
});

test("starting, stopping and moving change a stored record, and never its text", async () => {
  const Match = fs.record("Match", { Id: text, State: z.enum(["Waiting", "Running", "Finished"]) });
  const Shift = fs.record("Shift", {
    Id: text,
    MatchId: text,
    Note: text,
    End: fs.option(fs.dateTime),
  });
  const { client } = mocked({
    getMatches: procedure([], z.array(Match)),
    getMatch: procedure([text], Match),
    startMatch: procedure([text], fs.union({ Started: [Match], Full: [], NoSuchMatch: [] })),
    addShift: procedure([text, text], Shift),
    moveShift: procedure([text, text], Shift),
    stopShift: procedure([text], Shift),
  });
  expect(await client.startMatch("3")).toEqual({
    kind: "Started",
    value: { Id: "3", State: "Running" },
  });
  expect(await client.startMatch("none")).toEqual({ kind: "NoSuchMatch" });
  expect(await client.getMatches()).toHaveLength(12);
  const shift = await client.addShift("1", "Gate");
  expect(await client.moveShift(shift.Id, "2")).toEqual({
    ...shift,
    MatchId: "2",
    Note: "Gate",
    End: null,
  });
  expect((await client.stopShift(shift.Id)).End).toBeInstanceOf(Date);
});

test("a list's argument is its owner's id where the name has a limit, or asks for a history", async () => {
  const Hive = fs.record("Hive", { Id: int, Name: text });
  const Visit = fs.record("Visit", { Id: int, HiveId: int });
  const { client } = mocked(
    {
      getHives: procedure([], z.array(Hive)),
      getVisits: procedure([], z.array(Visit)),
      getVisitHistory: procedure([int], z.array(Visit)),
      getLast2Visits: procedure([int], z.array(Visit)),
    },
    { count: 40 },
  );
  const visits = await client.getVisits();
  const of = ({ HiveId }) => visits.filter((visit) => visit.HiveId === HiveId).reverse();
  const busy = visits.find((visit) => of(visit).length > 2);
  expect(await client.getVisitHistory(busy.HiveId)).toEqual(of(busy));
  expect(await client.getLast2Visits(busy.HiveId)).toEqual(of(busy).slice(0, 2));
});

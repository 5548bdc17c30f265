import { fs, procedure, route } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int, flag] = [z.string(), fs.int32, z.boolean()];
const pair = (...items) => [z.tuple(items)];
const ids = (records) => records.map(({ Id }) => Id);
const [RowerId, CrewId] = [fs.singleCase("RowerId", int), fs.singleCase("CrewId", int)];
const Rower = fs.record("Rower", { Id: RowerId, Name: text });

test("a list of ids is added to, taken from, flipped and searched", async () => {
  const Crew = fs.record("Crew", { Id: CrewId, Name: text, Rowers: z.array(RowerId) });
  const { client } = mocked({
    getRowers: procedure([], z.array(Rower)),
    createCrew: procedure([text], Crew),
    addRowerToCrew: procedure(pair(CrewId, RowerId), Crew),
    removeRowerFromCrew: procedure(pair(CrewId, RowerId), Crew),
    toggleCrewRower: procedure(pair(CrewId, RowerId), Crew),
    getCrewsForRower: procedure([RowerId], z.array(Crew)),
    getRowersInCrew: procedure([CrewId], z.array(Rower)),
  });
  const { Id } = await client.createCrew("Eight");
  for (const rower of [3, 5, 3]) await client.addRowerToCrew([Id, rower]);
  expect((await client.toggleCrewRower([Id, 7])).Rowers).toEqual([3, 5, 7]);
  expect((await client.removeRowerFromCrew([Id, 5])).Rowers).toEqual([3, 7]);
  expect(ids(await client.getRowersInCrew(Id))).toEqual([3, 7]);
  expect(ids(await client.getCrewsForRower(7))).toContain(Id);
  await expect(client.addRowerToCrew([Id, 99])).rejects.toMatchObject({ status: 404 });
  expect(await client.getRowers()).toHaveLength(12);
});

test("a link that no field holds is kept all the same, and never shows", async () => {
  const Crew = fs.record("Crew", { Id: CrewId, Name: text });
  const { mock, client } = mocked({
    getCrews: procedure([], z.array(Crew)),
    getRowers: procedure([], z.array(Rower)),
    createCrew: procedure([text], Crew),
    enlist: procedure([RowerId, CrewId], fs.unit),
    getCrewRowers: procedure([CrewId], z.array(Rower)),
    starRower: procedure([RowerId], fs.unit),
    unstarRower: procedure([RowerId], fs.unit),
    getStarredRowers: procedure([], z.array(Rower)),
  });
  const crew = await client.createCrew("Four");
  await client.enlist(4, crew.Id);
  expect(ids(await client.getCrewRowers(crew.Id))).toEqual([4]);
  expect(await mock.store.collection(Crew).get(crew.Id)).toEqual({ Id: 13, Name: "Four" });

  for (const { Id } of await client.getStarredRowers()) await client.unstarRower(Id);
  await client.starRower(9);
  expect([ids(await client.getStarredRowers()), (await client.getRowers()).length]).toEqual([
    [9],
    12,
  ]);
});

test("an embedded record follows its original, and a new one joins its table", async () => {
  const RowerRef = fs.record("RowerRef", { Id: RowerId, Name: text });
  const Boat = fs.record("Boat", { Id: int, Owner: Rower, Cox: fs.option(RowerRef) });
  const { client } = mocked({
    getRowers: procedure([], z.array(Rower)),
    getBoats: procedure([], z.array(Boat)),
    addBoat: procedure([Boat], Boat),
    renameRower: procedure([RowerId, text], fs.unit),
    deleteRower: procedure([RowerId], fs.unit),
  });
  const boat = await client.addBoat({
    Id: 0,
    Owner: { Id: 0, Name: "New" },
    Cox: { Id: 2, Name: "Stale" },
  });
  const rowers = await client.getRowers();
  expect(boat).toEqual({ Id: 13, Owner: { Id: 13, Name: "New" }, Cox: rowers[1] });
  await client.renameRower(2, "Renamed");
  expect((await client.getBoats()).at(-1).Cox).toEqual({ Id: 2, Name: "Renamed" });
  await client.deleteRower(2);
  expect((await client.getBoats()).at(-1)).toEqual({ ...boat, Cox: null });
  await client.deleteRower(13);
  expect(ids(await client.getBoats())).not.toContain(13);
});

test("both sides of a relation agree, though each embeds the other", async () => {
  const Shelf = fs.record("Shelf", {
    Id: int,
    Name: text,
    JarCount: int,
    Jars: z.lazy(() => z.array(Jar)),
  });
  const Jar = fs.record("Jar", { Id: int, Name: text, Shelf });
  const { client } = mocked({
    getShelves: procedure([], z.array(Shelf)),
    getJars: procedure([], z.array(Jar)),
    addJar: procedure([z.object({ Name: text, ShelfId: int })], Jar),
    moveJar: procedure([z.object({ JarId: int, ShelfId: int })], fs.unit),
  });
  await client.addJar({ Name: "Quince", ShelfId: 1 });
  await client.moveJar({ JarId: 2, ShelfId: 7 });
  const jars = await client.getJars();
  expect([jars[12].Shelf.Id, jars[1].Shelf.Id]).toEqual([1, 7]);
  for (const shelf of await client.getShelves()) {
    const own = ids(jars.filter((jar) => jar.Shelf.Id === shelf.Id));
    expect([new Set(ids(shelf.Jars)), shelf.JarCount]).toEqual([new Set(own), own.length]);
  }
});

test("children live in their parent's list, and a key can have several parts", async () => {
  const FieldId = fs.singleCase("FieldId", int);
  const Hive = fs.record("Hive", { Id: int, Queen: text });
  const Field = fs.record("Field", { Id: FieldId, Hives: z.array(Hive) });
  const Patch = fs.record("Patch", { FieldId, Row: int, Column: int, IsSown: flag });
  const { client } = mocked({
    getFields: procedure([], z.array(Field)),
    addHive: procedure([FieldId, Hive], Hive),
    updateHive: procedure([FieldId, Hive], fs.unit),
    moveHive: procedure([int, FieldId], fs.unit),
    deleteHive: procedure([int], fs.unit),
    getPatches: procedure([FieldId], z.array(Patch)),
    updatePatch: procedure(pair(FieldId, int, int, flag), fs.unit),
  });
  const before = await client.getFields();
  const { Id } = await client.addHive(2, { Id: 0, Queen: "Bea" });
  expect(before.flatMap(({ Hives }) => ids(Hives))).not.toContain(Id);
  await client.updateHive(2, { Id, Queen: "Beatrix" });
  await client.moveHive(Id, 5);
  expect(await client.getFields()).toEqual(
    before.with(4, { Id: 5, Hives: [...before[4].Hives, { Id, Queen: "Beatrix" }] }),
  );
  await client.deleteHive(Id);
  expect(await client.getFields()).toEqual(before);

  for (const isSown of [false, true]) await client.updatePatch([3, 500, 1, isSown]);
  expect((await client.getPatches(3)).filter(({ Row }) => Row === 500)).toEqual([
    { FieldId: 3, Row: 500, Column: 1, IsSown: true },
  ]);
});

test("slugs, nested keys and ids in text all find a record", async () => {
  const PassNo = fs.singleCase("PassNo", int);
  const Cave = fs.record("Cave", { Id: fs.guid, Name: text, Pass: z.object({ No: PassNo }) });
  const Bat = fs.record("Bat", { Slug: text, Name: text, CaveId: fs.guid });
  const { client } = mocked({
    getCaves: procedure([], z.array(Cave)),
    addCave: procedure([z.omit(Cave, { Id: true })], Cave),
    getCave: procedure([text], fs.option(Cave)),
    getCaveBySlug: procedure([text], fs.option(Cave)),
    getCaveByPass: procedure([PassNo], fs.option(Cave)),
    caveExists: procedure([fs.guid], flag),
    addBat: procedure([z.object({ Name: text, CaveId: text })], Bat),
    getBatsForCave: procedure([text], z.array(Bat)),
    deleteBat: procedure(pair(fs.guid, text), fs.unit),
  });
  const cave = await client.addCave({ Name: "Côte d'Or", Pass: { No: 9000 } });
  const found = [
    client.getCave(cave.Id.toUpperCase()),
    client.getCaveBySlug("cote-dor"),
    client.getCaveByPass(9000),
  ];
  expect(await Promise.all(found)).toEqual([cave, cave, cave]);
  expect([await client.getCave("nowhere"), await client.caveExists(cave.Id)]).toEqual([null, true]);

  await client.addBat({ Name: "Big Ears", CaveId: cave.Id });
  await client.addBat({ Name: "Big Ears", CaveId: cave.Id });
  await client.deleteBat([cave.Id, "big-ears"]);
  expect(await client.getBatsForCave(cave.Id)).toEqual([
    { Slug: "big-ears-2", Name: "Big Ears", CaveId: cave.Id },
  ]);
});

test("under a parent's path, a shared record is unlinked and not deleted", async () => {
  const Label = z.object({ id: int, name: text });
  const Issue = z.object({ id: int, labels: z.array(Label) });
  const link = { path: "/issues/{id}/labels/{labelId}", params: { id: int, labelId: int } };
  const { client } = mocked({
    labels: route({ method: "GET", path: "/labels", response: z.array(Label) }),
    issue: route({ method: "GET", path: "/issues/{id}", params: { id: int }, response: Issue }),
    add: route({ method: "PUT", ...link }),
    remove: route({ method: "DELETE", ...link }),
  });
  const labels = await client.labels();
  for (const { id } of (await client.issue({ params: { id: 1 } })).labels)
    await client.remove({ params: { id: 1, labelId: id } });
  await client.add({ params: { id: 1, labelId: 4 } });
  expect([await client.issue({ params: { id: 1 } }), await client.labels()]).toEqual([
    { id: 1, labels: [labels[3]] },
    labels,
  ]);
});

test("adding to a pair of records again keeps what was added before", async () => {
  const named = (name) => fs.record(name, { Id: fs.int32, Name: z.string() });
  const Score = fs.record("Score", { GameId: fs.int32, PlayerId: fs.int32, Points: fs.int32 });
  const { client } = mocked({
    getGames: procedure([], z.array(named("Game"))),
    getPlayers: procedure([], z.array(named("Player"))),
    getScores: procedure([], z.array(Score)),
    addScore: procedure([Score], fs.unit),
  });
  const before = await client.getScores();
  const added = [5, 7].map((Points) => ({ ...before[0], Points }));
  for (const score of added) await client.addScore(score);
  expect(await client.getScores()).toEqual([...before, ...added]);
});

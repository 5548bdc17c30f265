// Curried and tupled arguments, which have no names to go by.
import { fs, procedure } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int] = [z.string(), fs.int32];

test("a first argument that may be a record's id makes no new record", async () => {
  const Hero = fs.record("Hero", { Id: int, Name: text, Level: int, Inventory: z.array(text) });
  const { client } = mocked({
    getHeroes: procedure([], z.array(Hero)),
    levelUp: procedure([int], Hero),
    addItem: procedure([int, text], Hero),
    removeItem: procedure([int, text], Hero),
  });
  const [first, ...others] = await client.getHeroes();
  await client.levelUp(first.Id);
  for (const item of ["Rope", "Lamp"]) await client.addItem(first.Id, item);
  await client.removeItem(first.Id, "Rope");
  const changed = { ...first, Level: first.Level + 1, Inventory: [...first.Inventory, "Lamp"] };
  expect(await client.getHeroes()).toEqual([changed, ...others]);
});

test("a date moves a record or bounds a delete, and an id picks whose latest record is meant", async () => {
  const Firing = fs.record("Firing", { Id: int, KilnId: int, Start: fs.dateOnly });
  const { client } = mocked({
    getKilns: procedure([], z.array(fs.record("Kiln", { Id: int, Name: text }))),
    getFirings: procedure([], z.array(Firing)),
    getLatestFiring: procedure([int], fs.option(Firing)),
    reschedule: procedure([int, fs.dateOnly], Firing),
    deleteFiringsBefore: procedure([fs.dateOnly], int),
  });
  const firings = await client.getFirings();
  for (const { KilnId } of firings)
    expect(await client.getLatestFiring(KilnId)).toMatchObject({ KilnId });
  await client.reschedule(firings[0].Id, "2999-01-01");
  expect(await client.deleteFiringsBefore("2999-01-01")).toBe(11);
  expect(await client.getFirings()).toEqual([{ ...firings[0], Start: "2999-01-01" }]);
});

test("records without ids go by their names, and so do their children", async () => {
  const Oxide = fs.record("Oxide", { Name: text, Grams: int });
  const Glaze = fs.record("Glaze", { Name: text, Oxides: z.array(Oxide) });
  const { client } = mocked(
    {
      getGlazes: procedure([], z.array(Glaze)),
      addGlaze: procedure([Glaze], fs.unit),
      removeOxide: procedure([text, text], Glaze),
      clearGlaze: procedure([text], Glaze),
    },
    { count: 0 },
  );
  const Oxides = ["Iron", "Tin"].map((Name) => ({ Name, Grams: 5 }));
  for (const Name of ["Ash", "Celadon", "Shino"]) await client.addGlaze({ Name, Oxides });
  await client.removeOxide("Celadon", "Iron");
  await client.clearGlaze("Shino");
  expect((await client.getGlazes()).map((glaze) => glaze.Oxides)).toEqual([
    Oxides,
    [Oxides[1]],
    [],
  ]);
});

test("whoever signs in is the caller, owns records by name, and is known by a real token only", async () => {
  const Potter = fs.record("Potter", { Id: int, Username: text });
  const Pot = fs.record("Pot", { Id: int, Title: text, Owner: text });
  const { client } = mocked({
    signIn: procedure([text, text], Potter),
    signOut: procedure([], fs.unit),
    getCurrentPotter: procedure([], fs.option(Potter)),
    whoAmI: procedure([text], fs.option(Potter)),
    createPot: procedure([text], Pot),
    myPots: procedure([], z.array(Pot)),
  });
  const potter = await client.signIn("sample", "secret");
  const pot = await client.createPot("Jug");
  expect([await client.getCurrentPotter(), await client.myPots()]).toEqual([potter, [pot]]);
  expect(await client.whoAmI("junk")).toBeNull();
  await client.signOut();
  expect(await client.getCurrentPotter()).toBeNull();
});

test("a copy has its original's fields, a key of its own, and the name that is given", async () => {
  const Glaze = fs.record("Glaze", { Id: int, Name: text, Cone: int });
  const { client } = mocked({
    getGlazes: procedure([], z.array(Glaze)),
    duplicateGlaze: procedure([int], Glaze),
    cloneGlaze: procedure([int, text], Glaze),
  });
  const before = await client.getGlazes();
  await client.duplicateGlaze(2);
  await client.cloneGlaze(3, "Ash");
  expect(await client.getGlazes()).toEqual([
    ...before,
    { ...before[1], Id: 13 },
    { ...before[2], Id: 14, Name: "Ash" },
  ]);
});

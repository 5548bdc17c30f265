// What holds for every contract, whatever was inferred.
import fc from "fast-check";
import { expect, test } from "vitest";
import { appPlans, buildApp } from "../support/arbitrary-app";
import { mocked } from "../support/mocked";

const steps = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 3, maxLength: 8 });

async function worldOf({ entities }, client) {
  const lists = await Promise.all(entities.map(({ noun }) => client[`get${noun}s`]()));
  return new Map(entities.map((entity, index) => [entity, lists[index]]));
}

/** Checks a law on random apps: at the start, and after each of some random calls. */
async function holds(seed, law) {
  let changes = 0;
  const property = fc.asyncProperty(appPlans, steps, async (plans, calls) => {
    const app = buildApp(plans);
    const { mock, client } = mocked(app.endpoints, { count: 4 });
    let world = await worldOf(app, client);
    await law({ mock, client, world });
    for (const [number, [which, whose]] of calls.entries()) {
      const write = app.writes[which % app.writes.length];
      const records = world.get(write.entity);
      if (records.length === 0) continue;
      const record = records[whose % records.length];
      const argument = write.argument(record, number);
      await client[write.name](argument);
      const before = world;
      world = await worldOf(app, client);
      changes += Number(
        JSON.stringify([...before.values()]) !== JSON.stringify([...world.values()]),
      );
      await law({ mock, client, world, call: { write, record, argument, before } });
    }
  });
  await fc.assert(property, { seed, numRuns: 30, endOnFailure: true });
  // A mock that never wrote would keep every law.
  expect(changes).toBeGreaterThan(40);
}

/** Each thing that a record says of another, with the records that it may be of. */
const claimsIn = (world) =>
  [...world].flatMap(([{ links }, records]) =>
    links.flatMap(({ to, read }) =>
      records.flatMap(read).map((claim) => ({ claim, to, stored: world.get(to) })),
    ),
  );

test("one world: a copy, and a record in a fake answer, agree with the stored one", () =>
  holds(1, async ({ client, world }) => {
    for (const { claim, stored } of claimsIn(world))
      expect(stored).toContainEqual(expect.objectContaining(claim));
    for (const [{ noun }, stored] of world) {
      const { Pick } = await client[`divine${noun}`]();
      if (Pick) expect(stored).toContainEqual(expect.objectContaining(Pick));
    }
  }));

test("no loose ends: every reference points at a record", () =>
  holds(2, ({ world }) => {
    for (const { claim, to, stored } of claimsIn(world))
      expect(stored.map((record) => record[to.key])).toContain(claim[to.key]);
  }));

test("echo: an answer carries the key or the page that it was asked for", () =>
  holds(3, async ({ client, world }) => {
    for (const [{ noun, key }, records] of world) {
      for (const record of records) expect(await client[`get${noun}`](record[key])).toEqual(record);
      const { Page, Items } = await client[`page${noun}s`]({ Page: 2, PageSize: 1 });
      expect([Page, Items.map((item) => item[key])]).toEqual([
        2,
        records.slice(1, 2).map((record) => record[key]),
      ]);
    }
  }));

test("no half writes: a write stores all the fields that it is given or none, and no others", () =>
  holds(4, ({ world, call }) => {
    if (!call || call.write.takes === "key") return;
    const { write, argument, before } = call;
    const { key } = write.entity;
    const [old, now] = [before.get(write.entity), world.get(write.entity)];
    const written = now.filter(
      ({ Name, Colour }) => Name === argument.Name || Colour === argument.Colour,
    );
    for (const record of written) {
      // An add gives out a key of its own if the one that it was sent is taken.
      expect(record).toMatchObject({ ...argument, [key]: record[key] });
      expect(record.Weight).toBe((old.find((each) => each[key] === record[key]) ?? record).Weight);
    }
    expect(written.length).toBeLessThan(2);
    if (/delete|remove|unfrob/i.test(write.name)) return;
    const own = (records) =>
      records.map((record) => [record[key], record.Name, record.Colour, record.Weight]);
    const isOther = (record) => record[key] !== written[0]?.[key];
    for (const [entity, records] of world) {
      const others = (all) => (entity === write.entity ? all.filter(isOther) : all);
      expect(own(others(records))).toEqual(own(others(before.get(entity))));
    }
  }));

test("reads are quiet: they store nothing, and repeat their answer", () =>
  holds(5, async ({ mock, client, world }) => {
    const stored = await mock.store.export();
    for (const { noun } of world.keys()) {
      for (const read of [`get${noun}s`, `get${noun}Stats`, `divine${noun}`])
        expect(await client[read]()).toEqual(await client[read]());
    }
    expect(await mock.store.export()).toEqual(stored);
  }));

test("figures add up: a count or a sum is that of the records", () =>
  holds(6, async ({ client, world }) => {
    for (const [{ noun }, records] of world) {
      const TotalWeight = records.reduce((sum, { Weight }) => sum + Weight, 0);
      expect(await client[`get${noun}Stats`]()).toEqual({
        [`${noun}Count`]: records.length,
        TotalWeight,
      });
      expect((await client[`page${noun}s`]({ Page: 1, PageSize: 2 })).Total).toBe(records.length);
    }
  }));

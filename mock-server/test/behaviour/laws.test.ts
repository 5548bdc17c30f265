// What holds for every contract, whatever was inferred.
import fc from "fast-check";
import { expect, test } from "vitest";
import { appPlans, buildApp, senderFor, styles } from "../support/arbitrary-app";
import { mocked } from "../support/mocked";

const steps = fc.array(fc.tuple(fc.nat(), fc.nat()), { minLength: 3, maxLength: 8 });

async function worldOf({ entities }, send) {
  const lists = await Promise.all(entities.map(({ reads }) => send(reads.list)));
  return new Map(entities.map((entity, index) => [entity, lists[index]]));
}

/** Checks a law on random apps: at the start, and after each of some random calls. */
async function holds(style, seed, law) {
  let changes = 0;
  const property = fc.asyncProperty(appPlans, steps, async (plans, calls) => {
    const app = buildApp(plans, styles[style]);
    const { mock, client } = mocked(app.endpoints, { count: 4 });
    const send = senderFor(client);
    let world = await worldOf(app, send);
    await law({ mock, send, world });
    for (const [number, [which, whose]] of calls.entries()) {
      const write = app.writes[which % app.writes.length];
      const records = world.get(write.entity);
      if (records.length === 0) continue;
      const record = records[whose % records.length];
      const argument = write.argument(record, number);
      await send(write, argument);
      const before = world;
      world = await worldOf(app, send);
      changes += Number(
        JSON.stringify([...before.values()]) !== JSON.stringify([...world.values()]),
      );
      await law({ mock, send, world, call: { write, record, argument, before } });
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

const inEachStyle = test.each(Object.keys(styles));

inEachStyle(
  "one world: a copy, and a record in a fake answer, agree with the stored one (%s)",
  (style) =>
    holds(style, 1, async ({ send, world }) => {
      for (const { claim, stored } of claimsIn(world))
        expect(stored).toContainEqual(expect.objectContaining(claim));
      for (const [{ reads }, stored] of world) {
        const { Pick } = await send(reads.divine);
        if (Pick) expect(stored).toContainEqual(expect.objectContaining(Pick));
      }
    }),
);

inEachStyle("no loose ends: every reference points at a record (%s)", (style) =>
  holds(style, 2, ({ world }) => {
    for (const { claim, to, stored } of claimsIn(world))
      expect(stored.map((record) => record[to.key])).toContain(claim[to.key]);
  }),
);

inEachStyle("echo: an answer carries the key or the page that it was asked for (%s)", (style) =>
  holds(style, 3, async ({ send, world }) => {
    for (const [{ reads, key }, records] of world) {
      for (const record of records) expect(await send(reads.get, record[key])).toEqual(record);
      const { Page, Items } = await send(reads.page, { Page: 2, PageSize: 1 });
      expect([Page, Items.map((item) => item[key])]).toEqual([
        2,
        records.slice(1, 2).map((record) => record[key]),
      ]);
    }
  }),
);

inEachStyle(
  "no half writes: a write stores all the fields that it is given or none, and no others (%s)",
  (style) =>
    holds(style, 4, ({ world, call }) => {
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
        const was = old.find((each) => each[key] === record[key]) ?? record;
        expect([record.Weight, record.Colour]).toEqual([was.Weight, argument.Colour ?? was.Colour]);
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
    }),
);

inEachStyle("reads are quiet: they store nothing, and repeat their answer (%s)", (style) =>
  holds(style, 5, async ({ mock, send, world }) => {
    const stored = await mock.store.export();
    for (const { reads } of world.keys()) {
      for (const read of [reads.list, reads.stats, reads.divine])
        expect(await send(read)).toEqual(await send(read));
    }
    expect(await mock.store.export()).toEqual(stored);
  }),
);

inEachStyle("figures add up: a count or a sum is that of the records (%s)", (style) =>
  holds(style, 6, async ({ send, world }) => {
    for (const [{ noun, reads }, records] of world) {
      const TotalWeight = records.reduce((sum, { Weight }) => sum + Weight, 0);
      expect(await send(reads.stats)).toEqual({
        [`${noun}Count`]: records.length,
        TotalWeight,
      });
      expect((await send(reads.page, { Page: 1, PageSize: 2 })).Total).toBe(records.length);
    }
  }),
);

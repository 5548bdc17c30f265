// The names of figures are read as whole words.
import { fs, procedure } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

test("a mileage is summed, although an age is averaged", async () => {
  const Van = fs.record("Van", { Id: fs.int32, Mileage: z.number(), Age: z.number() });
  const VanStats = fs.record("VanStats", { Mileage: z.number(), Age: z.number() });
  const { client } = mocked({
    getVans: procedure([], z.array(Van)),
    getVanStats: procedure([], VanStats),
  });
  const vans = await client.getVans();
  const sum = (field) => vans.reduce((total, van) => total + van[field], 0);
  const stats = await client.getVanStats();
  expect(stats.Mileage).toBeCloseTo(sum("Mileage"), 1);
  expect(stats.Age).toBeCloseTo(sum("Age") / vans.length, 1);
});

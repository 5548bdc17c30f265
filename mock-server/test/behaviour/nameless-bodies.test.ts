import { fs, resource, route } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

test("a nameless body with another record's typed id is no copy of that record", async () => {
  const QuoinId = fs.singleCase("QuoinId", fs.int32);
  const Quoin = fs.record("Quoin", { Id: QuoinId, Name: z.string() });
  const Tarn = fs.record("Tarn", { Id: fs.int32, Name: z.string(), QuoinId });
  const { client } = mocked({
    quoins: route({ method: "GET", path: "/quoins", response: z.array(Quoin) }),
    ...resource("/tarns", Tarn),
  });
  const [[tarn], quoins] = [await client.index(), await client.quoins()];
  const body = { Name: "New", QuoinId: quoins.find(({ Id }) => Id !== tarn.QuoinId).Id };

  await client.update({ params: { id: tarn.Id }, body });
  expect((await client.index())[0]).toEqual({ Id: tarn.Id, ...body });
  const created = await client.create({ body });
  expect(await client.index()).toContainEqual({ Id: created.Id, ...body });
  expect(await client.quoins()).toEqual(quoins);
});

// Writes that must leave other fields and other records alone.
import { fs, resource, route } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int] = [z.string(), fs.int32];
const listOf = (path, item) => route({ method: "GET", path, response: z.array(item) });

test("a name that comes with a change of state does not overwrite a copied name", async () => {
  const Loan = fs.record("Loan", {
    Id: int,
    Name: text,
    IsApproved: z.boolean(),
    BankId: int,
    BankName: text,
  });
  const { client } = mocked({
    banks: listOf("/banks", fs.record("Bank", { Id: int, Name: text })),
    loans: listOf("/loans", Loan),
    approve: route({
      method: "POST",
      path: "/loans/{id:int}/approve",
      body: z.object({ Name: text }),
    }),
  });
  const [loan] = await client.loans();
  await client.approve({ params: { id: loan.Id }, body: { Name: "New" } });
  expect((await client.loans())[0].BankName).toBe(loan.BankName);
});

test("a route writes the record in its path, and not one that its body points at", async () => {
  const Shed = fs.record("Shed", { Slug: text, Name: text, SpareMowerId: fs.option(int) });
  const { client } = mocked({
    mowers: listOf("/mowers", fs.record("Mower", { Id: int, Name: text, ShedSlug: text })),
    ...resource("/sheds", Shed, { id: "Slug" }),
    patch: route({
      method: "PATCH",
      path: "/sheds/{slug}",
      body: z.object({ Name: z.optional(text), SpareMowerId: z.optional(int) }),
    }),
  });
  const [[shed], mowers] = [await client.index(), await client.mowers()];
  const body = { Name: "New", SpareMowerId: mowers[0].Id };
  await client.patch({ params: { slug: shed.Slug }, body });
  expect(await client.mowers()).toEqual(mowers);
  expect((await client.index())[0]).toEqual({ ...shed, ...body });
});

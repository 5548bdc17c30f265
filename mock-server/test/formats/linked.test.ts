// The sample has copies that differ from their records, and references to records that are gone.
import { readFileSync } from "node:fs";
import { createMock } from "@aesop/mock-server";
import { createClient } from "@aesop/sdk";
import { expect, test } from "vitest";
import { api } from "./v1-linked/contract";
import * as profile from "./v1-linked/profile-contract";

const sample = (name) =>
  JSON.parse(readFileSync(new URL(`v1-linked/${name}`, import.meta.url), "utf8"));
const answers = sample("answers.json");

async function opened() {
  const mock = createMock([api]);
  await mock.store.import(sample("snapshot.json"));
  return createClient(api, { baseUrl: "http://localhost", fetch: mock.fetch });
}

test.each(Object.keys(answers))("%s answers as it did when version 1 was stored", async (name) => {
  expect(await (await opened())[name]()).toEqual(answers[name]);
});

test("a write to data of version 1 reaches that record's copies, and no other", async () => {
  const client = await opened();
  const renamed = { ...answers.getAuthors.at(-1), name: "Newly Named" };
  await client.updateAuthor(renamed);
  const books = answers.getBooks.map((book) =>
    book.author.id === renamed.id ? { ...book, author: renamed } : book,
  );
  expect(books).not.toEqual(answers.getBooks);
  expect(await client.getBooks()).toEqual(books);
});

test("a current user that version 1 kept as a single value is still the current user", async () => {
  const mock = createMock([profile.api]);
  await mock.store.import(sample("profile.json"));
  const client = createClient(profile.api, { baseUrl: "http://localhost", fetch: mock.fetch });
  expect(await client.getProfile()).toEqual(profile.saved);
  await client.saveProfile({ ...profile.saved, bio: "Changed" });
  expect(await client.getProfile()).toEqual({ ...profile.saved, bio: "Changed" });
});

// The sample has copies that differ from their records, and references to records that are gone.
import { readFileSync } from "node:fs";
import { createMock } from "@aesop/mock-server";
import { createClient } from "@aesop/sdk";
import { expect, test } from "vitest";
import { api } from "./v1-linked/contract";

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

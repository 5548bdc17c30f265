import assert from "node:assert/strict";
import { createClient, defineApi, fs, procedure } from "@aesop/sdk";
import * as z from "zod/mini";
import { untouched } from "../trial.js";

// Both services are named RemoteService, so that name gives the client for books alone.
const loginService = defineApi(
  "RemoteService",
  {
    signIn: procedure([z.tuple([z.string(), z.string()])], fs.option(z.string())),
    getUsername: procedure([], z.string()),
  },
  { route: "/login/{method}" },
);
const loginOf = ({ fetch }) => createClient(loginService, { baseUrl: "http://localhost", fetch });
const without = (books, book) => books.filter(({ isbn }) => isbn !== book.isbn);

export default {
  repo: "BentTranberg/ExploreBolero",
  commit: "40d57e707f6418a7f611e2bc3e270f5d3afa7baf",
  inputs: ["ExploreBolero.Client/ExploreBolero.Client.fsproj"],
  // A label cannot tell the two services apart.
  quiet: [],
  scenarios: {
    async "an added book is listed"({ RemoteService, make }) {
      const book = make("Book", { title: "Tides of the North", isbn: "978-1-00000-001-6" });
      const before = await RemoteService.getBooks();
      await RemoteService.addBook(book);
      const after = await RemoteService.getBooks();
      untouched(without(after, book), before);
      assert.equal(after.find(({ isbn }) => isbn === book.isbn)?.title, book.title);
    },
    async "a book removed by its ISBN is gone"({ RemoteService }) {
      const before = await RemoteService.getBooks();
      const book = before.at(-1);
      await RemoteService.removeBookByIsbn(book.isbn);
      const after = await RemoteService.getBooks();
      untouched(without(after, book), without(before, book));
      assert.ok(after.every(({ isbn }) => isbn !== book.isbn));
    },
    async "signing in answers with the name"(_, mock) {
      const name = await loginOf(mock).signIn(["marguerite", "password"]);
      assert.equal(name, "marguerite");
    },
    async "the current user is whoever signed in"(_, mock) {
      const login = loginOf(mock);
      await login.signIn(["marguerite", "password"]);
      assert.equal(await login.getUsername(), "marguerite");
    },
  },
};

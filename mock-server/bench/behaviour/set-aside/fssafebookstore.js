import assert from "node:assert/strict";
import { untouched } from "../trial.js";

const byId = (records) => new Map(records.map((record) => [record.Id, record]));
const without = (records, record) => byId(records.filter(({ Id }) => Id !== record.Id));
const credentials = { Username: "wanda77", Password: "Blue-Kettle-4" };
const registration = { ...credentials, FirstName: "Wanda", LastName: "Lipska" };

// The server serves IServerApi alone; the other APIs are its parts.
export default {
  repo: "Marcin27141/FsSafeBookstore",
  commit: "39bc88027ce123d244121e325d6d5d43f3e6d8a9",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "IServerApi.getBooks",
    "IServerApi.getBook",
    "IServerApi.getAuthors",
    "IServerApi.getAuthor",
  ],
  scenarios: {
    async "an added author is found by the id that the client chose"({ IServerApi, make }) {
      const author = make("Author", { FirstName: "Irena", LastName: "Zawadzka" });
      const before = await IServerApi.getAuthors();
      const added = await IServerApi.addAuthor(author);
      untouched(without(await IServerApi.getAuthors(), added), without(before, added));
      assert.deepEqual(await IServerApi.getAuthor(author.Id), author);
    },
    async "an added book is listed with its author"({ IServerApi, make }) {
      const authors = await IServerApi.getAuthors();
      const book = make("Book", { Title: "The Amber Road", Author: authors.at(-1) });
      const added = await IServerApi.addBook(book);
      untouched(await IServerApi.getAuthors(), authors);
      assert.deepEqual(byId(await IServerApi.getBooks()).get(added.Id), book);
    },
    async "an edited author has the new name"({ IServerApi }) {
      const before = await IServerApi.getAuthors();
      const author = before.at(-1);
      const edited = { ...author, LastName: "Zawadzka" };
      const isSaved = await IServerApi.editAuthor([author, edited]);
      untouched(without(await IServerApi.getAuthors(), author), without(before, author));
      assert.equal(isSaved, true);
      assert.deepEqual(await IServerApi.getAuthor(author.Id), edited);
    },
    async "an edited book has its new title and author"({ IServerApi }) {
      const before = await IServerApi.getBooks();
      const book = before.at(-1);
      const Author = (await IServerApi.getAuthors()).find(({ Id }) => Id !== book.Author.Id);
      const edited = { ...book, Title: "The Amber Road", Author };
      await IServerApi.editBook([book, edited]);
      untouched(without(await IServerApi.getBooks(), book), without(before, book));
      assert.deepEqual(await IServerApi.getBook(book.Id), edited);
    },
    async "a deleted book is gone, and its author stays"({ IServerApi }) {
      const authors = await IServerApi.getAuthors();
      const before = await IServerApi.getBooks();
      const book = before.at(-1);
      const isDeleted = await IServerApi.deleteBook(book);
      untouched(await IServerApi.getAuthors(), authors);
      untouched(without(await IServerApi.getBooks(), book), without(before, book));
      assert.equal(isDeleted, true);
      assert.equal(await IServerApi.getBook(book.Id), null);
    },
    async "deleting an author succeeds once"({ IServerApi }) {
      const before = await IServerApi.getAuthors();
      const author = before.at(-1);
      const answers = [
        await IServerApi.deleteAuthor(author),
        await IServerApi.deleteAuthor(author),
      ];
      const after = await IServerApi.getAuthors();
      untouched(without(after, author), without(before, author));
      assert.ok(!byId(after).has(author.Id));
      assert.deepEqual(answers, [true, false]);
    },
    async "a registered user signs in as that user"({ IServerApi }) {
      const registered = await IServerApi.register(registration);
      assert.equal(registered.kind, "Registered");
      assert.equal(registered.value.LastName, registration.LastName);
      assert.deepEqual(await IServerApi.login(credentials), {
        kind: "LoggedIn",
        value: registered.value,
      });
    },
    async "a user name can be registered once"({ IServerApi }) {
      const first = await IServerApi.register(registration);
      const second = await IServerApi.register({ ...registration, FirstName: "Olga" });
      assert.deepEqual([first.kind, second.kind], ["Registered", "RegistrationError"]);
    },
    async "only the registered password signs in"({ IServerApi }) {
      await IServerApi.register(registration);
      const wrong = await IServerApi.login({ ...credentials, Password: "Red-Teapot-9" });
      const right = await IServerApi.login(credentials);
      assert.deepEqual([wrong.kind, right.kind], ["UsernameOrPasswordIncorrect", "LoggedIn"]);
    },
  },
};

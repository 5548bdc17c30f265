import assert from "node:assert/strict";
import { untouched } from "../trial.js";

// The server's two accounts are fixed in its source.
const reader = "test";
const otherReader = "test2";

const Title = "A Field Guide to Moss";

const booksOf = async (IWishListApi, name) => (await IWishListApi.getWishlist(name)).Books;
const except = (books, title) => books.filter((book) => book.Title !== title);

export default {
  repo: "SAFE-Stack/SAFE-BookStore",
  commit: "2d3dddb944df0d0576bcee0ffe8d93c5522f91b1",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["IWishListApi.getWishlist", "IWishListApi.getLastResetTime", "IGuestApi.getBooks"],
  scenarios: {
    async "signing in answers with that user's name"({ IGuestApi }) {
      const user = await IGuestApi.login({ UserName: reader, Password: reader });
      assert.equal(user.UserName, reader);
    },
    async "a wish list carries the name that was asked for"({ IWishListApi }) {
      for (const name of [reader, otherReader]) {
        assert.equal((await IWishListApi.getWishlist(name)).UserName, name);
      }
    },
    async "an added book is on the user's wish list"({ IWishListApi, make }) {
      const before = await booksOf(IWishListApi, reader);
      const book = make("Book", { Title });
      const answer = await IWishListApi.addBook([reader, book]);
      const after = await booksOf(IWishListApi, reader);
      untouched(except(after, Title), before);
      assert.deepEqual(answer, book);
      assert.deepEqual(
        after.find((listed) => listed.Title === Title),
        book,
      );
    },
    async "an added book is on no other list"({ IWishListApi, IGuestApi, make }) {
      const shop = await IGuestApi.getBooks();
      const others = await booksOf(IWishListApi, otherReader);
      await IWishListApi.addBook([reader, make("Book", { Title })]);
      untouched(await booksOf(IWishListApi, otherReader), others);
      untouched(await IGuestApi.getBooks(), shop);
      assert.ok((await booksOf(IWishListApi, reader)).some((book) => book.Title === Title));
    },
    async "a book removed by its title leaves the wish list"({ IWishListApi }) {
      const before = await booksOf(IWishListApi, reader);
      const title = before[0].Title;
      const answer = await IWishListApi.removeBook([reader, title]);
      const after = await booksOf(IWishListApi, reader);
      untouched(except(after, title), except(before, title));
      assert.deepEqual(after, except(before, title));
      assert.equal(answer, title);
    },
  },
};

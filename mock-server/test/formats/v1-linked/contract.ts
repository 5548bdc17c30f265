// The contract of the sample in this folder. Like the sample, it never changes.
// `answers.json` holds what each method without arguments answered when `snapshot.json` was taken.
import { defineApi, fs, procedure } from "@aesop/sdk";
import * as z from "zod/mini";

const Author = fs.record("Author", { id: fs.int32, name: z.string() });
const Publisher = fs.record("Publisher", { id: fs.int32, name: z.string() });
const Chapter = fs.record("Chapter", { id: fs.int32, title: z.string() });
const Book = fs.record("Book", {
  id: fs.int32,
  title: z.string(),
  author: Author,
  publisher: Publisher,
  chapters: z.array(Chapter),
});
const Loan = fs.record("Loan", { id: fs.int32, bookId: fs.int32, bookTitle: z.string() });
const Settings = fs.record("Settings", { theme: z.string(), pageSize: fs.int32 });

export const api = defineApi("ILibraryApi", {
  getAuthors: procedure([], z.array(Author)),
  updateAuthor: procedure([Author], Author),
  deleteAuthor: procedure([fs.int32], z.void()),
  getBooks: procedure([], z.array(Book)),
  addBook: procedure([Book], Book),
  deleteBook: procedure([fs.int32], z.void()),
  getLoans: procedure([], z.array(Loan)),
  getSettings: procedure([], Settings),
  saveSettings: procedure([Settings], z.void()),
});

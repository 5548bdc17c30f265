import { wordList } from "./word-list.js";

/** The last words of a field that holds a date, as in `createdAt`. */
export const dateEndings = wordList("date at on timestamp");

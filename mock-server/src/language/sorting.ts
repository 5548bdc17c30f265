// The words in which a caller asks for an order, as in `sort=NameDesc` or `Newest`.
import { directionWords } from "./lists.js";
import { wordList } from "./word-list.js";

/** Words that name no field. */
export const sortFillers = wordList("by sort order first", ...directionWords.entries);

/** The names of orders that go by a record's date. */
export const ageOrderNames = wordList("newest latest recent oldest date");

/** Words that put the greatest first. */
export const descendingWords = wordList(
  "desc descend descending descendent descendant newest latest recent",
);

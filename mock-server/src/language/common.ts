// Single words that rules of several subjects ask for.
import { wordList } from "./word-list.js";

/** As in `markAllRead`. */
export const allWords = wordList("all");
/** As in `getByName` and `CreatedBy`. */
export const byWords = wordList("by");
/** As in `countTodos` and `LikeCount`. */
export const plainCountWords = wordList("count");
/** As in `ParentId`. */
export const parentWords = wordList("parent");
/** As in `resetPassword`. */
export const resetVerbs = wordList("reset");
/** As in `TotalWeight`. */
export const plainTotalWords = wordList("total");
/** As in `Id: { Value: Guid }`. */
export const valueWords = wordList("value");

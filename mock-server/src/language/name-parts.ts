// Parts of the names of types and fields that a method's name may leave out.
import { wordList } from "./word-list.js";

/** Last words of a type that tells how a thing is doing, as in `PrinterStatus`. */
export const statusSuffixes = wordList("status state stat");

/** Words of a field's name that do not say what it holds. */
export const fieldFillers = wordList(
  "is has id ids by at on of to with in ref url uri path list set slug slugs value",
);

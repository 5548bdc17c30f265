// The names that say what a field of a new or changed record starts as, and what a repeated write does.
import { wordForms, wordList } from "./word-list.js";

/** Whole names of such numbers. */
export const tallyNames = wordList(
  "likes views votes upvotes downvotes downloads stars followers plays",
);

/** Words of a date that tells when its record was made, as in `CreatedAt` or `PostedOn`. */
export const creationWords = wordForms(
  "create creation add addition update modify modification post sent place start",
  "register registration join submit",
);

/** Whole names of such dates. */
export const timestampNames = wordList("timestamp date at");

/** The starts of the name of a date that tells of the last change. */
export const changeStampStarts = wordList(
  "update updated modified lastupdate lastupdated lastmodified",
);

/** Flags that are on in a new record. */
export const onByDefaultNames = wordList("active enabled visible isactive isenabled isvisible");

/** Words of a field that says which stage its record is at. */
export const stageFieldWords = wordForms("status state stage phase");

/** Verbs that add another record each time, even with the links of one that is there. */
export const appendingVerbs = wordList("add post push log record append insert");

/** Verbs that leave alone what they are not given. */
export const patchingVerbs = wordList("patch");

/** Last words of a list of ids, or of one. */
export const idListEndings = wordList("id ids");

/** Last words of a key that the server replaces if it is in use, beside "id". */
export const guidEndings = wordList("guid uuid");

// The words that say whom, or what, a record belongs to.
import { wordForms, wordList } from "./word-list.js";

/** Words that ask for the caller's records, as in `getMyOrders`. */
export const mineWords = wordList("my mine me own");
/** A word that makes a user the caller, as in `getOrdersOfCurrentUser`. */
export const currentWords = wordList("current");
/** Words of a write to the caller's own record, as in `updateProfile`. */
export const selfWords = wordList("my me own current profile account self");
/** Words of the link to a record's owner, where it has several links to users. */
export const ownerWords = wordList("user owner author creator");
/** The roles that are given to someone later, and not to whoever makes a record. */
export const appointedRoles = wordList("assignee reviewer approver manager");
/** Text fields that hold the name of whoever made a record. */
export const authorNames = wordList(
  "author sender owner creator createdby postedby user",
  "authorname sendername ownername creatorname createdbyname postedbyname username",
);

/** Words for the records below another in a tree. */
export const childWords = wordForms(
  "child children reply sub subcategory subdirectory subfolder subgroup subitem subordinate",
  "subpage subproject subsection subtask subtopic subtree",
);

const rootLength = 5;

/** Whether a word starts as a noun does, as "enrolled" does for `Enrolment`. */
export function sharesRoot(word: string, noun: string): boolean {
  return word.startsWith(noun.slice(0, rootLength));
}

// The words for numbers that go up and down.
import { wordForms, wordList } from "./word-list.js";

/** The numbers that a verb such as `increase` most likely means. */
export const amountWords = wordForms(
  "balance stock quantity count counter amount credit points value",
);

/** What is in store, and the field that says so where none has that name. */
export const stockWords = wordList("stock");
export const stockField = "quantity";

/** Which way a number goes, by a word such as the last of `voteDown`. */
export function directionOf(word?: string): "up" | "down" | undefined {
  return word === "up" || word === "down" ? word : undefined;
}

/** Which way a number goes, by the prefix of a verb such as `downvote`. */
export function directionPrefixOf(word: string): "up" | "down" | undefined {
  return directionOf(/^(up|down)/.exec(word)?.[1]);
}

/** `vote` for `upvote` and `downvote`; any other word as it is. */
export function withoutDirection(word: string): string {
  return word.replace(/^(up|down)(?=vot)/, "");
}

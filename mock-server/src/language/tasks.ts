// The words of work that goes on over time.
import { wordList } from "./word-list.js";

/** Words that any poll may have, and that do not say which work it is about. */
export const pollWords = wordList("status state progress result job task current check poll");

/** Verbs that may poll, besides those that read. */
export const pollVerbs = wordList("check");

/** Records that are pieces of work. */
export const workNouns = wordList("job run export import build operation render scan");

// The words for the states that a record can be in.
import { lemma, stem } from "./inflection.js";
import { synonyms, wordList } from "./word-list.js";

/** Words in the name of a flag, a date or a case that are no part of the state: `IsDone`. */
export const stateFillers = wordList("is has was at on date in by me as status state");

/** Words that a method may leave out of a state's name: `mute` sets `MuteEnabled`. */
export const switchWords = wordList("enabled active");

/** States that take a record out of ordinary view. */
export const withdrawnWords = wordList(
  "draft drafts drafted drafting archive archives archived delete deletes deleted",
  "trash trashed hidden removed spam spammed spammer spammy",
);

/** The states that a word undoes, where its spelling does not show them. */
const oppositeStates = synonyms({
  disable: ["enable"],
  "disabled inactive deactivate deactivated ban block suspend": ["active", "enabled"],
  "enable enabled": ["disabled"],
  "reopen open": ["closed"],
  "restore restored": ["archived", "deleted"],
  "show visible": ["hidden"],
  hide: ["visible"],
  resume: ["paused"],
  "incomplete pending outstanding undo": ["done"],
  "draft drafts": ["published"],
  "publish published": ["draft"],
});

/** A word without the prefix that negates it, if it has one: `archive` for `unarchive`. */
function withoutNegation(word: string): string | undefined {
  return /^(?:un|dis|de|non|not)(.{3,})$/.exec(word)?.[1];
}

/** Whether a word names a state. A role must be named in full: "read" does not name `Reader`. */
export function namesState(word: string, state: string): boolean {
  const isRole = /(er|ee)$/.test(state);
  return isRole ? lemma(word) === lemma(state) : stem(word) === stem(state);
}

/** The words whose opposite a word is, such as `archive` for `unarchive`. */
export function oppositesOf(word: string): string[] {
  const opposites = [withoutNegation(word), ...(oppositeStates.get(word) ?? [])];
  return opposites.filter((each) => each !== undefined);
}

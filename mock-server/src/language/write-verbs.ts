// Verbs and small words that say more about a write than the kind of its verb does.
import { userNouns } from "./nouns.js";
import { wordList } from "./word-list.js";

/** Verbs that only say that something is written, and so name no field or state. */
export const plainWriteVerbs = wordList(
  "create add update set save delete remove put patch mark toggle change",
);

/** Verbs that add records: as a copy, or out of a file. */
export const copyVerbs = wordList("duplicate clone copy");
export const importVerbs = wordList("import upload");

/** Verbs that put a list in place of the stored one: always, or within some parent. */
export const replaceVerbs = wordList("set replace put");
export const scopedReplaceVerbs = wordList("save");

/** Verbs that need a field's name, where `rename` or `update` may mean the title. */
export const setterVerbs = wordList("set");

/** Verbs that change a record's parent, its date, or either. */
export const moveVerbs = wordList("move");
export const rescheduleVerbs = wordList("reschedule postpone");
export const relocateVerbs = wordList(...moveVerbs.entries, ...rescheduleVerbs.entries, "reassign");

/** Verbs that take a record away, although they do not say "delete". */
export const withdrawVerbs = wordList("cancel dismiss");
export const revokeVerbs = wordList("revoke");
export const leaveVerbs = wordList("leave kick");

export const purgeVerbs = wordList("purge");
export const emptyVerbs = wordList("clear empty");

/** Verbs that bring something to its end, and the states of having ended or being under way. */
export const endVerbs = wordList("stop end finish");
export const endedStates = wordList(
  "end ended finished completed stopped closed over",
  "endtime endedtime finishedtime completedtime stoppedtime closedtime",
);
export const underWayStates = wordList("running progress active playing ongoing live");

/** Prepositions, by what follows them: where a record goes, what it is made from, or its state. */
export const destinationPrepositions = wordList("to into in on");
export const materialPrepositions = wordList("from with by via");
export const statePrepositions = wordList("to as");
export const newStatePrepositions = wordList("as");

/** Prepositions of a query: straight after its noun, as in `ordersOfCustomer`, or anywhere. */
export const queryPrepositions = wordList("by of for with from");

export const callersOwnWords = wordList("my own");
export const anyItemWords = wordList("item");

/** First words of an argument that says where a record was before it moved. */
export const originWords = wordList("from source old");

/** Arguments that say why a state changes, and the last word of a field that keeps that. */
export const remarkNames = wordList("reason comment note message");
export const reasonEndings = wordList("reason");

/** Someone who takes part in something, and the lists that hold their names. */
export const participantNouns = wordList(...userNouns, "participant attendee guest");
export const participantLists = wordList(
  "members players users participants attendees subscribers",
);

/** Whether a verb and its preposition take a record out of a state: `removeFromArchive`. */
export function isRemoveFrom(verb: string, preposition?: string): boolean {
  return verb === "remove" && preposition === "from";
}

/** Whether a list is named for those who do something: `Followers` or `LikedBy`, not `Following`. */
export function namesActors(words: readonly string[]): boolean {
  const last = words.at(-1) ?? "";
  return last === "by" || last.endsWith("ers");
}

/** Whether a word starts with "un", as `unlike` does. */
export function hasUnPrefix(word: string): boolean {
  return word.startsWith("un");
}

/** The verb that another undoes, by its prefix: `watch` for `unwatch`. */
export function undoneVerb(verb: string): string | undefined {
  return /^(?:un|de|dis)(.+)/.exec(verb)?.[1];
}

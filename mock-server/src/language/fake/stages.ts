// The words for the stages of a record's life, such as those of an order.
import { endsInId } from "../ids.js";
import { stem } from "../inflection.js";
import { synonyms, wordList, WordList } from "../word-list.js";
import { isParticiple } from "./names.js";

/** A table of synonyms that is looked up by `stem`. */
export function synonymsByStem<T>(groups: Record<string, T>): ReadonlyMap<string, T> {
  return new Map([...synonyms(groups)].map(([word, value]) => [stem(word), value]));
}

/** The stages in their order, from 0. Those that rules ask for have names. */
export const stage = { requested: 1, underWay: 4, over: 6 } as const;

const stages = synonymsByStem<number>({
  "draft new created todo backlog idle": 0,
  "pending requested submitted placed queued waiting planned scheduled upcoming invited open":
    stage.requested,
  "reviewed approved accepted confirmed assigned verified": 2,
  "paid signed published": 3,
  "started running progress processing active doing live playing packed preparing picked pickedup checkedin":
    stage.underWay,
  "shipped sent dispatched transit departed": 5,
  "delivered received arrived landed": stage.over,
  "completed resolved succeeded success ended read checkedout": 7,
  "closed archived returned refunded": 8,
});

/** The stage that the name of a date or a status speaks of, if that is known. */
export function stageOf(words: readonly string[]): number | undefined {
  return [...words, words.slice(0, 2).join("")]
    .map((word) => stages.get(stem(word)))
    .findLast((each) => each !== undefined);
}

/** The stems of the states that end a record's life early. */
export const abortedStems = new WordList(
  wordList(
    "cancelled rejected declined denied failed expired aborted deleted revoked void withdrawn lost",
  ).entries.map(stem),
);

/** The states that even a record that ends early goes through. */
export const startOrEndStates = wordList("finished ended closed started");

/** Last words of a field that says what stage its record is at. */
export const statusWords = wordList("status state stage phase");

/** Second words of a state, as in `PickedUp`. */
export const particles = wordList("up in out");

/** Words for a record that is past its date, one that went well, and one that went wrong. */
export const lateWords = wordList("overdue expired late");
export const successWords = wordList("success successful succeeded ok valid");
export const failedStateWords = wordList("failed error failure");

/** Whether a word means "completed", as "done" and "finished" do. */
export function meansCompleted(word: string): boolean {
  return stem(word) === stem("completed");
}

const stateFillers = wordList(
  "date datetime time timestamp at on utc is has was been by id reason message user",
);

/** The words that say which state a field is about: `cancellation` for `CancellationReason`. */
export function stateWordsOf(words: readonly string[]): string[] {
  return words
    .filter((word) => !stateFillers.has(word))
    .map((word) => (failedStateWords.has(word) ? "failed" : word));
}

const eventSuffixes = wordList("at on date time by utc reason message error");

/** Whether a field says when, why or by whom something happened: `PaidAt`, `ApprovedById`. */
export function isEventDetail(words: readonly string[]): boolean {
  if (endsInId(words)) return words.includes("by");
  return eventSuffixes.has(words.at(-1)) || isParticiple(words.at(-1));
}

const irregularParticiples = wordList("paid unpaid prepaid sent unsent done undone");

/** Whether a state still holds at later stages, as "paid" does and "draft" does not. */
export function isLastingState(words: readonly string[]): boolean {
  return isParticiple(words.at(-1)) || irregularParticiples.has(words.at(-1));
}

// The words with which a status says how far some work has got.
import { wordForms, wordList } from "./word-list.js";

/** Words for work that is finished. `Finishing` is not among them. */
export const finishedWords = wordList("done complete completed finish finished");
/** Words for work that has ended well. */
export const doneWords = wordList(
  "success successful successfully succeed succeeded succeded succes successfull succesful ok",
  ...finishedWords.entries,
);
/** A word that means the end of the work only if no other does. */
export const readyWords = wordList("ready");

/** The ends that are no success, the likeliest result of cancelling first. */
export const otherEndWords = [
  wordForms(
    "cancel cancellation abort abortion interruption stop interrupt kill terminate termination",
  ),
  wordForms("abandon halt discard withdrawn revoked superseded dropped"),
  wordList("idle notstarted never none"),
  wordForms(
    "fail failure error timeout timedout notfound unknown skip reject rejection expire expiration expiry broken crash fault",
    "denied declined refused dead incomplete unfinished unsuccessful notsuccessful notok",
  ),
];

const underWayWords = wordForms(
  "queue enqueue requeue progress inprogress start restart unstarted schedule reschedule wait await active busy created",
  "submitted",
);

/** Whether a name tells of work that goes on, as any word in "-ing" does. */
export function isUnderWayName(words: readonly string[]): boolean {
  const hasParticiple = words.some((word) => word.endsWith("ing"));
  return hasParticiple || underWayWords.isIn(words) || words.join() === "new";
}

const negations = wordList("not non un in never");

/** Whether a name denies its last word, as `NotDone`, `NotYetReady` and `UnFinished` do. */
export function isNegated(words: readonly string[]): boolean {
  return words.includes("not") || negations.has(words.length === 2 ? words[0] : undefined);
}

/** Words of a number that says how much of the work is done. */
export const percentWords = wordForms("progress percent percentage");
/** Words of a flag that says that work goes on. */
export const runningWords = wordList("running busy progress inprogress");

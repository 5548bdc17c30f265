// The words with which a result says how a call went.
import { authWords } from "./sessions.js";
import { wordForms, wordList } from "./word-list.js";

/** The words of cases that say why a call failed, by the reason. */
export const failureWords = {
  missing: wordForms("notfound notexist notexistent doesntexist missing nosuch unknown"),
  denied: wordForms(
    "invalid incorrect wrong denied forbidden credential expired notlogged notsigned",
    "unauth unauthorized unauthorised unauthenticated",
  ),
  taken: wordForms("conflict already duplicate taken exists inuse"),
  invalid: wordForms("invalid validation bad"),
};

const otherFailureWords = wordForms(
  "error fail failure rejected blocked locked timeout timedout cooldown",
);

/** Whether a case tells of a failure for any reason. "Not" before a word does: `NotAllowed`. */
export function isFailureName(words: readonly string[]): boolean {
  const lists = [otherFailureWords, ...Object.values(failureWords)];
  return words.slice(0, -1).includes("not") || lists.some((list) => list.isIn(words));
}

const successNames = wordList("ok loggedin signedin authenticated");
const successWords = wordForms("success successful successfully succeed created saved started");

/** Whether a case tells of success. */
export function isSuccessName(words: readonly string[]): boolean {
  return successNames.isName(words) || successWords.isIn(words);
}

/** The fields of an envelope: its flag, its status, its error of any type, and its message. */
export const envelopeFields = {
  flag: wordList(
    "ok success successful succeeded isok issuccess issuccessful issucceeded",
    "wasok wassuccess wassuccessful",
  ),
  status: wordList("status statuscode errorcode"),
  error: wordList("error errors errormessage errormessages errormsg"),
  message: wordList("message messages msg reason"),
};

/** Words of a type that may be an envelope around one value. */
export const envelopeWords = wordForms("response result reply envelope outcome");
/** Words of a type that may be an envelope around several values. */
export const wideEnvelopeWords = wordForms("response login signin", ...authWords.entries);

// The words that make a field a date, and say which date of its record it is.
import { wordForms, wordList, WordList } from "../word-list.js";
import { isParticiple } from "./names.js";
import { synonymsByStem } from "./stages.js";

/** Which date of its record a date is. */
export type DateKind =
  "born" | "founded" | "start" | "end" | "due" | "created" | "happened" | "updated" | "plain";

/** The kinds of date, by the stem of a word in the date's name. */
export const dateKinds = synonymsByStem<DateKind>({
  "born birth birthday birthdate dob": "born",
  "founded established built release premiere hire hired construction": "founded",
  "start begin from departure depart checkin pickup opens effective min earliest scheduled kickoff":
    "start",
  "end finish stop to until till thru arrival arrive checkout dropoff closes max latest return":
    "end",
  "due deadline expires expiry expiration next renewal renews promised expected target eta remind":
    "due",
  "created creation added inserted registered registration joined signup since issued placed":
    "created",
  "ordered posted uploaded opened requested first oldest admitted admission enrolled borrowed booked":
    "created",
  "sent paid sold seen read done delivery payment completion approval death": "happened",
  "updated modified changed edited last newest synced": "updated",
});

const plannedWords = wordList("scheduled planned expected estimated promised");

/** Whether a date's name speaks of something that has happened, as `StartedAt` does. */
export function isPastName(words: readonly string[]): boolean {
  return words.some((word) => isParticiple(word) && !plannedWords.has(word));
}

/** Last words, first words and whole names that make text or a number a date. */
export const dateWords = wordList(
  "date datetime timestamp at on when dob birthday birthdate born deadline expires expiry",
  "expiration since until created updated modified published publish",
);
export const datePrefixes = wordList("date time timestamp valid");
export const bareDateFields = wordList("start end due");

/** The two parts of a date such as `LastLogin` or `NextRun`. */
export const lastOrNext = wordList("last next");
export const recurringEvents = wordList(
  "login logon visit seen run sync active activity access update contact",
);

/** Words that make a `Time` a length of time, as in `LapTime`. */
export const elapsedWords = wordList("total average avg best lap travel run running");

/** First words of a date that has a format of its own, as `CardExpiry` has. */
export const cardWords = wordList("card");

/** Words that make a number a count of time since 1970, and the word for when a thing was logged. */
export const epochWords = wordList("timestamp at date unix epoch utc");
export const timestampWords = wordList("timestamp");

/** Words for a date with no time of day, unless one of the second list goes with them. */
export const dayOnlyWords = wordList("date on deadline");
export const withTimeWords = wordList("time times datetime timestamp");

/** Fields that hold a time of day: always, or where a field with one of `dayWords` is beside them. */
export const clockFields = phrases("open opens opening close closes closing clock", "time at");
export const timeOfDayFields = wordList("time starttime endtime fromtime totime");
export const dayWords = wordList("date dates day days weekday weekdays datetime");

/** Words for the hours of a shop. */
export const openingWords = wordForms("open");
export const closingWords = wordForms("close closure");

/** Words of a date that always lies ahead. */
export const upcomingWords = wordForms(
  "next expire expiry expiration renew renewal remind reminder",
);

/** Words and last words of a record's start. */
export const startWords = wordForms("start begin depart departure checkin startdate starttime");
export const startSuffixes = wordList("from");

/** Words of a record's end, where that has already come. */
export const pastEndWords = phrases(
  "finished completed ended closed stopped resolved",
  "at on date datetime time timestamp utc",
);

/** Words of a field which shows that its record lasts for days. */
export const periodFieldWords = wordList(
  "startdate enddate fromdate todate begindate datefrom dateto valid validity period periods earliest",
);

/** Words for a date anywhere in a field's name. */
export const datedWords = wordList("date dates datetime at updated");

/** Each word of the first list followed by each of the second. */
function phrases(firsts: string, seconds: string): WordList {
  const ends = seconds.split(" ");
  return new WordList(firsts.split(" ").flatMap((first) => ends.map((end) => first + end)));
}

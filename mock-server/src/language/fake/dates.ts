import { stem } from "../inflection.js";
import { synonyms, wordList, WordList } from "../word-list.js";

/** The part that a date plays in its record. */
export type Role =
  "born" | "founded" | "start" | "end" | "due" | "created" | "happened" | "updated" | "plain";

const byStem = <T>(groups: Record<string, T>): ReadonlyMap<string, T> =>
  new Map([...synonyms(groups)].map(([word, value]) => [stem(word), value]));

/** Roles by the stem of a word in the date's name. Any other word in -ed is a thing that happened. */
export const roles: ReadonlyMap<string, Role> = byStem<Role>({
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

/** Of two roles in one name the earlier one holds, so that `ScheduledEnd` is an end. */
export const rolesByWeight: readonly Role[] = [
  "born",
  "end",
  "start",
  "due",
  "founded",
  "updated",
  "created",
  "happened",
];

/** The stage of a record's life by the stem of a word: a date is set once its stage is reached. */
export const stages: ReadonlyMap<string, number> = byStem({
  "draft new created todo backlog idle": 0,
  "pending requested submitted placed queued waiting planned scheduled upcoming invited open": 1,
  "reviewed approved accepted confirmed assigned verified": 2,
  "paid signed published": 3,
  "started running progress processing active doing live playing packed preparing picked pickedup checkedin": 4,
  "shipped sent dispatched transit departed": 5,
  "delivered received arrived landed": 6,
  "completed resolved succeeded success ended read checkedout": 7,
  "closed archived returned refunded": 8,
});

/** The stage from which a record is under way. */
export const underWay = 4;

/** The stage from which a record is over. */
export const over = 6;

/** The stems of the states that end a record's life early. */
export const exits: WordList = new WordList(
  [
    ...wordList(
      "cancelled rejected declined denied failed expired aborted deleted revoked void withdrawn lost",
    ).entries,
  ].map(stem),
);

/** Last words that make text or a number a date. */
export const dateWords = wordList(
  "date datetime timestamp at on when dob birthday birthdate born deadline expires expiry",
  "expiration since until created updated modified published publish",
);

/** Words of a date's name that do not say which date it is. */
export const dateFillers = wordList("date datetime time timestamp at on utc is has was been by id");

// The verbs of method names. A verb that is not here is judged by the method's types.
import { synonyms, wordList } from "./word-list.js";

/** The kind of thing that a verb asks for. */
export type Verb =
  | "read"
  | "search"
  | "count"
  | "ask"
  /** Works from its arguments and changes no record. A copy adds one, by a rule of its own. */
  | "inspect"
  | "create"
  | "add"
  | "link"
  | "update"
  | "save"
  | "toggle"
  | "increase"
  | "decrease"
  | "reorder"
  | "mark"
  | "delete"
  | "clear"
  | "unlink"
  | "start"
  | "cancel"
  | "signIn"
  | "signUp"
  | "signOut"
  | "refresh";

/** Each verb's kind. */
export const verbs = synonyms<Verb>({
  "get list fetch load find read retrieve index show lookup browse init view poll more": "read",
  "search filter filtered query suggest autocomplete": "search",
  "count total": "count",
  "is are has have can does exists": "ask",
  "test validate verify check preview calculate compute estimate export download print": "inspect",
  "render parse format convert compare diff echo ping open scan simulate evaluate": "inspect",
  "analyze analyse translate duplicate clone copy share notify remind": "inspect",
  "create insert new make place submit send record log book write publish upload import": "create",
  "add post append push": "add",
  "link attach assign join follow subscribe enroll enrol connect grant invite tag": "link",
  "update edit modify change put patch rename set replace move alter amend override enter":
    "update",
  "reschedule postpone reassign relocate retitle": "update",
  "save upsert store persist": "save",
  "toggle flip switch": "toggle",
  "increment increase bump raise deposit restock credit adjust topup inc incr": "increase",
  "decrement decrease withdraw deduct consume debit subtract reduce dec decr": "decrease",
  "reorder rearrange": "reorder",
  "mark flag": "mark",
  "delete remove destroy erase drop discard del forget": "delete",
  "clear purge wipe empty reset truncate clean": "clear",
  "unlink detach leave disconnect revoke kick": "unlink",
  "start begin run launch trigger enqueue queue kickoff execute initiate": "start",
  "cancel abort stop kill terminate": "cancel",
  "signin login logon signon authenticate": "signIn",
  "signup register": "signUp",
  "signout logout logoff signoff": "signOut",
  "refresh renew": "refresh",
});

/** Verbs that are also nouns, and so give way to a surer verb later in the name. */
export const nounLikeVerbs = wordList(
  "post list index view poll search filter query count total test check preview export download",
  "record log book place link tag store switch deposit credit flag queue run import upload",
  "invite share estimate scan new open order",
);

/** Verbs that count as such wherever they stand in a name. */
export const sureVerbs = wordList(
  "get fetch load find retrieve create insert add update edit modify patch rename set save",
  "upsert delete remove destroy toggle signin login signup register signout logout exists",
);

/** Verbs that are written as two words. */
export const splitVerbs = wordList(
  "signin signon signup signout signoff login logon logout logoff lookup topup kickoff",
);

/** Words that start a new part of a name. */
export const prepositions = wordList("by for of with in into to from on at as via per between");

/** Verbs that are nouns too, and yet are the verb at the end of a name, as in `todoList`. */
export const closingVerbs = wordList("list search count");

/** Verbs with which a name says that it changes a record that exists. */
export const editVerbs = wordList("update edit modify");

/** The verb that each HTTP method stands for. */
export const routeVerbs = {
  GET: "get",
  POST: "add",
  PUT: "put",
  PATCH: "patch",
  DELETE: "delete",
  HEAD: "get",
  OPTIONS: "get",
};

/** Whether a path's segment says nothing of its records: it is empty, `api`, `rest` or a version. */
export function isPathPrefix(segment: string): boolean {
  return /^(api|rest|v\d+)?$/i.test(segment);
}

/** The prepositions that bring in a lookup's key, as in `byEmail`. */
export const keyPrepositions = wordList("by for");

/** Whether a word is the "of" that comes before the subject, as in `getPageOfTodos`. */
export function isOfAfterQuantity(word: string, previous: string | undefined): boolean {
  return word === "of" && quantityNouns.has(previous);
}

const quantityNouns = wordList("page list number");

/** Words that say nothing of what a method does or acts on. */
export const fillers = wordList(
  "all try async new one single the a an list details detail changes existing and or api v",
  "endpoint handler command cmd request data info item items entity many multiple bulk batch",
  "do just now up id ids value values full page pages paged paginated",
);

/** Fillers that may also name what is acted on, as in `addItem`. */
export const subjectFillers = wordList("item items data");

/** Words that may stand before a verb, or qualify it, and leave its meaning as it is. */
export const verbModifiers = wordList(
  "admin public internal secure auto force hard soft permanently quick selected own",
);

/** Whether a word may come before the leading verb, as in `tryLogin` and `forceDelete`. */
export function mayPrecedeVerb(word: string): boolean {
  return word === "try" || verbModifiers.has(word);
}

/** Verbs that name a state, so that they mean nothing for a record that lacks it. */
export const stateVerbs = wordList(
  "archive approve reject accept decline deny complete finish close reopen activate deactivate",
  "enable disable lock block ban suspend resume pause restore confirm resolve pin star hide skip",
  "dismiss favorite favourite bookmark mute retry undo redo",
);

/** The number that a verb changes, where the verb does not spell it. */
export const impliedFields = synonyms({
  "deposit withdraw credit debit topup": "balance",
  restock: "stock",
});

/** Words of a method's name that say what its arguments are, as in `getOrdersBetween`. */
export const argumentMarkers = wordList("by page pages paged between range month year");

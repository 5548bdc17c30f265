// The words of type and field names that mean the same in any app.
import { singular } from "./inflection.js";
import { wordList } from "./word-list.js";
import { wordsOf } from "./words.js";

// The suffixes of type names, such as "Dto". Each use takes only some of these parts, and must
// keep to them: they decide the names and keys of tables, on which stored data depends.
const neutralSuffixes = "dto info";
const wholeSuffixes = "model view item detail data record";
const abridgingSuffixes = "summary ref brief short lite preview";
const otherSuffixes = "vm list response entity row full display lookup header overview output";

/** Last words that say how a type shows a thing, and not which thing it is. */
const viewSuffixes = wordList(neutralSuffixes, wholeSuffixes, abridgingSuffixes, otherSuffixes);

/** Words of a type's name that its id leaves out: an `OrderDto` has an `orderId`. */
export const suffixesNotInIds = wordList(neutralSuffixes, wholeSuffixes, "details");

/** Suffixes of a type that may show only part of a record, and longer words that count as they do. */
export const abridgedViewWords = wordList(
  neutralSuffixes,
  abridgingSuffixes,
  "dtos infos information refs briefs briefing briefings shorts shortcut shortcuts shortlist",
  "previews reference references referral referrals referee referees referrer refund refunds",
  "refresh preference preferences preferred elite satellite satellites",
);

/** First words of a type that holds a record while it is being written. */
const draftPrefixes = wordList("new edit editable");

/** Words that say that a type asks for a write. */
const requestWords = wordList(
  "new create add update edit save patch upsert insert draft request command cmd input form",
  "params args payload body",
);

/** Words that describe some of a thing's records, and so make no other thing of it. */
export const adjectives = wordList(
  "open recent public private active new my own current popular top latest basic simple minimal",
  "small short full dashboard admin editable",
);

/** Whether a word describes some of a thing's records, as "open" and "archived" do. */
export function isAdjective(word: string): boolean {
  return adjectives.has(word) || /..ed$/.test(word);
}

/** Nouns that authors use for one another. */
export const nounSynonyms = [
  ["post", "article"],
  ["todo", "task"],
  ["image", "picture", "photo"],
  ["booking", "reservation"],
  ["message", "msg"],
  ["movie", "film"],
  ["song", "track"],
  ["folder", "directory"],
  ["company", "organization", "organisation"],
];

/** Last words of a field that points at a record. */
export const idWords = wordList("id ids guid uuid key ref");

/** The fields that identify a record that has no id, the likeliest first. */
export function naturalKeyNamesOf(noun: readonly string[]): string[] {
  const logins = isPersonNoun(noun) ? ["username", "login"] : [];
  return ["slug", "key", "code", "sku", "isbn", ...logins, "handle"];
}

/** The field that identifies a person who has no other key. */
export const emailKeyName = "email";

/** Last words of a field that numbers its record, as in `InvoiceNumber`. */
export const numberWords = wordList("number no nr num code key slug");

/** Fields that tell apart the records that belong to one parent. */
export const coordinates = wordList(
  "row column col index number no date day week month year x y line slot",
);

/** The fields that hold a record's main text, the likeliest first. */
export function titleNamesOf(noun: readonly string[]): string[] {
  const prefixed = ["name", "title"].map((name) => noun.join("") + name);
  return ["title", "name", ...prefixed, "text", "description", "content", "message", "label"];
}

/** The fields that hold what someone wrote. */
export const messageNames = ["text", "message", "body", "content"];

/** The fields by which someone signs in, the likeliest first. */
export const loginNames = [
  ...["username", "login", "email", "emailaddress", "mail", "handle", "nickname", "nick"],
  ...["name", "displayname", "fullname"],
];

/** What the people who sign in may be called, the likeliest first. */
export const userNouns = [
  ...["user", "account", "member", "profile", "customer", "player", "employee", "person"],
  ...["author", "student", "client"],
];

/** Whether a noun is one for people who may sign in, such as `team member`. */
export function isPersonNoun(noun: readonly string[]): boolean {
  return userNouns.includes(noun.at(-1) ?? "");
}

/** The parts that a person plays in a record, as in `OwnerId`. */
export const personRoles = wordList(
  "user owner author assignee creator sender recipient reporter manager reviewer approver by",
  "follower followee organizer organiser host",
);

/** The noun in a type's name: `blog post` for `BlogPostItem`, and `team` for `TeamForMenu`. */
export function nounOfType(name: string): string[] {
  const all = wordsOf(name).map(singular);
  const end = all.findIndex((word, index) => index > 0 && (word === "for" || word === "with"));
  const words = end < 0 ? all : all.slice(0, end);
  while (words.length > 1 && viewSuffixes.has(words.at(-1) ?? "")) words.pop();
  while (words.length > 1 && draftPrefixes.has(words[0])) words.shift();
  return words;
}

/** The noun in the name of an argument's type: `rule` for `CreateRuleRequest`. */
export function nounOfRequest(name: string): string[] {
  const words = nounOfType(name);
  while (words.length > 1 && requestWords.has(words.at(-1) ?? "")) words.pop();
  while (words.length > 1 && requestWords.has(words[0] ?? "")) words.shift();
  return nounOfType(words.join(" "));
}

/** The noun in an API's name: `person` for `IPersonsApi`. */
export function nounOfApi(name: string): string[] {
  const words = wordsOf(name).filter((word) => !/^(i|api|service|store|server|v|\d+)$/.test(word));
  return words.map(singular);
}

/** Whether a name is that of a token, which proves who is calling. */
export function isTokenName(words: readonly string[]): boolean {
  const name = words.join(" ");
  const isCursor = /\b(page|next|continuation|cursor)\b/.test(name);
  return !isCursor && /^(.* )?(token|jwt|auth|authorization|bearer|api key)$/.test(name);
}

/** Whether a name is that of a password. */
export function isPasswordName(words: readonly string[]): boolean {
  const isAbout = /^(has|is|must|needs|requires?)$/.test(words[0] ?? "");
  return (
    !isAbout &&
    /(password|passwd|pwd|passphrase)(confirm\w*|repeat|again|\d)?$|^pass$/.test(words.join(""))
  );
}

import { singular, synonyms, wordsOf } from "../model/words.js";

/** What a method's name says that it does. */
export type Verb = "read" | "search" | "count" | "create" | "update" | "save" | "toggle" | "delete";

/** A method's name, taken apart: `getOrdersByCustomer` reads `order` by `customer`. */
export interface Intent {
  readonly verb: Verb;
  /** The words that name what is acted on, each in the singular. */
  readonly subject: readonly string[];
  /** The words after "by", "for" and the like. */
  readonly by: readonly string[];
  readonly speaksOfPages: boolean;
}

const verbs = synonyms<Verb>({
  "get list fetch load find read retrieve index show lookup browse init": "read",
  "search filter filtered query": "search",
  "count total": "count",
  "add create insert new post": "create",
  "update edit modify change put patch rename set": "update",
  "save upsert store": "save",
  toggle: "toggle",
  "delete remove destroy": "delete",
});

const fillers = /^(all|try|async|new|one|single|the|a|list|details?|changes|existing)$/;
const pageWords = /^(pages?|paged|paginated)$/;
const prepositions = /^(by|for|of|with|in)$/;

function splitVerb(words: string[]): [Verb, string[]] {
  const [first = "", second] = words;
  const last = words.at(-1) ?? "";
  const leading =
    first === "post" && (second === "by" || last === "count") ? undefined : verbs.get(first);
  const rest = leading ? words.slice(1) : words;
  if (leading && leading !== "read") return [leading, rest];

  if (rest[0] === "number" && rest[1] === "of") return ["count", rest.slice(2)];
  if (rest.includes("count")) return ["count", rest.filter((word) => word !== "count")];
  if (!leading && last === "search") return ["search", rest.slice(0, -1)];
  // A name with no verb, such as `allStudents`, reads. Any other verb stays in the subject,
  // where it keeps the name from matching a collection.
  return ["read", rest];
}

/** Reads a method's name. */
export function intentOf(name: string): Intent {
  const words = wordsOf(name);
  const [verb, rest] = splitVerb(words[0] === "try" ? words.slice(1) : words);
  const kept = rest.filter((word) => !fillers.test(word));
  const split = kept.findIndex((word) => prepositions.test(word));
  const [subject, by] = split < 0 ? [kept, []] : [kept.slice(0, split), kept.slice(split + 1)];
  // In `getPageOfTodos` the subject comes after the preposition.
  const isSwapped =
    subject.length === 1 &&
    pageWords.test(subject[0] as string) &&
    by.length > 0 &&
    kept[split] === "of";
  const withoutPages = (list: string[]): string[] => list.filter((word) => !pageWords.test(word));
  return {
    verb,
    subject: withoutPages(isSwapped ? by : subject).map(singular),
    by: isSwapped ? [] : withoutPages(by),
    speaksOfPages: kept.some((word) => pageWords.test(word)),
  };
}

const typeSuffixes =
  /^(dto|model|view|vm|info|item|list|summary|detail|data|record|response|entity|row)$/;

/** The noun in a type's name: `blog post` for `BlogPostItem`. */
export function nounOfType(name: string): string[] {
  const words = wordsOf(name).map(singular);
  while (words.length > 1 && typeSuffixes.test(words.at(-1) as string)) words.pop();
  return words;
}

/** The noun in an API's name: `person` for `IPersonsApi`. */
export function nounOfApi(name: string): string[] {
  const words = wordsOf(name).filter((word) => !/^(i|api|service|store|server|v|\d+)$/.test(word));
  return words.map(singular);
}

/** Whether a subject names a noun, in full or by its last words. */
export function isNamed(noun: readonly string[], subject: readonly string[]): boolean {
  if (subject.length === 0) return false;
  const wanted = nounOfType(subject.join(" ")).join("");
  return noun.some((_, start) => noun.slice(start).join("") === wanted);
}

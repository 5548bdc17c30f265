import { splitPath, type HttpRoute } from "@aesop/sdk/internal";
import { singular } from "../../language/inflection.js";
import {
  fillers,
  manners,
  nounLikeVerbs,
  prepositions,
  splitVerbs,
  sureVerbs,
  verbs,
  type Verb,
} from "../../language/verbs.js";
import { wordsOf } from "../../language/words.js";

/** A method's name, or a route's verb and path, taken apart. */
export interface Intent {
  /** Absent if the name has no verb that is known. */
  readonly verb?: Verb;
  /** The known verb as it is written, or else the word that may be an unknown one. */
  readonly verbWord: string;
  /** All words but a known verb. */
  readonly words: readonly string[];
  /** The words that name what is acted on, each in the singular. */
  readonly subject: readonly string[];
  /** The words after "by", "for" and the like. */
  readonly by: readonly string[];
  /** The word before them. */
  readonly preposition?: string;
}

function withVerbsJoined(words: readonly string[]): string[] {
  return words.flatMap((word, index) => {
    if (splitVerbs.has(`${words[index - 1]}${word}`)) return [];
    const pair = `${word}${words[index + 1]}`;
    return splitVerbs.has(pair) ? pair : word;
  });
}

function verbPosition(words: readonly string[]): number {
  const end = words.findIndex((word) => prepositions.has(word));
  const head = end < 0 ? words : words.slice(0, end);
  const first = head.findIndex((word) => word !== "try" && !manners.has(word));
  const leading = head[first] ?? "";
  if (verbs.has(leading) && !nounLikeVerbs.has(leading)) return first;

  const sure = head.findIndex((word) => sureVerbs.has(word));
  if (sure >= 0 && verbs.get(leading) !== "inspect") return sure;
  const last = head.at(-1) ?? "";
  const isNoun = words[first + 1] === "by" && verbs.get(leading) === "add";
  if (verbs.has(leading) && !isNoun && last !== "count") return first;
  const isLastVerb = /^(list|search|count)$/.test(last) || !nounLikeVerbs.has(last);
  return verbs.has(last) && isLastVerb && head.length > 1 ? head.length - 1 : -1;
}

function describe(verb: Verb | undefined, verbWord: string, words: readonly string[]): Intent {
  // In `getPageOfTodos` the subject comes after the preposition.
  const kept = words.filter(
    (word, index) => !(word === "of" && /^(page|list|number)$/.test(words[index - 1] ?? "")),
  );
  const split = kept.findIndex((word) => prepositions.has(word));
  const [before, after] = split < 0 ? [kept, []] : [kept.slice(0, split), kept.slice(split + 1)];
  const meaningful = before.filter((word) => !fillers.has(word) || /^(item|data)s?$/.test(word));
  return {
    verb,
    verbWord,
    words: kept,
    subject: meaningful.map(singular),
    by: after,
    preposition: kept[split],
  };
}

/** Reads a method's name, whatever the order of its words. */
export function intentOf(name: string): Intent {
  const words = withVerbsJoined(wordsOf(name));
  const position = verbPosition(words);
  const verbWord = words[position];
  if (verbWord === undefined) {
    if (words[0] === "by" || words[0] === "for") return describe("read", "get", words);
    const unknown = words.find((word) => !fillers.has(word) && !manners.has(word));
    return describe(undefined, unknown ?? "", words);
  }
  return describe(
    verbs.get(verbWord),
    verbWord,
    words.filter((word, index) => index > position || (index < position && !manners.has(word))),
  );
}

const routeVerbs: Record<HttpRoute["method"], string> = {
  GET: "get",
  POST: "add",
  PUT: "put",
  PATCH: "patch",
  DELETE: "delete",
  HEAD: "get",
  OPTIONS: "get",
};

/** The fixed segments of a path, as words, without `api` and a version. */
function textsOf(path: string): string[][] {
  return splitPath(path).flatMap((segment) =>
    segment.param === undefined && !/^(api|rest|v\d+)?$/i.test(segment.text)
      ? [withVerbsJoined(wordsOf(segment.text))]
      : [],
  );
}

/** Reads a route. A last segment such as `archive` or `search` is the verb, else its method is. */
export function intentOfRoute({ method, path, resource }: HttpRoute): Intent {
  const texts = textsOf(path);
  const last = texts.at(-1) ?? [];
  const named = intentOf(last.join(" "));
  const endsInText = splitPath(path).at(-1)?.param === undefined;
  const isOfReading = named.verb === "search" || named.verb === "count" || named.verb === "ask";
  const isVerb =
    !resource &&
    named.verb !== undefined &&
    (routeVerbs[method] === "get"
      ? isOfReading || named.verb === "signOut"
      : method !== "DELETE" && (endsInText || !nounLikeVerbs.has(named.verbWord)));
  const verbWord = isVerb ? named.verbWord : routeVerbs[method];
  const own = isVerb ? named.words : last;
  const intent = describe(verbs.get(verbWord), verbWord, [...texts.slice(0, -1).flat(), ...own]);
  const subject = describe(undefined, "", own.length > 0 ? own : (texts.at(-2) ?? [])).subject;
  return { ...intent, subject };
}

import { splitPath, type HttpRoute } from "@aesop/sdk/internal";
import { byWords, plainCountWords } from "../../language/common.js";
import { singular } from "../../language/inflection.js";
import {
  closingVerbs,
  fillers,
  isOfAfterQuantity,
  isPathPrefix,
  keyPrepositions,
  mayPrecedeVerb,
  nounLikeVerbs,
  prepositions,
  routeVerbs,
  splitVerbs,
  subjectFillers,
  sureVerbs,
  verbModifiers,
  verbs,
  type Verb,
} from "../../language/verbs.js";
import { wordsOf } from "../../language/words.js";
import { RuleSet } from "../rules.js";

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

/** The words of a name before its first preposition. */
interface Head {
  readonly head: readonly string[];
  /** The first word that is not one such as "try", and its position. */
  readonly leading: string;
  readonly start: number;
  /** The word after the leading one, even if it is a preposition. */
  readonly next?: string;
}

/** Where a name has its verb. */
const verbPosition = new RuleSet<[Head], { at: number } | false>("verbPosition", {
  // A leading verb that is no noun: `deleteList`.
  leading: ({ leading, start }) =>
    verbs.has(leading) && !nounLikeVerbs.has(leading) && { at: start },
  // A sure verb anywhere, as in `postDelete`. But `previewDelete` deletes nothing.
  sure: ({ head, leading }) => {
    const at = head.findIndex((word) => sureVerbs.has(word));
    return at >= 0 && verbs.get(leading) !== "inspect" && { at };
  },
  // A leading verb that may be a noun: `postComment`. It is a noun in `postBySlug` and `postCount`.
  leadingNounLike: ({ head, leading, start, next }) => {
    const isLookedUp = verbs.get(leading) === "add" && byWords.has(next);
    return verbs.has(leading) && !isLookedUp && !plainCountWords.has(head.at(-1)) && { at: start };
  },
  // A verb after its noun: `cartClear`, `todoList`.
  last: ({ head }) => {
    const last = head.at(-1) ?? "";
    const isVerb = verbs.has(last) && (closingVerbs.has(last) || !nounLikeVerbs.has(last));
    return isVerb && head.length > 1 && { at: head.length - 1 };
  },
});

function headOf(words: readonly string[]): Head {
  const end = words.findIndex((word) => prepositions.has(word));
  const head = end < 0 ? words : words.slice(0, end);
  const start = head.findIndex((word) => !mayPrecedeVerb(word));
  return { head, leading: head[start] ?? "", start, next: words[start + 1] };
}

function describe(verb: Verb | undefined, verbWord: string, words: readonly string[]): Intent {
  const kept = words.filter((word, index) => !isOfAfterQuantity(word, words[index - 1]));
  const split = kept.findIndex((word) => prepositions.has(word));
  const [before, after] = split < 0 ? [kept, []] : [kept.slice(0, split), kept.slice(split + 1)];
  const meaningful = before.filter((word) => !fillers.has(word) || subjectFillers.has(word));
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
  const position = verbPosition.first(headOf(words))?.at ?? -1;
  const verbWord = words[position];
  if (verbWord === undefined) {
    if (keyPrepositions.has(words[0])) return describe("read", routeVerbs.GET, words);
    const unknown = words.find((word) => !fillers.has(word) && !verbModifiers.has(word));
    return describe(undefined, unknown ?? "", words);
  }
  return describe(
    verbs.get(verbWord),
    verbWord,
    words.filter(
      (word, index) => index > position || (index < position && !verbModifiers.has(word)),
    ),
  );
}

/** The fixed segments of a path, as words, without `api` and a version. */
function textsOf(path: string): string[][] {
  return splitPath(path).flatMap((segment) =>
    segment.param === undefined && !isPathPrefix(segment.text)
      ? [withVerbsJoined(wordsOf(segment.text))]
      : [],
  );
}

const isGet = ({ method }: HttpRoute): boolean => routeVerbs[method] === routeVerbs.GET;
const isCommand = (route: HttpRoute): boolean => !isGet(route) && route.method !== "DELETE";

/** Whether the verb in a route's last fixed segment counts in place of its HTTP method. */
const isVerbOfRoute = new RuleSet<[HttpRoute, Intent], boolean>("verbInPath", {
  // A GET may be a special read: `GET /todos/search`.
  reading: (route, { verb }) =>
    isGet(route) && (verb === "search" || verb === "count" || verb === "ask"),
  // A link may sign out: `GET /logout`.
  signOut: (route, { verb }) => isGet(route) && verb === "signOut",
  // A write's path ends in its verb: `POST /orders/{id}/cancel`.
  atEnd: (route) => isCommand(route) && splitPath(route.path).at(-1)?.param === undefined,
  // Before a parameter it must be no noun: `POST /orders/cancel/{id}`, but not `PUT /post/{id}`.
  beforeParameter: (route, { verbWord }) => isCommand(route) && !nounLikeVerbs.has(verbWord),
});

/** Reads a route. A last segment such as `cancel` or `search` is the verb, else its method is. */
export function intentOfRoute(route: HttpRoute): Intent {
  const texts = textsOf(route.path);
  const last = texts.at(-1) ?? [];
  const named = intentOf(last.join(" "));
  const isVerb = !route.resource && named.verb !== undefined && isVerbOfRoute.some(route, named);
  const verbWord = isVerb ? named.verbWord : routeVerbs[route.method];
  const nouns = isVerb ? named.words : last;
  const intent = describe(verbs.get(verbWord), verbWord, [...texts.slice(0, -1).flat(), ...nouns]);
  const { subject } = describe(undefined, "", nouns.length > 0 ? nouns : (texts.at(-2) ?? []));
  return { ...intent, subject };
}

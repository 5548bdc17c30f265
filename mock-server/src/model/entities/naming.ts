// How surely the words of a name stand for an entity or a field.
import { stem } from "../../language/inflection.js";
import { wordList } from "../../language/word-list.js";
import { findRun } from "../../language/words.js";
import type { Field } from "../../schema/fields.js";
import { memoizeByWords } from "../../schema/memoize.js";
import { lineageOf, type Entity } from "./entity.js";

/** Some words of a name that stand for something, and how surely. */
export interface NameMatch {
  readonly words: readonly string[];
  readonly strength: number;
}

/** The words that name an entity: in full, or by the end of its noun. */
export const matchEntityName: (entity: Entity, words: readonly string[]) => NameMatch | undefined =
  memoizeByWords(({ nouns, storage }: Entity, words): NameMatch | undefined => {
    let best: NameMatch | undefined;
    const consider = (noun: readonly string[], strength: number): void => {
      const run = noun.length > 0 ? findRun(words, noun) : undefined;
      if (run && strength > (best?.strength ?? 0)) best = { words: run, strength };
    };
    for (const noun of nouns) {
      consider(noun, 3 + noun.length / 10);
      if (/^(status|state|stat)$/.test(noun.at(-1) ?? "")) consider(noun.slice(0, -1), 2.5);
      for (let start = 1; start < noun.length; start++) consider(noun.slice(start), 2 - start / 10);
    }
    // In `deleteDepositRequest`, "deposit" is part of the parent's name, and not its child's.
    const outer =
      storage.kind === "list" && best ? matchEntityName(storage.parent, words) : undefined;
    const isOuters =
      outer &&
      outer.words.length > (best?.words.length ?? 0) &&
      best?.words.every(
        (word) => outer.words.includes(word) && words.indexOf(word) === words.lastIndexOf(word),
      );
    return isOuters ? undefined : best;
  });

/** The words that name an entity and those that hold it. */
export function lineageWords(entity: Entity, words: readonly string[]): string[] {
  return lineageOf(entity).flatMap((each) => matchEntityName(each, words)?.words ?? []);
}

const vagueInField = wordList(
  "is has id ids by at on of to with in ref url uri path list set slug slugs value",
);

/** The words that name a field: all of its own, or at least its last, as `grade` does `OverallGrade`. */
export const matchFieldName = memoizeByWords((field: Field, words): NameMatch | undefined => {
  const telling = field.nameWords.filter((word) => !vagueInField.has(word));
  const own = telling.length > 0 ? telling : field.nameWords;
  const find = (wanted: string): string | undefined =>
    words.find((word) => stem(word) === stem(wanted));
  const explained = field.pathWords.flatMap((word) => find(word) ?? []);
  const run = findRun(words, field.nameWords);
  const head = own.findLast((word) => word !== "count" || own.length === 1) ?? "";
  const depth = (field.path.length - 1) / 5;
  if (run ?? own.every((word) => find(word) ?? (word === "count" && own.length > 1)))
    return { words: [...explained, ...(run ?? [])], strength: 2 + own.length / 5 - depth };
  return (find(head) ?? find(own.at(-1) ?? ""))
    ? { words: explained, strength: 1 + explained.length / 5 - depth }
    : undefined;
});

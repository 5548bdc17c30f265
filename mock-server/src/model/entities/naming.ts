// How surely the words of a name stand for an entity or a field.
import { plainCountWords } from "../../language/common.js";
import { stem } from "../../language/inflection.js";
import { fieldFillers, statusSuffixes } from "../../language/name-parts.js";
import { findRun } from "../../language/words.js";
import type { Field } from "../../schema/fields.js";
import { memoizeByWords } from "../../schema/memoize.js";
import { RuleSet } from "../rules.js";
import { lineageOf, type Entity } from "./entity.js";

/** Some words of a name that stand for something, and how surely. */
export interface NameMatch {
  readonly words: readonly string[];
  /** A weight in rankings. To learn what kind of match it is, compare it with the constants below. */
  readonly strength: number;
}

/** The least strength of a match of an entity's whole noun. */
export const wholeNounStrength = 3;
/** The strength of a noun without its last word "status". Below it, only a noun's end has matched. */
export const nounWithoutStatusStrength = 2.5;
const endOfNounStrength = 2;
/** The least strength of a match that is as good as a field's whole name. */
export const wholeFieldThreshold = 1.9;
/** The strength from which a match of only a field's last word starts. */
export const partOfFieldStrength = 1;
const wholeFieldStrength = 2;

type Words = readonly string[];

function matchRun(words: Words, noun: Words, strength: number): NameMatch | undefined {
  const run = findRun(words, noun);
  return run && { words: run, strength };
}

const nounMatches = new RuleSet<[words: Words, noun: Words], NameMatch | undefined>(
  "nameOfEntity",
  {
    // The whole noun, and a longer one is surer: `addBlogPost` for `BlogPost`.
    whole: (words, noun) => matchRun(words, noun, wholeNounStrength + noun.length / 10),
    // The noun without a last "status": `pausePrinter` for `PrinterStatus`.
    withoutStatus: (words, noun) =>
      statusSuffixes.has(noun.at(-1))
        ? matchRun(words, noun.slice(0, -1), nounWithoutStatusStrength)
        : undefined,
    // The noun's end, and the less is left out the surer: `addPost` for `BlogPost`.
    ending: (words, noun) =>
      noun
        .map(
          (_, start) =>
            start > 0 && matchRun(words, noun.slice(start), endOfNounStrength - start / 10),
        )
        .find((match) => !!match),
  },
);

/** The words that name an entity: in full, or by the end of its noun. */
export const matchEntityName: (entity: Entity, words: Words) => NameMatch | undefined =
  memoizeByWords(({ nouns, storage }: Entity, words): NameMatch | undefined => {
    const [best] = nouns
      .flatMap((noun) => nounMatches.first(words, noun) ?? [])
      .sort((left, right) => right.strength - left.strength);
    if (!best || storage.kind !== "list") return best;
    // A word within the parent's longer name does not name the child: "deposit" in `deleteDepositRequest`.
    const parentWords = matchEntityName(storage.parent, words)?.words ?? [];
    const isParents = (word: string): boolean =>
      parentWords.includes(word) && words.indexOf(word) === words.lastIndexOf(word);
    return parentWords.length > best.words.length && best.words.every(isParents) ? undefined : best;
  });

/** The words that name an entity and those that hold it. */
export function entityAndParentWords(entity: Entity, words: Words): string[] {
  return lineageOf(entity).flatMap((each) => matchEntityName(each, words)?.words ?? []);
}

/** The words that name a field: all of its own, or at least its last, as `grade` does `OverallGrade`. */
export const matchFieldName = memoizeByWords((field: Field, words): NameMatch | undefined => {
  const meaningful = field.nameWords.filter((word) => !fieldFillers.has(word));
  const wanted = meaningful.length > 0 ? meaningful : field.nameWords;
  // "count" may be left out: `like` names `LikeCount`.
  const needed = wanted.filter((word) => !plainCountWords.has(word) || wanted.length === 1);
  const find = (sought = ""): string | undefined =>
    words.find((word) => stem(word) === stem(sought));
  const explained = field.pathWords.flatMap((word) => find(word) ?? []);
  const run = findRun(words, field.nameWords);
  // Each word of the field adds a fifth to the strength, and each level of nesting takes one off.
  const depth = (field.path.length - 1) / 5;
  if (run ?? needed.every((word) => find(word)))
    return {
      words: [...explained, ...(run ?? [])],
      strength: wholeFieldStrength + wanted.length / 5 - depth,
    };
  return (find(needed.at(-1)) ?? find(wanted.at(-1)))
    ? { words: explained, strength: partOfFieldStrength + explained.length / 5 - depth }
    : undefined;
});

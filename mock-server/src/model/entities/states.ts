import { lemma, stem } from "../../language/inflection.js";
import { synonyms, wordList } from "../../language/word-list.js";
import { wordsOf } from "../../language/words.js";
import { caseNamesOf, isBoolean, isDate, type Field } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import type { Entity } from "./entity.js";

/** A state that a record can be in: a flag, a union's case, or a date that is set once it is. */
export interface State {
  readonly field: Field;
  /** `true` for a flag or a date, else the name of a case. */
  readonly value: true | string;
  /** The words that name it. */
  readonly words: readonly string[];
}

/** A state that some words name, or whose opposite they name. */
export interface NamedState extends State {
  readonly isNegated: boolean;
  /** The words that it explains. */
  readonly explains: readonly string[];
}

const stateFillers = wordList("is has was at on date in by me as status state");
const opposites = synonyms({
  disable: "enable",
  "disabled inactive deactivate deactivated ban block suspend": "active",
  "enable enabled": "disabled",
  "reopen open": "closed",
  "restore restored": "archived",
  "show visible": "hidden",
  hide: "visible",
  resume: "paused",
  "incomplete pending outstanding undo": "done",
  "draft drafts": "published",
  "publish published": "draft",
});

/** Every state of an entity's records. */
export function statesOf({ fields }: Entity): State[] {
  const meaningful = (words: readonly string[]): string[] =>
    words.filter((word) => !stateFillers.has(word));
  return fields
    .filter(({ path }) => path.length === 1)
    .flatMap((field): State[] => {
      const isStamp = isDate(field) && isOptional(field.schema);
      if (isBoolean(field.schema) || isStamp)
        return [{ field, value: true, words: meaningful(field.nameWords) }];
      return caseNamesOf(field.schema).map((value) => ({
        field,
        value,
        words: meaningful(wordsOf(value)).filter((word) => !field.nameWords.includes(word)),
      }));
    })
    .filter(({ words }) => words.length > 0);
}

/** Whether a state takes a record out of ordinary view, as being a draft or archived does. */
export function isWithdrawal({ words }: State): boolean {
  return words.some((word) => /^(draft|archive|delete|trash|hidden|removed|spam)/.test(word));
}

/** The word whose opposite a word is, such as `archive` for `unarchive`. */
export function negatedBy(word: string): string[] {
  const plain = /^(?:un|dis|de|non|not)(.{3,})$/.exec(word)?.[1];
  const listed = opposites.get(word);
  return [
    plain,
    listed,
    listed === "active" ? "enabled" : undefined,
    listed === "archived" ? "deleted" : undefined,
  ].filter((each) => each !== undefined);
}

/** Whether a word names a state. To read is not to become a `Reader`. */
function isKin(word: string, state: string): boolean {
  return /(er|ee)$/.test(state) ? lemma(word) === lemma(state) : stem(word) === stem(state);
}

/** The states that some words name in full, or but for a last `enabled`; those that take most words first. */
export function namedStates(entity: Entity, words: readonly string[]): NamedState[] {
  const found = statesOf(entity).flatMap((state): NamedState[] => {
    const wanted =
      state.words.length > 1
        ? state.words.filter((word) => !/^(enabled|active)$/.test(word))
        : state.words;
    const direct = wanted.map((each) => words.find((word) => isKin(word, each)));
    const explains = wanted.map(
      (each, index) =>
        direct[index] ?? words.find((word) => negatedBy(word).some((plain) => isKin(plain, each))),
    );
    if (wanted.length === 0 || !explains.every((word) => word !== undefined)) return [];
    return [{ ...state, explains, isNegated: direct.includes(undefined) }];
  });
  const isPlain = (state: NamedState): boolean =>
    !state.isNegated ||
    !found.some(
      (other) =>
        !other.isNegated &&
        (other.field === state.field || other.explains.join() === state.explains.join()),
    );
  return found.filter(isPlain).sort((left, right) => right.explains.length - left.explains.length);
}

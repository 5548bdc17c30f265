import {
  namesState,
  oppositesOf,
  stateFillers,
  switchWords,
  withdrawnWords,
} from "../../language/states.js";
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

/** Every state of an entity's records. */
export function statesOf({ fields }: Entity): State[] {
  const meaningful = (words: readonly string[]): string[] =>
    words.filter((word) => !stateFillers.has(word));
  return fields
    .filter(({ path }) => path.length === 1)
    .flatMap((field): State[] => {
      const isOptionalDate = isDate(field) && isOptional(field.schema);
      if (isBoolean(field.schema) || isOptionalDate)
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
export function hidesRecord({ words }: State): boolean {
  return words.some((word) => withdrawnWords.has(word));
}

/** The states that some words name or negate in full; those that explain most words come first. */
export function namedStates(entity: Entity, words: readonly string[]): NamedState[] {
  const found = statesOf(entity).flatMap((state): NamedState[] => {
    const wanted = state.words.filter((word) => state.words.length === 1 || !switchWords.has(word));
    const direct = wanted.map((each) => words.find((word) => namesState(word, each)));
    const explains = wanted.map(
      (each, index) =>
        direct[index] ??
        words.find((word) => oppositesOf(word).some((plain) => namesState(plain, each))),
    );
    if (wanted.length === 0 || !explains.every((word) => word !== undefined)) return [];
    return [{ ...state, explains, isNegated: direct.includes(undefined) }];
  });
  // A state that is named beats one that is negated: "inactive" is `Inactive`, if there is one.
  const isBeaten = (state: NamedState): boolean =>
    state.isNegated &&
    found.some(
      (other) =>
        !other.isNegated &&
        (other.field === state.field || other.explains.join() === state.explains.join()),
    );
  return found
    .filter((state) => !isBeaten(state))
    .sort((left, right) => right.explains.length - left.explains.length);
}

import type { Entity } from "../../../model/entities/entity.js";
import { lineageWords } from "../../../model/entities/naming.js";
import { negatedBy, type NamedState } from "../../../model/entities/states.js";
import type { Argument } from "../../../model/methods/arguments.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { caseNamesOf, isBoolean } from "../../../schema/fields.js";
import type { Planning } from "../../arguments/naming.js";
import { constant, type Assignment, type Source } from "../../operation.js";

/** Some changes to a record, and how much of the method they account for. */
export interface Effect {
  readonly assignments: readonly Assignment[];
  readonly explains: readonly string[];
  readonly rest: readonly Argument[];
  /** How surely the name speaks of the fields that change; 0 if it does not. */
  readonly strength: number;
}

/** A picked record's entity, and what is left of the method to say what happens to it. */
export interface EffectContext {
  readonly planning: Planning;
  readonly entity: Entity;
  readonly args: readonly Argument[];
}

/** The words of the name that may speak of a field, and the verb where it says more than "change". */
export function wordsLeft({ planning, entity }: EffectContext, withVerb = true): string[] {
  const { words, verbWord } = planning.method.intent;
  const isBoxed = entity.storage.kind === "value" && entity.storage.isBoxed;
  const nouns = isBoxed ? [] : lineageWords(entity, words);
  const isTelling =
    withVerb &&
    !/^(create|add|update|set|save|delete|remove|put|patch|mark|toggle|change)$/.test(verbWord);
  const rest = words.filter((word, index) => !nouns.includes(word) || words.indexOf(word) < index);
  return isTelling ? [verbWord, ...rest] : rest;
}

/** Whether a method takes something away: by its verb, or by an "un" before it. */
export function isUndoing({ method }: Planning): boolean {
  return (
    hasVerb(method, "delete", "unlink", "clear") ||
    (hasVerb(method, undefined) && /^un/.test(method.intent.verbWord))
  );
}

/** Some words, each followed by the one that it undoes: `unlike`, then `like`. */
export const withPlainWords = (words: readonly string[]): string[] =>
  words.flatMap((word) => [word, ...negatedBy(word).slice(0, /^un/.test(word) ? 1 : 0)]);

/** Puts a record in a state, or takes it out. */
export function entering(
  { field, value }: Pick<NamedState, "field" | "value">,
  isOn: boolean,
): Assignment {
  const other = caseNamesOf(field.schema).find((name) => name !== value) ?? "";
  if (value !== true)
    return { field, mode: "set", source: { from: "case", name: isOn ? value : other } };
  const stamp: Source = isOn ? { from: "now" } : constant(null);
  return { field, mode: "set", source: isBoolean(field.schema) ? constant(isOn) : stamp };
}

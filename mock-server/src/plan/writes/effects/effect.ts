// What an effect is, and what the rules for effects share.
import { oppositesOf } from "../../../language/states.js";
import { hasUnPrefix, plainWriteVerbs } from "../../../language/write-verbs.js";
import { entityAndParentWords } from "../../../model/entities/naming.js";
import type { NamedState } from "../../../model/entities/states.js";
import type { Argument } from "../../../model/methods/arguments.js";
import type { Chosen } from "../../../model/rules.js";
import { caseNamesOf, isBoolean } from "../../../schema/fields.js";
import type { Assignment } from "../../operation/action.js";
import { constant, type Source } from "../../operation/selection.js";
import { verbIs, type WriteContext } from "../candidate.js";

/** What an update does to the record that it has found. */
export interface Effect extends Chosen {
  readonly assignments: readonly Assignment[];
  /** The words of the name that it accounts for. */
  readonly explains: readonly string[];
  /** The arguments that it has no use for. Each counts against the write. */
  readonly rest: readonly Argument[];
  /** Evidence from the name: about 2 if that has the field's whole name, and 0 if only the arguments ask for it. */
  readonly strength: number;
}

/** The words of the name beside the entity's noun, which may name a field. A verb such as "like" is one; "update" is not. */
export function wordsLeft({ planning, entity, verbWord }: WriteContext): string[] {
  const { words } = planning.method.intent;
  const isBoxed = entity.storage.kind === "value" && entity.storage.isBoxed;
  const nouns = isBoxed ? [] : entityAndParentWords(entity, words);
  const rest = words.filter((word, index) => !nouns.includes(word) || words.indexOf(word) < index);
  return plainWriteVerbs.has(verbWord) ? rest : [verbWord, ...rest];
}

/** Whether a method takes something away: by its verb, or by an "un" before it. */
export function isUndoing(context: WriteContext): boolean {
  return (
    verbIs(context, "delete", "unlink", "clear") || (!context.verb && hasUnPrefix(context.verbWord))
  );
}

/** Some words, each followed by the one that it undoes: `unlike`, then `like`. */
export function withUndoneWords(words: readonly string[]): string[] {
  return words.flatMap((word) =>
    hasUnPrefix(word) ? [word, ...oppositesOf(word).slice(0, 1)] : word,
  );
}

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

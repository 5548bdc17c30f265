// A caller names the order of a list in text, so this much can only be read during the call.
import { ageOrderNames, descendingWords, sortFillers } from "../../language/sorting.js";
import { findRun, wordsOf } from "../../language/words.js";
import { fieldsOf, isDate, type Field } from "../../schema/fields.js";
import type { Entity } from "./entity.js";

/** Whether text such as `-price`, `DESC` or `Newest` asks for the greatest first. */
export function isDescending(text: string): boolean {
  return text.startsWith("-") || descendingWords.isIn(wordsOf(text));
}

/** The field that text such as `title`, `-price`, `NameDesc` or `Newest` sorts by. */
export function sortFieldOf({ schema }: Entity, text: string): Field | undefined {
  const words = wordsOf(text).filter((word) => !sortFillers.has(word));
  const name = words.join("");
  const fields = fieldsOf(schema);
  const isNearest = ageOrderNames.isName(words)
    ? isDate
    : ({ pathWords }: Field) => findRun(pathWords, words);
  return (
    fields.find(({ pathWords }) => pathWords.join("") === name) ??
    fields.find(({ nameWords }) => nameWords.join("") === name) ??
    fields.find(isNearest)
  );
}

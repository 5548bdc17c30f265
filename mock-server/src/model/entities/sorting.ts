// A caller names the order of a list in text, so this much can only be read during the call.
import { isDigits } from "../../language/fake/names.js";
import { isJustId } from "../../language/ids.js";
import { ageOrderNames, descendingWords, sortFillers } from "../../language/sorting.js";
import { findRun, wordsOf } from "../../language/words.js";
import { fieldsOf, isDate, type Field } from "../../schema/fields.js";
import { soleKey, type Entity } from "./entity.js";

/** Whether text such as `-price`, `DESC` or `Newest` asks for the greatest first. */
export function isDescending(text: string): boolean {
  return text.startsWith("-") || descendingWords.isIn(wordsOf(text));
}

/** The field that text such as `title`, `-price`, `NameDesc` or `Newest` sorts by. */
export function sortFieldOf(entity: Entity, text: string): Field | undefined {
  const words = wordsOf(text).filter((word) => !sortFillers.has(word));
  if (words.every(isDigits)) return undefined;
  const name = words.join("");
  const fields = fieldsOf(entity.schema);
  const exact =
    fields.find(({ pathWords }) => pathWords.join("") === name) ??
    fields.find(({ nameWords }) => nameWords.join("") === name);
  if (exact) return exact;
  if (ageOrderNames.isName(words)) return fields.find(isDate);
  if (isJustId(words) && soleKey(entity)) return soleKey(entity);
  // The text may be some words of a field's name, or else a part of one word: `birth` for `Birthdate`.
  return (
    fields.find(({ pathWords }) => findRun(pathWords, words)) ??
    fields.find(({ pathWords }) => pathWords.join("").includes(name))
  );
}

// The names of what a call carries beside its data, and of the types that wrap the data.
import { wordList } from "./word-list.js";

/** The fields that hold the real request in a wrapper. All but "body" may be ordinary text too. */
export const bodyNames = wordList(
  "body payload data content value request args arg input query params",
);

/** Whether a name is just "body". */
export function isJustBody(words: readonly string[]): boolean {
  return words.join() === "body";
}

/** The names of values that are about the call, and about no record. */
export const contextNames = wordList(
  "lang language culture locale revision etag connectionid correlationid requestid traceid",
  "idempotencykey",
);

/** The last words of a number that picks out a record, and so is no revision. */
export const identifierEndings = wordList("id key ref code number no nr index position");

/** The last words of the fields that a caller usually asks by. */
export const askedByEndings = wordList(
  "id key code name slug symbol city location title query term page number date day year version",
);

const wrapperEndings = wordList("request envelope authenticated authorized authorised");
const secureWords = wordList("secure secured");

/** Whether a type is named as a wrapper for any request, as `SecureRequest` is. */
export function isRequestWrapperName(words: readonly string[]): boolean {
  return wrapperEndings.ends(words) || secureWords.isIn(words);
}

const constraintWords = wordList("nonempty notempty positive nonnegative valid validated");

/** Whether a type's name tells only of a constraint, as `NonEmptyText` and `String50` do. */
export function isConstraintName(words: readonly string[]): boolean {
  return constraintWords.starts(words) || words.findLast((word) => !/^\d/.test(word)) === "string";
}

/** What a request may call a record's case: `OwnerId of Guid` stands for `Owner of Owner`. */
export function caseSpellingsOf(name: string): string[] {
  return [name, `${name}Id`];
}

// The words of method and argument names that say which records a call is for.
import { fillers, prepositions, verbModifiers } from "./verbs.js";
import { synonyms, wordForms, wordList } from "./word-list.js";

/** Words of a method that searches. */
export const searchingWords = wordForms("search filter matching");
/** A word that adds nothing to the name of a filter, as in `statusFilter`. */
export const filterWords = wordList("filter");

/** A word that asks for a few records in any order. */
export const randomWords = wordList("random");
/** A word for the past records of something, as in `getPriceHistory`. */
export const historyWords = wordList("history");
/** A word that is more often about the answer than about an entity such as `TodoList`. */
export const listNouns = wordList("list");
/** Words of a flag that lets records in, as `includeArchived` does. */
export const includeWords = wordList("include show with");
/** Words of a flag that keeps records out, as `hideDone` does. */
export const excludeWords = wordList("exclude hide");

/** Words of a method whose text arguments are dates. */
export const periodWords = wordForms("date datetime daterange day range period between");
/** Words of a method whose two numbers are the ends of a range. */
export const rangeWords = wordList("range between");
/** Words of a method whose one date is an end of a range. */
export const openRangeWords = wordList("since after from before until");

/** Words of a method whose number is a year. */
export const yearWords = wordList("year years yearly");
/** The names of an argument that asks for one day. */
export const dayNames = wordList("date day");
/** How a whole number of this name is compared with a date. */
export const calendarTests = synonyms({ year: "inYear", month: "inMonth" });
/** Words that any date may have in its name. */
export const genericDateWords = wordList("date time at");
/** Words of a date that does not say when its record took place. */
export const secondaryDateWords = wordForms(
  "update lastupdate modify lastmodified modification birth birthday birthdate born",
  "expire expiry expiration end enddate due duedate overdue",
);

/** First words that a request adds to a field's name, as in `NewName`. */
export const requestPrefixes = wordList("new is update updated");

/** The name of a list of an entity's own keys. */
export const idListNames = wordList("ids");
/** Last words of a path's parameter that stands for a key of any name. */
export const keyParameterWords = wordList("id key");
/** Last words of a field that holds a generated id. */
export const generatedIdWords = wordList("id guid uuid");
/** Last words of a child's key that is unique even without its parent's. */
export const uniqueKeyWords = wordList("id guid uuid path slug");
/** A word for a title as it is spelled in an address. */
export const slugWords = wordList("slug");
/** Fields that tell apart records that have no key, as a title does. */
export const addressNames = wordList("url uri link path email");

/** Whether a word of a method's name needs no explaining. */
export function isIdleWord(word: string): boolean {
  const isListed = fillers.has(word) || prepositions.has(word) || verbModifiers.has(word);
  return isListed || word === "my" || /^\d+$/.test(word);
}

// The names in results: of methods that give them, of errors, of tokens, and of the status of a task.
import { wordForms, wordList } from "./word-list.js";

/** Verbs that say nothing of what a method gives, as in `tryGetCity`. */
export const fetchingVerbs = wordList("get fetch load try");

/** The names of a getter whose number starts at 0. */
export const counterNames = wordList(
  "count counter value getcount getcounter getvalue currentcount currentcounter currentvalue",
);

/** Words of an error's field that gives the reason. */
export const reasonWords = wordForms("message errormessage reason detail error description");

/** Words of an error's field that repeats the HTTP status. */
export const statusCodeWords = wordList("status code statuscode errorcode");

/** First words of a code that is 0 when all went well. */
export const errorCodeStarts = wordList("error");

/** The names of a case such as `Failed of string`, which can tell of any failure. */
export const anyFailureNames = wordList("fail failed failure error");

/** Words of the field that holds a refresh token. */
export const refreshWords = wordList("refresh");

/** Words of a field that holds an email address. */
export const emailWords = wordList("email emails mail emailaddress");

/** The names under which a user is shown. */
export const displayNames = wordList("name displayname fullname");

/** Words of a status's field that is filled only if the work fails. */
export const taskErrorWords = wordForms("error errormessage fail failure");

/** Words of a status's field that is filled once the work is done. */
export const taskResultWords = wordForms("result output url finish complete completion end");

/** The words before the figure in the name of a paging header, as in `X-Pagination-Total`. */
export const headerPrefixes = wordList("x pagination paging");

/** Words of a number that may tell how many items a list has. */
export const totalWords = wordList("total count");

/** Words of a number that is about pages, and not about items. */
export const pageWords = wordList("page pages");

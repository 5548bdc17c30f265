// The words that say what a number measures, and how it relates to the numbers beside it.
import { synonyms, wordList } from "../word-list.js";
import { isParticiple } from "./names.js";

/** Where a number lies among others of its name. */
export const level = { low: 0, middle: 1, high: 2 } as const;

/** The words that give a number its level, as in `MinPrice`. */
export const levels = synonyms<number>({
  "min minimum bottom soft low lower lowest least from start starting first worst": level.low,
  "average avg mean median current default typical": level.middle,
  "max maximum top hard high higher upper highest most to end last best peak": level.high,
});

/** The level that a name gives its number, if any. */
export function levelOf(words: readonly string[]): number | undefined {
  return words.map((word) => levels.get(word)).find((each) => each !== undefined);
}

/** Words that may follow the head of a number's name, and words that make up no head at all. */
export const trailingWords = wordList("total value kg km cm c");
export const bareNumberWords = wordList("value estimate estimated measured");

export const countPrefixes = wordList("num nb n");
export const numberingWords = wordList("number no nr num");

/** Words that do not say what is counted, or which length of time is meant. */
export const countFillers = wordList("count number num of amount played");
export const durationFillers = wordList("in of number num count");

/** Words for a length of time that depends on what the record is about, and two that may be. */
export const durationWords = wordList("duration runtime elapsed playtime watchtime timespent span");
export const timeWords = wordList("time");
export const lengthWords = wordList("length");

/** Words for a record's place in its list. */
export const placeWords = wordList(
  "index idx position order sortorder sort sequence seq ordinal rank ranking placement place step",
  "number no nr num row column col episode chapter turn",
);

/** Things whose numbers run on from some high one, as in `InvoiceNumber`. */
export const filedThings = wordList(
  "invoice order ticket account customer receipt booking contract reference serial request case",
  "member employee document policy batch transaction registration id",
);

/** The numbers of a bill. */
export const plainPriceWords = wordList("price");
export const netFields = wordList("subtotal net nettotal netamount");
export const taxFields = wordList("tax vat taxamount vatamount");
export const taxRateFields = wordList(
  "taxrate taxpercent taxpercentage vatrate vatpercent vatpercentage",
);

export const balanceWords = wordList("balance");
export const billPartFields = wordList("balance deposit");

const wholeWords = wordList("total capacity limit quota target goal budget all overall");

/** Whether a word makes a number the whole of which others are parts. */
export function isWholeWord(word: string): boolean {
  return wholeWords.has(word) || levels.get(word) === level.high;
}

/** Words for the part that the other parts leave. */
export const remainderWords = wordList(
  "remaining left free available outstanding inactive incorrect wrong failed failure losses lost",
  "pending open due invalid offline",
);

const partWords = wordList(
  "done active correct current read sold paid spent won wins draws success successful valid taken",
  "online unread new sale",
);
const participlesOfWholes = wordList("estimated expected played");

/** Whether a word makes a number a part of another, as most participles do: `Passed`. */
export function isPartWord(word: string): boolean {
  const isOutcome = isParticiple(word) && !participlesOfWholes.has(word);
  return isOutcome || partWords.has(word) || remainderWords.has(word);
}

/** Words for a part that counts from 1, as `CurrentPage` does. */
export const pageNumberNames = wordList("page");

/** What fills a place, and how many fit in it. */
export const occupantNouns = wordList(
  "attendee participant guest member student booking player occupancy enrollment",
);
export const capacityWords = wordList("capacity");

/** Words for a share, those for one from 0 to 1, and those that may go with either. */
export const shareWords = wordList("percent percentage pct progress ratio rate");
export const fractionWords = wordList("ratio rate");
export const shareQualifiers = wordList(
  "complete completed completion completeness success usage done",
);

// The words of figures: counts, sums, groupings, and what stands beside a page.
import { synonyms, wordForms, wordList } from "./word-list.js";

/** Words that say how numbers are combined. */
export const measures = synonyms<"average" | "min" | "max" | "sum">({
  "average avg mean": "average",
  "min minimum lowest cheapest": "min",
  "max maximum highest": "max",
  sum: "sum",
});

/** Words that ask how many; the surest of them; and the one that may as well ask for a sum. */
export const countWords = wordList("count counts number num no total totals size overall");

/** Words of a method's name that ask for a figure, and say nothing of what it is about. */
export const bareFigureWords = wordList("total average avg sum number min max count");

/** Words for money, in the singular, and those that make a figure by themselves. */
export const moneyWords = wordList(
  "revenue sale turnover income spent spend value amount worth earning",
);
export const revenueWords = wordList("revenue");

/** Fields that hold what a whole record is worth. */
export const worthWords = wordForms("total subtotal grandtotal amount");

/** Names of a record of figures, and of a grouping. */
export const summaryWords = wordList(
  "stat stats statistic statistics summary total totals dashboard overview metric metrics",
  "count counts report analytics kpi kpis",
);
export const groupingWords = wordList(
  "distribution breakdown histogram stats statistics summary monthly",
);

/** Words that come before what a grouping is by. */
export const groupByWords = wordList("by per");

/** Periods: those that a number may stand for, and those by which dates are grouped. */
export const periodNames = wordList("year month week day");
export const monthWords = wordList("month months monthly monthname");
export const dailyWords = wordList("day daily date");

const rateWords = wordForms("rating score highscore percent percentage percentile rate bitrate");
const rateEndings = wordList("age average coverage");

/** Whether a number is one that makes no sense summed, as `Rating` and `Age` are. */
export function isRateName(words: readonly string[]): boolean {
  return rateWords.isIn(words) || rateEndings.ends(words);
}

/** Words of a number that show that the list beside it is a page. */
export const pageNumberWords = wordList(
  "page pages pagesize perpage pagenumber pageno pagenum pageindex pagecount totalpages currentpage",
);

/** Names of a link to another page. */
export const pageLinks = synonyms({
  "nexturl nextlink nexthref nextpageurl nextpagelink nextpagehref": "nextLink",
  "prevurl prevlink prevhref prevpageurl prevpagelink prevpagehref": "previousLink",
  "previousurl previouslink previoushref previouspageurl previouspagelink previouspagehref":
    "previousLink",
});

/** Names that are of such a link only if their type is a URL. */
export const adjacentPages = synonyms({
  "next nextpage": "nextLink",
  "prev previous prevpage previouspage": "previousLink",
});

/** The name of an item's own place in a list. */
export const itemCursorNames = wordList("cursor");

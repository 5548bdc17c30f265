// What the arguments and results of lists are called.
import { synonyms, wordList } from "./word-list.js";

/** The parts that whole numbers play. */
export const numberRoles = synonyms<ListRole>({
  "offset skip start startindex startat": "offset",
  "limit take size pagesize perpage count n top max maxresults itemsperpage first maxitems pagelimit":
    "limit",
  "page pagenumber pageno pagenum currentpage": "page",
  pageindex: "pageIndex",
});

/** The parts that flags play. */
export const flagRoles = synonyms<ListRole>({
  "descending desc isdescending sortdescending sortdesc reverse": "descending",
  "ascending asc isascending sortascending sortasc": "ascending",
});

/** The parts that text and unions play. */
export const nameRoles = synonyms<ListRole>({
  "sort sortby orderby sortfield sortcolumn sortkey sorting ordering": "sort",
  "direction order sortorder sortdirection sortdir orderdirection": "direction",
});

/** The parts that a value of any type can play. */
export const cursorRoles = synonyms<ListRole>({
  "cursor after afterid startingafter startafter lastid pagetoken nexttoken continuationtoken sinceid":
    "after",
  "before beforeid endingbefore": "before",
});

/** The names of text to search for. */
export const searchName =
  /^(q|query|search|term|text|keywords?|filter|phrase|(search|filter|query)(term|text|query|string|phrase|value))$/;

/** The words that make an argument one end of a range. */
export const boundWords = synonyms<Test>({
  "from start since min minimum begin after earliest gte": "atLeast",
  "to end until till max maximum latest lte": "atMost",
  "before below lt": "below",
});

/** Words that ask for the last records, and those that ask for the highest or the next. */
export const recentWords = wordList("recent recently latest last newest history new");
/** Words that put the greatest records first. */
export const topWords = wordList("top best popular most highest trending biggest leaderboard");
/** Words that put the earliest records first. */
export const soonWords = wordList("upcoming next oldest earliest");

/** The fields by which records are ranked, the likeliest first. */
export const rankNames =
  /rating|score|points|wins|votes|likes|views|sales|sold|count|total|amount|price/;

/** The fields that hold a record's place in its list. */
export const positionName =
  /^(position|order|sortorder|displayorder|ordinal|rank|priority|index|sequence)$/;

/** What the whole numbers beside a page say. */
export const pageCounts = synonyms<PageFigure>({
  "total count totalcount totalitems totalrecords totalresults totalrows itemcount totalmatches totalelements totalhits":
    "total",
  "page pagenumber pageindex currentpage pageno": "page",
  "pagesize size limit take perpage itemsperpage": "size",
  "offset skip": "offset",
  "pages totalpages pagecount lastpage numberofpages": "pages",
  "nextpage next": "nextPage",
  "previouspage prevpage": "previousPage",
  "nextoffset nextskip": "nextOffset",
  "numberofelements returned": "listed",
});

/** What the flags beside a page say. */
export const pageFlags = synonyms<PageFigure>({
  "hasmore hasnext hasnextpage more hasmoreitems": "hasMore",
  "hasprevious haspreviouspage hasprev": "hasPrevious",
});

/** The names of what leads to the next page. */
export const nextCursorName =
  /^(next|end)?(cursor|pagetoken|continuationtoken)$|^next(token|id|after)?$|^continuation$/;

/** The parts that arguments can play in a list, beside filtering it. */
export type ListRole =
  | "search"
  | "offset"
  | "limit"
  | "page"
  | "pageIndex"
  | "after"
  | "before"
  | "sort"
  | "descending"
  | "ascending"
  | "direction";

/** How a condition compares. `identifies` also takes a title, and `spells` a slug of one. */
export type Test =
  | "is"
  | "isNot"
  | "identifies"
  | "spells"
  | "has"
  | "atLeast"
  | "atMost"
  | "below"
  | "onDay"
  | "inYear"
  | "inMonth";

/** A figure about a page and the list that it is cut from. */
export type PageFigure =
  | "total"
  | "listed"
  | "page"
  | "size"
  | "offset"
  | "pages"
  | "nextPage"
  | "previousPage"
  | "nextOffset"
  | "nextCursor"
  | "nextLink"
  | "previousLink"
  | "hasMore"
  | "hasPrevious";

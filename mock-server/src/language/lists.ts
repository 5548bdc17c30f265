// What the arguments and results of lists are called.
import { synonyms, wordForms, wordList } from "./word-list.js";

/** The parts that whole numbers play. */
export const numberRoles = synonyms({
  "offset skip start startindex startat": "offset",
  "limit take size pagesize perpage count n top max maxresults itemsperpage first maxitems pagelimit":
    "limit",
  "page pagenumber pageno pagenum currentpage": "page",
  pageindex: "pageIndex",
});

/** The parts that flags play. */
export const flagRoles = synonyms({
  "descending desc isdescending sortdescending sortdesc reverse": "descending",
  "ascending asc isascending sortascending sortasc": "ascending",
});

/** The parts that text and unions play. */
export const nameRoles = synonyms({
  "sort sortby orderby sortfield sortcolumn sortkey sorting ordering": "sort",
  "direction order sortorder sortdirection sortdir orderdirection": "direction",
});

/** The parts that a value of any type can play. */
export const cursorRoles = synonyms({
  "cursor after afterid startingafter startafter lastid pagetoken nexttoken continuationtoken sinceid":
    "after",
  "before beforeid endingbefore": "before",
});

/** The names of text to search for. */
export const searchNames = wordList(
  "q query search term text keyword keywords filter phrase",
  ...["search", "filter", "query"].flatMap((first) =>
    ["term", "text", "query", "string", "phrase", "value"].map((last) => first + last),
  ),
);

/** The words that make an argument one end of a range. */
export const boundWords = synonyms({
  "from start since min minimum begin after earliest gte": "atLeast",
  "to end until till max maximum latest lte": "atMost",
  "before below lt": "below",
});

/** Words that put the latest records first. */
export const recentWords = wordList("recent recently latest last newest history new");
/** Words that put the greatest records first. */
export const topWords = wordList("top best popular most highest trending biggest leaderboard");
/** Words that put the earliest records first. */
export const soonWords = wordList("upcoming next oldest earliest");

/** Words of the fields by which records are ranked. */
export const rankWords = wordForms(
  "rating score highscore points wins votes upvotes likes views pageviews reviews sales sold",
  "count counter total subtotal amount price",
);

/** The fields that hold a record's place in its list. */
export const positionNames = wordList(
  "position order sortorder displayorder ordinal rank priority index sequence",
);

/** What the whole numbers beside a page say. */
export const pageCounts = synonyms({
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
export const pageFlags = synonyms({
  "hasmore hasnext hasnextpage more hasmoreitems": "hasMore",
  "hasprevious haspreviouspage hasprev": "hasPrevious",
});

/** The names of what leads to the next page. */
export const nextCursorNames = wordList(
  "cursor nextcursor endcursor pagetoken nextpagetoken endpagetoken next nexttoken nextid nextafter",
  "continuation continuationtoken nextcontinuationtoken endcontinuationtoken",
);

/** First words of an argument that pages or sorts a list even if a field has the same name. */
export const pagingWords = wordList(
  "page pagesize pagenumber pageindex pagetoken limit offset sort sorting sortby sortorder",
);
/** Words of a method that answers with one page. */
export const pagedWords = wordList("page pages paged paginated");
/** Words of an argument that chooses an order. */
export const sortWords = wordForms("sort sortby sortorder order orderby");
/** The directions of an order. */
export const directionWords = wordList(
  "asc ascend ascending ascendent ascendant desc descend descending descendent descendant",
);
const ageWords = wordList("newest oldest");

/** Whether a case of a union names an order: `ByTitle`, `NewestFirst` or `PriceDesc`. */
export function isOrderName(words: readonly string[]): boolean {
  const isByField = words.length > 1 && words[0] === "by";
  return isByField || ageWords.starts(words) || directionWords.ends(words);
}

const limitWords = wordList("last latest recent top first next");
const timeUnits = wordForms("day week month year hour");

/** The number of records that a name asks for: 10 in `getTop10`, and none in `getLast7Days`. */
export function statedLimit(words: readonly string[]): number | undefined {
  const digits = words.find(
    (word, at) =>
      /^\d+$/.test(word) && limitWords.has(words[at - 1]) && !timeUnits.has(words[at + 1]),
  );
  return digits === undefined ? undefined : Number(digits);
}

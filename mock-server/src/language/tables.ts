// The words that show which record types are stored. Tables depend on them, so these lists keep
// every word that has ever counted, even one that only contains a word that was meant.
import { wordList } from "./word-list.js";
import { wordsOf } from "./words.js";

/** Names of a field that say nothing of the records in it. */
export const vagueFieldNames = wordList(
  "item data result record row value content entry node edge ok payload",
);

/** Words of the field that holds the answer itself in an envelope. */
export const envelopeContentWords = wordList("data result body");

/** Words of the fields that stand beside the list in a page. */
export const pageDetailWords = wordList(
  "cursor cursors nextcursor token tokens nexttoken pagetoken nextpagetoken continuationtoken",
  "meta metas metadata metainfo metal page pages paged pager pageable paging pagination paginated",
  "paginate paginator pageinfo pagesize pagecount pagenumber perpage totalpages homepage webpage",
  "next nextpage nextlink nexturl prev prevpage previous previouspage previously preview previews",
  "links permalinks hyperlinks backlinks status statuses statuscode substatus httpstatus",
  "message messages errormessage",
);

/** Words of a method that lists stored records, whatever its arguments are. */
export const listingWords = wordList(
  "by page pages paged paginated recent latest last top history",
);

/** Last words of the fields by which a plain argument may filter a list. */
export const filterFieldWords = wordList("id slug date");

/** Subjects of a read that are no other name for its records: `getMe`. */
export const vagueSubjects = wordList("me current result");

/** Words that narrow a list to the caller's records. */
export const callerWords = wordList("my");

/** How the name of an email address starts. */
export const emailFieldWords = wordList(
  "email emails emailaddress emailid emailed mail mails mailaddress mailbox mailing mailer",
);

/** How the name of a person's name ends. */
export const personNameWords = wordList(
  "name username nickname surname forename firstname lastname middlename fullname displayname",
  "givenname familyname realname screenname loginname accountname hostname filename",
);

const hitWords = wordList(
  "searchresult searchresults searchhit searchhits researchresult researchresults",
  "suggestion suggestions autosuggestion autosuggestions",
);
const hitSuffixes = wordList("item dto");

/** Whether a type is a hit from an outside service, as a `PlaceSuggestionDto` is. */
export function isSearchHitName(words: readonly string[]): boolean {
  return hitWords.ends(hitSuffixes.has(words.at(-1)) ? words.slice(0, -1) : words);
}

const receiptWords = wordList(
  "create creates created add adds added adding addition additional addendum addon addons",
  "address addresses addressee new newest newly news newsfeed newsletter newsletters newspaper",
);

/** Whether a type only confirms that a record was made, as a `CreateOrderResponse` does. */
export function isReceiptName(name: string): boolean {
  return /^[A-Z]\w*(Response|Result)$/.test(name) && receiptWords.has(wordsOf(name)[0]);
}

// The names of counts, prices and totals.
import { stem } from "./inflection.js";
import { wordForms, wordList } from "./word-list.js";

/** Each of some names, alone and with each ending. */
function withEndings(names: string, endings: string): string[] {
  return names.split(" ").flatMap((name) => ["", ...endings.split(" ")].map((end) => name + end));
}

const plainTotals = withEndings("total gross", "price cost amount");
const totalOwners = ["", "grand", "line", "order", "item", "cart", "invoice"];

/** What a record comes to in all, and before tax and shipping. */
export const totalNames = wordList(
  ...totalOwners.flatMap((owner) => plainTotals.map((total) => owner + total)),
);
export const subtotalNames = wordList("subtotal net nettotal netamount");

/** What is added to a subtotal, and what is taken off it. */
export const surchargeNames = wordList(
  ...withEndings("tax vat shipping delivery", "amount cost fee"),
);
export const discountNames = wordList("discountamount");

/** The factors of a line's total. */
export const quantityNames = wordList("quantity qty");
export const unitPriceNames = wordList("unitprice unitcost");
export const priceNames = wordList("price rate");
export const nightsNames = wordList("nights");
export const nightlyRateNames = wordList("nightlyrate nightlyprice ratepernight pricepernight");

/** What a record without a total or a quantity is worth. */
export const amountNames = wordList("amount price cost");

/** Words of a list whose items make up a total, and of one whose items settle it. */
export const lineListWords = wordList("lines items lineitems orderlines orderitems subitems");
export const paymentWords = wordForms(
  "pay payment prepayment repayment payout payable payee payer payroll payslip refund",
);

const countWords = wordList("count number num no of total");

/** The words of a count's name that say what it counts: `EntryCount`, `NumberOfEntries`. */
export function countedWords(words: readonly string[]): string[] | undefined {
  const rest = words.filter((word) => !countWords.has(word));
  const isOfPlural = rest.length < words.length && rest.at(-1)?.endsWith("s");
  return words.includes("count") || isOfPlural ? rest : undefined;
}

/** The words of a sum's name that say what it adds up: `weight` for `TotalWeight`. */
export function summedWords([first = "", ...rest]: readonly string[]): string[] | undefined {
  return stem(first) === stem("total") ? rest : undefined;
}

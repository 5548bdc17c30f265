// The names of fields that point at other records, or repeat their fields.
import { parentWords } from "./common.js";
import { wordList } from "./word-list.js";

/** Last words that mark a reference whatever the key is called, which "key" and "ref" do not. */
export const sureIdWords = wordList("id ids guid uuid");

/** Keys that mean the same in any record, and so need no noun before them. */
export const standardCodes = wordList("sku isbn ean iban vin");

const ordinals = wordList("one two three a b");

/** A name without the words that number it: `player id` for `PlayerTwoId`. */
export function withoutOrdinals(words: readonly string[]): string[] {
  return words.filter((word, index) => index === 0 || !(ordinals.has(word) || /^\d+$/.test(word)));
}

export const childListWords = wordList("children members memberships items entries replies");

const parentKeyWords = wordList("id ids guid key");

/** Whether a name is that of a parent's key: `ParentId`, `ParentFolderId`. */
export function isParentKeyName(words: readonly string[]): boolean {
  return parentWords.has(words[0]) && parentKeyWords.has(words.at(-1)) && words.length <= 3;
}

/** What a copy of a record's title is called, and a copy of a person's whole name. */
export const copiedTitleNames = wordList("name title");
export const wholeNames = wordList("name fullname");

/** The fields that a copy may be taken from, the likeliest first. */
export const copySources = {
  firstName: [["first", "name"]],
  lastName: [["last", "name"], ["surname"]],
  wholeName: [
    ["display", "name"],
    ["full", "name"],
  ],
  price: [["price"]],
};

/** The fields that make a record a line of an order, and those that hold its price. */
export const lineQuantityNames = wordList("quantity qty count");
export const linePriceNames = wordList("price unitprice");

/** Words of a number that is a price. */
export const priceWords = wordList("price prices priced unitprice cost costs costing unitcost");

// The forms of English words: singular and plural, and the stem that related words share.
import { synonyms } from "./word-list.js";

const irregular = new Map([
  ["people", "person"],
  ["children", "child"],
  ["men", "man"],
  ["women", "woman"],
  ["movies", "movie"],
  ["menus", "menu"],
  ["skus", "sku"],
  ["series", "series"],
  ["news", "news"],
  ["his", "his"],
  ["diagnosis", "diagnosis"],
]);

/** An English noun in the singular, near enough to compare two names. */
export function singular(word: string): string {
  if (word.endsWith("ies") && !irregular.has(word)) return `${word.slice(0, -3)}y`;
  if (/(ss|tus|x|ch|sh)es$/.test(word)) return word.slice(0, -2);
  return irregular.get(word) ?? (/[^su]s$/.test(word) ? word.slice(0, -1) : word);
}

/** Whether a noun is in the plural. */
export function isPluralWord(word = ""): boolean {
  return singular(word) !== word;
}

/** Remembers a function's result for each text. */
export function memoizeByText<T>(compute: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    if (!known.has(text)) known.set(text, compute(text));
    return known.get(text) as T;
  };
}

/** A spelling that a word's singular and plural share. It is only for comparing, and may be no word. */
export const lemma = memoizeByText((word) =>
  singular(word)
    .replace(/ie$/, "y")
    .replace(/(?<=..)e$/, ""),
);

const irregularStems = synonyms({
  "paid payment": "pay",
  sent: "send",
  sold: "sell",
  lent: "lend",
  hidden: "hid",
  frozen: "freez",
  held: "hold",
  seen: "see",
  bought: "buy",
  withdrawn: "withdraw",
  "done finish finished": "complet",
  "favourite favourites favourited fav favs": "favorit",
  colour: "color",
  qty: "quantity",
  "category categories categorize categorise categorized categorised": "category",
});

/** What related words share: `approve`, `approved` and `approval` have one stem. */
export const stem = memoizeByText(
  (word) =>
    irregularStems.get(word) ??
    singular(word)
      .replace(/(?<=.{3}(?:er|al|ion|ment))(ing|ed)$/, "")
      .replace(/(?<=.{3})(ership|ship|ation|ion|ment|ing|ed|er|ee|al)$/, "")
      .replace(/ie?$/, "y")
      .replace(/(?<=..)e$/, "")
      .replace(/(?<=.{4})at$/, "")
      .replace(/(?<=.)(.)\1$/, "$1"),
);

// Finds what a field of text means, from its name and its record.
import { memoize } from "@aesop/sdk/internal";
import { singular } from "../../language/inflection.js";
import { lookUp } from "../../language/words.js";
import { capitalised, slugOf } from "../../schema/text.js";
import type { Facts, Generate, NameContext } from "../scope.js";
import type { Text } from "../vocabulary/entry.js";
import { languages } from "../vocabulary/languages.js";
import { subjects } from "../vocabulary/subjects.js";
import { postalAddress } from "../vocabulary/subjects/places.js";
import {
  locatorWords,
  nameWords,
  namingRows,
  neutralNames,
  plainAdjectives,
  textRows,
} from "../vocabulary/texts.js";
import { numberAsText } from "./numbers.js";
import { fullName } from "./people.js";
import {
  entryOf,
  hintAbout,
  isSize,
  nounOf,
  otherThing,
  plain,
  readingsOf,
  rowsOf,
  subjectOf,
  type Reading,
} from "./names.js";
import { choicesIn, compileText } from "./templates.js";

/** What a field of text holds. */
export interface Meaning {
  /** The vocabulary's row, or `name`, if the text is about the field's own record. */
  readonly key?: string;
  readonly generate: Generate<string>;
  /** How many values it has before they repeat, where that is known. */
  readonly choices?: number;
}

const rows = rowsOf(textRows);
const pictureRows = new Set(["avatar", "image", "poster", "logo"]);
const addressFields = /\b\w*(city|zip|zipcode|post(al)?code|street)\b/;

/** A modest label, such as `Kiln 3`, for text of which nothing else is known. */
export function label(words: readonly string[]): Generate<string> {
  const noun = capitalised(words.filter((word) => !/^\d+$/.test(word)).join(" ")) || "Item";
  return ({ position, random, attempt }) =>
    `${noun} ${attempt > 0 ? random.between(1, 999) : position + 1}`;
}

/** The generator for a placeholder, in a text about some record. */
function filler(hint: NameContext, word: string): Generate<string> {
  if (word === "noun") return () => nounOf(hint).at(-1) ?? "item";
  if (word === "Noun") return () => capitalised(nounOf(hint).at(-1) ?? "item");
  if (word === "name") return ownName(hint).generate;
  if (word === "slug") {
    const name = ownName(hint).generate;
    return (scope) => slugOf(name(scope)) || `item-${scope.position + 1}`;
  }
  // A thing that a sentence mentions is another one each time, and not that of some field.
  const thing =
    rows.has(word) || entryOf(subjectOf(hint)?.fields, word) ? undefined : subjects.get(word);
  if (thing) {
    const name = ownName(hintAbout([word])).generate;
    return (scope) => name({ ...scope, facts: {} });
  }
  const field = { ...hint, words: [word] };
  return textMeaning(field)?.generate ?? numberAsText(field) ?? label([word]);
}

/** A text of the vocabulary, in the language of the locale if we have that. */
function spoken(text: Text, key: string, hint: NameContext): Meaning {
  const fill = (word: string): Generate<string> => filler(hint, word);
  const english = compileText(text, fill);
  const translated = new Map<string, Generate<string>>();
  for (const [code, texts] of languages) {
    const own = entryOf(texts, `${subjectOf(hint)?.id} ${key}`) ?? entryOf(texts, key);
    if (own !== undefined && !isSize(own)) translated.set(code, compileText(own, fill));
  }
  const isList = typeof text === "string" && !text.includes("{");
  return {
    key,
    choices: isList ? choicesIn(text).length : undefined,
    generate:
      translated.size === 0
        ? english
        : (scope) => (translated.get(scope.language) ?? english)(scope),
  };
}

/** Text about another thing that the record names. All fields about that thing agree. */
function about(thing: readonly string[], hint: NameContext, { generate }: Meaning): Meaning {
  // `Contact1` and `Contact2` are two people.
  const name = [...thing, ...hint.words.filter((word) => /^\d+$/.test(word))].join(" ");
  // The `Email` beside a `CustomerName` is the customer's.
  const isTheOnlyPerson =
    /^(user|customer|client|contact|guest|author)$/.test(name) &&
    subjectOf(hint)?.fields.name !== fullName &&
    !/\bfirstname\b/.test(hint.beside ?? "");
  return {
    generate(scope) {
      const { facts } = scope;
      const others = (facts.others ??= new Map<string, Facts>());
      const own = others.get(name) ?? (isTheOnlyPerson && !others.has("") ? facts : {});
      others.set(name, own);
      if (own === facts) others.set("", facts);
      return generate({ ...scope, facts: own });
    },
  };
}

/** The name of a thing that has no subject but a row, such as a `Genre` or a `RecipeCategory`. */
function nameFromRow(noun: readonly string[], holder: NameContext): Meaning | undefined {
  const row = rows.get(noun.join("")) ?? rows.get(noun.at(-1) ?? "");
  if (!row || !namingRows.has(row.key)) return undefined;
  const kind = noun.slice(0, -1);
  return meaningOfWord(noun.at(-1) ?? "", lookUp(subjects, kind) ? hintAbout(kind) : holder);
}

/** A name for a thing that we do not know: `Kiln 3`, or `Standard rule` for a `FiringRule`. */
function modestName(noun: readonly string[], hint: NameContext): Meaning {
  if (noun.length === 1) return { generate: label(noun) };
  const text = noun.length === 0 ? neutralNames : plainAdjectives.replace(/\w+/g, "$& {noun}");
  return { ...spoken(text, "label", hint), choices: choicesIn(text).length };
}

function nameOf(hint: NameContext, holder: NameContext): Meaning {
  const noun = nounOf(hint);
  const subject = subjectOf(hint);
  const compound = noun.at(-1) === "user" ? undefined : rows.get(`${noun.at(-1)}name`);
  const isCompound = compound && compound.key !== "filename";
  const fromRow = isCompound ? spoken(compound.value, compound.key, hint) : undefined;
  const text = entryOf(subject?.fields, "name");
  if (fromRow) return fromRow;
  if (text !== undefined && !isSize(text)) return spoken(text, "name", hint);
  return nameFromRow(noun, holder) ?? modestName(noun, hint);
}

/** What a record is called. */
const ownName = memoize((hint: NameContext): Meaning => {
  const { generate, key, choices } = nameOf(hint, hintAbout([]));
  if (generate === fullName) return { key: "fullname", generate };
  // A lookup table has each name once, however many rows it has.
  const isLookUp = key !== "name" && choices !== undefined;
  const distinct: Generate<string> = (scope) => {
    const round = isLookUp ? Math.floor(scope.position / choices) : 0;
    return round > 0 ? `${generate(scope)} ${round + 1}` : generate(scope);
  };
  return { key: "name", generate: (scope) => (scope.facts.title ??= distinct(scope)) };
});

function meaningOfName(word: string, thing: readonly string[], hint: NameContext): Meaning {
  if (thing.length > 0) return about(thing, hint, nameOf(hintAbout(thing, hint), hint));
  const subject = subjectOf(hint);
  const own = word === "name" ? undefined : entryOf(subject?.fields, word);
  if (own !== undefined && !isSize(own)) return spoken(own, word, hint);
  if (!subject && (word === "fullname" || hint.owner.length === 0))
    return word.endsWith("name") ? ownName(hintAbout(["person"])) : ownName(hintAbout(["post"]));
  if (nounOf(hint).at(-1) === "file" && word === "name")
    return meaningOfWord("filename", hint) ?? ownName(hint);
  return ownName(hint);
}

/** A code that is its record's alone, such as `KIL-003`. */
function codeFor(hint: NameContext): Meaning {
  const prefix = (nounOf(hint).at(-1) ?? "ref").slice(0, 3).toUpperCase();
  return {
    generate: ({ position, attempt, random }) =>
      `${prefix}-${String(attempt > 0 ? random.between(1, 999) : position + 1).padStart(3, "0")}`,
  };
}

/** Whether a record's text or description is all that names it, as in many to-do lists. */
function namesItsRecord(key: string, hint: NameContext): boolean {
  const { beside = "" } = hint;
  if (!/^(description|text|content)$/.test(key) || /\b(name|title|label)\b/.test(beside))
    return false;
  const isFirstText = /\b(description|text|content)\b/.exec(beside)?.[0] === key;
  return (
    (isFirstText && subjectOf(hint)?.id === "task") ||
    (key === "description" && /\bcode\b/.test(beside))
  );
}

/** The row to use where the fields beside one change what it holds. */
function variantOf(word: string, key: string, { beside, owner }: NameContext): string {
  if (key === "text" && (owner.includes("search") || owner.includes("filter"))) return "query";
  if (key === "description" && !/name|title/.test(beside ?? "name")) return "plaindescription";
  return word === "street" && /\b(house|street|building)?number\b/.test(beside ?? "")
    ? "streetname"
    : word;
}

/** The meaning of one word, or of several that are joined, as a field of a record. */
function meaningOfWord(word: string, hint: NameContext): Meaning | undefined {
  const row = rows.get(word);
  const key = row?.key ?? word;
  if (namesItsRecord(key, hint)) return ownName(hint);
  const fields = subjectOf(hint)?.fields;
  const address = addressFields.test(hint.beside ?? "") ? postalAddress : undefined;
  const exact = entryOf(address, word) ?? entryOf(fields, word);
  if (exact !== undefined) return isSize(exact) ? undefined : spoken(exact, key, hint);
  // The `Number` of a `Phone` is a phone number.
  const compound = rows.get(`${nounOf(hint).at(-1)}${word}`);
  if (compound) return spoken(compound.value, compound.key, hint);
  const kindred = entryOf(fields, key) ?? entryOf(fields, key === "category" ? "kind" : key);
  if (kindred !== undefined && !isSize(kindred)) return spoken(kindred, key, hint);
  if (word === "code") return codeFor(hint);
  const general = rows.get(variantOf(word, key, hint));
  return general && spoken(general.value, general.key, hint);
}

/** The picture that a `PosterPath`, or the `Url` of a `Photo`, leads to. */
function pictureAt(head: readonly string[], hint: NameContext): Meaning | undefined {
  const before =
    head.length > 1 ? head.slice(0, -1) : nounOf(hint).filter((word) => !locatorWords.has(word));
  const row = locatorWords.has(head.at(-1) ?? "") ? lookUp(rows, before) : undefined;
  return row && pictureRows.has(row.key) ? spoken(row.value, row.key, hint) : undefined;
}

/** The meaning of the longest run of last words that has one. */
function meaningOfReading({ head, rest }: Reading, hint: NameContext): Meaning | undefined {
  for (let start = 0; start < head.length; start++) {
    const word = [...head.slice(start, -1), singular(head.at(-1) ?? "")].join("");
    const thing = otherThing(rest.length > 0 ? rest : head.slice(0, start), hint);
    if (nameWords.has(word)) return meaningOfName(word, thing, hint);
    const isOfOther =
      lookUp(subjects, thing) !== undefined || (word === "code" && thing.length > 0);
    // A `CategoryDescription` in another record is what that category is called.
    if (word === "description" && thing.length > 0 && !isOfOther)
      return meaningOfName("name", thing, hint);
    const holder = isOfOther ? hintAbout(thing, hint) : hint;
    const found = meaningOfWord(head.slice(start).join(""), holder) ?? meaningOfWord(word, holder);
    if (found) return isOfOther ? about(thing, hint, found) : found;
    if (subjects.get(word)?.fields.name !== undefined)
      return about(head.map(singular), hint, nameOf(hintAbout([word], hint), hint));
  }
  return undefined;
}

/** What a field of text holds, if its name and its record say. */
export function textMeaning(hint: NameContext): Meaning | undefined {
  const words = plain(hint.words);
  // A `YouTubeChannel` or a `TwitterProfile` is the name that somebody has there.
  const site = rows.get(words.slice(0, -1).join(""));
  if (site?.key === "username" && /^(channel|account|profile)$/.test(words.at(-1) ?? ""))
    return spoken(site.value, site.key, hint);
  // A `PlaceOfBirth` has a row of its own.
  const isRow = rows.has(words.join(""));
  for (const reading of isRow ? [{ head: words, rest: [] }] : readingsOf(words)) {
    const { head } = reading;
    // The `Value` of an `Email` that holds nothing else is the address.
    const held =
      head.length > 1
        ? head.slice(0, -1)
        : hint.beside?.includes(" ") && !rows.has(hint.owner.join(""))
          ? []
          : hint.owner;
    const meaning =
      head.at(-1) === "value"
        ? meaningOfReading({ head: held, rest: [] }, head.length > 1 ? hint : hintAbout([]))
        : (pictureAt(head, hint) ?? meaningOfReading(reading, hint));
    if (meaning) return meaning;
  }
  return undefined;
}

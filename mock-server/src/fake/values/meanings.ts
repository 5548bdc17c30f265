// Finds what a field of text means, from its name and its record. Start at `textMeaning`, below.
import { memoize } from "@aesop/sdk/internal";
import { valueWords } from "../../language/common.js";
import { endsInName } from "../../language/fake/names.js";
import {
  addressWords,
  bareName,
  codeWords,
  descriptionWords,
  falseNameCompounds,
  fileNouns,
  fullNameWords,
  houseNumberFields,
  labelFields,
  locatorWords,
  mainTextFields,
  nameOrTitleWords,
  namingWords,
  streetWords,
} from "../../language/fake/texts.js";
import { singular } from "../../language/inflection.js";
import { lookUp } from "../../language/words.js";
import { RuleSet } from "../../model/rules.js";
import { capitalised, slugOf } from "../../schema/text.js";
import type { Generate, NameContext } from "../scope.js";
import { rowsOf, sizeEntry, textEntry, type Text } from "../vocabulary/entry.js";
import { subjects } from "../vocabulary/subjects.js";
import { postalAddress } from "../vocabulary/subjects/places.js";
import {
  namingRows,
  neutralNames,
  pictureRows,
  plainAdjectives,
  textRows,
} from "../vocabulary/texts.js";
import { label, serialCode } from "./labels.js";
import { normalise, parsesOf, type ParsedName } from "./names.js";
import { numberAsText } from "./numbers.js";
import { aboutOtherThing } from "./other-things.js";
import { fullName } from "./people.js";
import { contextAbout, nounOf, otherThing, subjectOf } from "./subject.js";
import { choicesIn, compileTranslated } from "./templates.js";

/** What a field of text holds. */
export interface Meaning {
  /** The vocabulary's row, or `name`, if the text is about the field's own record. */
  readonly key?: string;
  readonly generate: Generate<string>;
  /** How many values it has before they repeat, where that is known. */
  readonly choices?: number;
}

type Found = Meaning | false | undefined;
type Words = readonly string[];

const rows = rowsOf(textRows);

/** The generator for a placeholder, in a text about some record. */
function placeholderGenerator(context: NameContext, word: string): Generate<string> {
  const noun = nounOf(context).at(-1) ?? "item";
  if (word === "noun") return () => noun;
  if (word === "Noun") return () => capitalised(noun);
  if (word === "name") return recordName(context).generate;
  if (word === "slug") {
    const name = recordName(context).generate;
    return (scope) => slugOf(name(scope)) || `item-${scope.position + 1}`;
  }
  // A thing that a sentence mentions, such as `{person}`, is another one each time.
  const fields = subjectOf(context)?.fields;
  if (subjects.has(word) && !rows.has(word) && !(fields && Object.hasOwn(fields, word))) {
    const name = recordName(contextAbout([word])).generate;
    return (scope) => name({ ...scope, facts: {} });
  }
  const field = { ...context, words: [word] };
  return textMeaning(field)?.generate ?? numberAsText(field) ?? label([word]);
}

/** A text of the vocabulary, in the language of the locale if we have that. */
function fromText(text: Text | undefined, key: string, context: NameContext): Meaning | undefined {
  if (text === undefined) return undefined;
  const fill = (word: string): Generate<string> => placeholderGenerator(context, word);
  const isList = typeof text === "string" && !text.includes("{");
  return {
    key,
    choices: isList ? choicesIn(text).length : undefined,
    generate: compileTranslated(text, [`${subjectOf(context)?.id} ${key}`, key], fill),
  };
}

function fromRow(word: string, context: NameContext): Meaning | undefined {
  const row = rows.get(word);
  return row && fromText(row.value, row.key, context);
}

function fromSubject(word: string, key: string, context: NameContext): Meaning | undefined {
  return fromText(textEntry(subjectOf(context)?.fields, word), key, context);
}

/** What a thing is called. `holder` is the record that names it. */
const nameRules = new RuleSet<[noun: Words, NameContext, holder: NameContext], Found>("fakeName", {
  // The noun and "name" have a row: the name of a `Color` is a `colorname`.
  nameRow(noun, context) {
    const compound = `${noun.at(-1)}name`;
    return !falseNameCompounds.has(compound) && fromRow(compound, context);
  },
  // The subject has names: a `Dish` is called "Risotto".
  subject: (_, context) => fromSubject("name", "name", context),
  // The noun has a row of names: a `Genre` is "Jazz", and a `RecipeCategory` "Dessert".
  nounRow(noun, _, holder) {
    const [last = "", kind] = [noun.at(-1), noun.slice(0, -1)];
    const row = rows.get(noun.join("")) ?? rows.get(last);
    const context = lookUp(subjects, kind) ? contextAbout(kind) : holder;
    return namingRows.has(row?.key) && meaningOfWord(last, context);
  },
  // A noun of several words takes an adjective: a `FiringRule` is a "Standard rule".
  compoundNoun(noun, context) {
    const text = plainAdjectives.replace(/\w+/g, "$& {noun}");
    const meaning = noun.length > 1 && fromText(text, "label", context);
    return meaning && { ...meaning, choices: choicesIn(text).length };
  },
  // A type with no noun has a name that suits anything: an `Entry` is called "Aurora".
  noNoun: (noun, context) => noun.length === 0 && fromText(neutralNames, "label", context),
});

function nameOfThing(context: NameContext, holder: NameContext): Meaning {
  const noun = nounOf(context);
  return nameRules.first(noun, context, holder) ?? { generate: label(noun) };
}

/** What a record is called. All its fields that ask get the same name. */
const recordName = memoize((context: NameContext): Meaning => {
  const { generate, key, choices } = nameOfThing(context, contextAbout([]));
  if (generate === fullName) return { key: "fullname", generate };
  // A lookup table has each name once, however many rows it has.
  const isLookup = key !== "name" && choices !== undefined;
  const distinct: Generate<string> = (scope) => {
    const round = isLookup ? Math.floor(scope.position / choices) : 0;
    return round > 0 ? `${generate(scope)} ${round + 1}` : generate(scope);
  };
  return { key: "name", generate: (scope) => (scope.facts.title ??= distinct(scope)) };
});

/** Where a record's field such as `Name` or `Title` holds something other than `recordName`. */
const nameFieldRules = new RuleSet<[word: string, NameContext], Found>("fakeNameField", {
  // The subject has another use for the word: the `Title` of an `Employee` is a job title.
  subject: (word, context) => !bareName.has(word) && fromSubject(word, word, context),
  // A `FullName` in an unknown record is a person's. Outside any, a name is, and a title a post's.
  unknownRecord: (word, context) =>
    !subjectOf(context) &&
    (fullNameWords.has(word) || context.owner.length === 0) &&
    recordName(contextAbout([endsInName(word) ? "person" : "post"])),
  // The `Name` of a `File` has an extension.
  file: (word, context) =>
    bareName.has(word) &&
    fileNouns.has(nounOf(context).at(-1)) &&
    meaningOfWord("filename", context),
});

/** What a word means in a record, by the word and its row's key. `null` says that it is no text.  */
const wordRules = new RuleSet<[word: string, key: string, NameContext], Found | null>("fakeWord", {
  // A task with no name is named by its first text: the `Description` of a `Todo`.
  taskText: (_, key, context) =>
    subjectOf(context)?.id === "task" &&
    context.siblings?.names.find((name) => mainTextFields.has(name)) === key &&
    !context.siblings.someIs(labelFields) &&
    recordName(context),
  // A record with a code and no name is named by its description: `{ Code; Description }`.
  codeDescription: (_, key, context) =>
    key === "description" &&
    context.siblings?.someIs(codeWords) &&
    !context.siblings.someIs(labelFields) &&
    recordName(context),
  // Beside a part of an address, others are too: a `State` beside a `City` is a region.
  addressPart: (word, key, context) =>
    context.siblings?.someEnds(addressWords) &&
    fromText(textEntry(postalAddress, word), key, context),
  // The subject has a number for the word: the `Size` of a `File` is not "Medium".
  subjectNumber: (word, _, context) => sizeEntry(subjectOf(context)?.fields, word) && null,
  // The subject has a text for the word: the `Role` of an `Actor`.
  subjectWord: (word, key, context) => fromSubject(word, key, context),
  // The record's noun and the word have a row: the `Number` of a `Phone` is a phone number.
  nounAndWord: (word, _, context) => fromRow(`${nounOf(context).at(-1)}${word}`, context),
  // The subject has a text for the word's row: a `Bio` is a description, and a `Category` a kind.
  subjectRow: (_, key, context) =>
    fromSubject(key, key, context) ?? (key === "category" && fromSubject("kind", key, context)),
  // A `Code` is its record's alone: "KIL-003".
  code: (word, _, context) =>
    codeWords.has(word) && { generate: serialCode(nounOf(context).at(-1)) },
  // The description of a record with no name mentions none.
  namelessDescription: (_, key, context) =>
    key === "description" && isNameless(context) && fromRow("plaindescription", context),
  // A `Street` has no house number where that has a field of its own.
  streetName: (word, _, context) =>
    streetWords.has(word) &&
    context.siblings?.someIs(houseNumberFields) &&
    fromRow("streetname", context),
  // Otherwise the general table decides: `Email`, `City`.
  generalRow: (word, _, context) => fromRow(word, context),
});

function isNameless({ siblings }: NameContext): boolean {
  return !!siblings && !siblings.someHas(nameOrTitleWords) && !siblings.names.some(endsInName);
}

/** The meaning of one word, or of several that are joined, as a field of a record. */
function meaningOfWord(word: string, context: NameContext): Meaning | undefined {
  return wordRules.first(word, rows.get(word)?.key ?? word, context) ?? undefined;
}

/** The last words of a name's head, such as `email` in `OwnerEmail`. */
interface Ending {
  readonly head: Words;
  /** The last words joined, as they are written and in the singular. */
  readonly written: string;
  readonly word: string;
  /** Whose it is, such as `owner`; no words if it is the record's own. */
  readonly thing: Words;
}

function nameOfOther(thing: Words, context: NameContext, noun = thing): Meaning {
  return aboutOtherThing(thing, context, nameOfThing(contextAbout(noun, context), context));
}

/** What the last words of a name mean. */
const endingRules = new RuleSet<[Ending, NameContext], Found>("fakeEnding", {
  // The name of another thing: `OwnerName`.
  otherName: ({ word, thing }, context) =>
    namingWords.has(word) && thing.length > 0 && nameOfOther(thing, context),
  // The record's own name: `Name`, `Title`.
  recordName: ({ word }, context) =>
    namingWords.has(word) && (nameFieldRules.first(word, context) ?? recordName(context)),
  // The description of a thing that has no subject is its name: `CategoryDescription`.
  otherDescription: ({ word, thing }, context) =>
    descriptionWords.has(word) &&
    thing.length > 0 &&
    !lookUp(subjects, thing) &&
    nameOfOther(thing, context),
  // A word of the vocabulary, about the record or another thing: `Email`, `OwnerEmail`.
  knownWord({ written, word, thing }, context) {
    const isOfOther = !!lookUp(subjects, thing) || (codeWords.has(word) && thing.length > 0);
    const owner = isOfOther ? contextAbout(thing, context) : context;
    const found = meaningOfWord(written, owner) ?? meaningOfWord(word, owner);
    return found && isOfOther ? aboutOtherThing(thing, context, found) : found;
  },
  // A subject's noun stands for its name: `Author` is a person's name.
  subjectNoun: ({ head, word }, context) =>
    subjects.get(word)?.fields.name !== undefined &&
    nameOfOther(head.map(singular), context, [word]),
});

/** The meaning of the longest run of last words that has one. */
function meaningOfHead({ head, rest }: ParsedName, context: NameContext): Meaning | undefined {
  for (let start = 0; start < head.length; start++) {
    const written = head.slice(start).join("");
    const word = [...head.slice(start, -1), singular(head.at(-1) ?? "")].join("");
    const thing = otherThing(rest.length > 0 ? rest : head.slice(0, start), context);
    const meaning = endingRules.first({ head, written, word, thing }, context);
    if (meaning) return meaning;
  }
  return undefined;
}

/** What a field of text means, by one parse of its name. */
const meaningRules = new RuleSet<[ParsedName, NameContext], Found>("fakeText", {
  // The `Value` of a record with a row, or with nothing else, is what that is: `Email.Value`.
  recordValue: ({ head }, { owner, siblings }) =>
    valueWords.isName(head) &&
    (!siblings || siblings.names.length === 1 || rows.has(owner.join(""))) &&
    meaningOfHead({ head: owner, rest: [] }, contextAbout([])),
  // The place of a picture is the picture: `PosterPath`, or the `Url` of a `Photo`.
  pictureAddress({ head }, context) {
    if (!locatorWords.has(head.at(-1))) return false;
    const noun = nounOf(context).filter((word) => !locatorWords.has(word));
    const row = lookUp(rows, head.length > 1 ? head.slice(0, -1) : noun);
    return row && pictureRows.has(row.key) && fromRow(row.key, context);
  },
  // Otherwise the last words decide, by the rules of `fakeEnding`. Any other value says nothing.
  lastWords: (name, context) => !valueWords.has(name.head.at(-1)) && meaningOfHead(name, context),
});

/** What a field of text holds, if its name and its record say. */
export function textMeaning(context: NameContext): Meaning | undefined {
  const words = normalise(context.words);
  // A name that has a row of its own is not cut at its preposition: `PlaceOfBirth`.
  for (const name of rows.has(words.join("")) ? [{ head: words, rest: [] }] : parsesOf(words)) {
    const meaning = meaningRules.first(name, context);
    if (meaning) return meaning;
  }
  return undefined;
}

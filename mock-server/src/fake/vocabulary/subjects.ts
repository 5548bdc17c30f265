import type { FieldNames } from "../../language/fake/field-names.js";
import { synonyms, wordForms, wordList } from "../../language/word-list.js";
import type { Subject } from "./entry.js";
import { commerce } from "./subjects/commerce.js";
import { food } from "./subjects/food.js";
import { life } from "./subjects/life.js";
import { media } from "./subjects/media.js";
import { people } from "./subjects/people.js";
import { places } from "./subjects/places.js";
import { play } from "./subjects/play.js";
import { software } from "./subjects/software.js";
import { work } from "./subjects/work.js";

/** A subject, and the first of its nouns. */
export interface KnownSubject {
  readonly id: string;
  readonly fields: Subject;
}

const tables = [software, play, life, places, work, food, media, commerce, people];

/** Every subject, by each of its nouns. Of two with one noun, the later table's has it. */
export const subjects: ReadonlyMap<string, KnownSubject> = synonyms(
  Object.fromEntries(
    tables
      .flatMap((table) => Object.entries(table))
      .map(([nouns, fields]) => [nouns, { id: nouns.split(/\s/)[0] ?? "", fields }]),
  ),
);

/** The subjects that are planned ahead, so that their dates lie on both sides of today. */
export const scheduled = wordList(
  "meeting event shift slot course lesson exam booking flight trip match tournament leave",
  "task milestone sprint weather",
);

/** Words that decide the subject wherever they stand in a type's name, as in `AwsResource`. */
export const subjectsByDomain: ReadonlyMap<string, string> = synonyms({
  "aws azure gcp cloud kubernetes terraform": "cloud",
  chess: "chess",
});

type FieldTest = (fields: FieldNames) => boolean;

function fieldTest(method: "someIs" | "someStarts" | "someHas"): (words: string) => FieldTest {
  return (words) => {
    const list = method === "someIs" ? wordList(words) : wordForms(words);
    return (fields) => fields[method](list);
  };
}

const [is, starts, has] = [fieldTest("someIs"), fieldTest("someStarts"), fieldTest("someHas")];
const always: FieldTest = () => true;

/**
 * What a record is about, by its noun and its fields: an account with a balance is at a bank. The
 * first row that fits holds. `unknown` is any noun that no table has, and `vague` no noun at all.
 */
export const subjectsByFields: readonly (readonly [nouns: string, FieldTest, subject: string])[] = [
  ["account", starts("balance iban currency bank"), "bankaccount"],
  ["account", starts("industry website company"), "company"],
  ["account", always, "person"],
  ["team", starts("player wins losses coach league score points goals stadium"), "club"],
  ["game", starts("home away winner playerone playertwo player1 player2"), "match"],
  ["game", is("player playerid"), "match"],
  ["article", starts("price sku stock quantity"), "product"],
  ["menuitem", starts("price calories"), "dish"],
  ["event", starts("stream aggregate payload timestamp occurred eventtype"), "log"],
  ["activity", starts("distance calories duration"), "workout"],
  ["job", starts("salary company employer location"), "vacancy"],
  ["ticket", starts("price seat"), "event"],
  ["property", starts("price bedroom address postcode rent rental"), "house"],
  ["booking reservation", starts("table partysize slot lesson service starttime"), "meeting"],
  ["card", starts("due column board list assignee"), "task"],
  ["card", starts("mana attack damage health cost rarity"), "monster"],
  ["stock share", starts("symbol ticker"), "ticker"],
  ["client", starts("secret redirect"), "repository"],
  ["class", has("teacher instructor student start room classroom capacity schedule"), "lesson"],
  ["container", has("image port cpu"), "server"],
  ["token", has("symbol supply decimals"), "coin"],
  ["transaction transfer account", has("gas block blockchain pubkey publickey nonce"), "ledger"],
  ["child", starts("age birth birthday birthdate born"), "kid"],
  ["service", starts("url port endpoint host hostname version"), "repository"],
  ["vague unknown", starts("isbn"), "book"],
  ["vague unknown", starts("poster imdb director"), "film"],
  ["vague unknown", starts("ingredients servings"), "dish"],
  ["vague unknown", starts("bedrooms bathrooms"), "house"],
  ["vague unknown", is("vin mileage licenseplate licenceplate"), "car"],
  ["vague unknown", starts("email mail birth birthday birthdate birthplace avatar"), "person"],
  ["vague unknown", is("age born dateofbirth firstname"), "person"],
  ["vague", starts("artist album"), "song"],
  ["vague", is("done completed finished isdone iscompleted isfinished"), "task"],
  ["vague", starts("due"), "task"],
  ["vague", is("price unitprice sku quantity stock"), "product"],
  ["item", always, "product"],
  ["vague", starts("slug author body published"), "post"],
  ["vague", is("filename mimetype contenttype extension"), "document"],
];

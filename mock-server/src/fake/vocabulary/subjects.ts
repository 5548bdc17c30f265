import { synonyms, wordList } from "../../language/word-list.js";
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

/** Words of a type's name that say nothing of what it is about. */
export const vagueNouns = wordList(
  "item entry record row result response request data info detail dto model view summary stat",
  "stats input output value object entity node element content payload query search filter",
  "criteria option preview snapshot display shared base args command line meta metadata hit",
  "overview spec definition def descriptor req res resp reference minimal simple basic",
  "breakdown comparison datapoint common generic general card form doc wrapper",
);

/** Words that set the scene wherever they stand in a type's name, as in `AwsResource`. */
export const scenes: ReadonlyMap<string, string> = synonyms({
  "aws azure gcp cloud kubernetes terraform": "cloud",
  chess: "chess",
});

/**
 * What a record's other fields say that it is about. A noun's own rows are tried before its usual
 * subject; `unknown` is for nouns that no table has, and `vague` for types with no noun at all.
 */
export const clues: readonly (readonly [nouns: string, fields: RegExp, subject: string])[] = [
  ["account", /\b(balance|iban|currency|bank)/, "bankaccount"],
  ["account", /\b(industry|website|company)/, "company"],
  ["account", /./, "person"],
  ["team", /\b(player|wins|losses|coach|league|score|points|goals|stadium)/, "club"],
  ["game", /\b(home|away|winner|player(one|two)?\d?(id)?\b)/, "match"],
  ["article", /\b(price|sku|stock|quantity)/, "product"],
  ["menuitem", /\b(price|calories)/, "dish"],
  ["event", /\b(stream|aggregate|payload|timestamp|occurred|eventtype)/, "log"],
  ["activity", /\b(distance|calories|duration)/, "workout"],
  ["job", /\b(salary|company|employer|location)/, "vacancy"],
  ["ticket", /\b(price|seat)/, "event"],
  ["property", /\b(price|bedroom|address|postcode|rent)/, "house"],
  ["booking reservation", /\b(table|partysize|slot|lesson|service|starttime)/, "meeting"],
  ["card", /\b(due|column|board|list|assignee)/, "task"],
  ["card", /\b(mana|attack|damage|health|cost|rarity)/, "monster"],
  ["stock share", /\b(symbol|ticker)/, "ticker"],
  ["client", /\b(secret|redirect)/, "repository"],
  ["class", /teacher|instructor|student|start|room|capacity|schedule/, "lesson"],
  ["container", /image|port|cpu/, "server"],
  ["token", /symbol|supply|decimals/, "coin"],
  ["transaction transfer account", /gas|block|pubkey|publickey|nonce/, "ledger"],
  ["child", /\b(age|birth|born)/, "kid"],
  ["service", /\b(url|port|endpoint|host|version)/, "repository"],
  ["vague unknown", /\bisbn/, "book"],
  ["vague unknown", /\b(poster|imdb|director)/, "film"],
  ["vague unknown", /\b(ingredients|servings)/, "dish"],
  ["vague unknown", /\b(bedrooms|bathrooms)/, "house"],
  ["vague unknown", /\b(vin|mileage|licen[sc]eplate)\b/, "car"],
  ["vague unknown", /\b(e?mail\w*|age|born|birth\w*|dateofbirth|firstname|avatar\w*)\b/, "person"],
  ["vague", /\b(artist|album)/, "song"],
  ["vague", /\b(is)?(done|completed|finished)\b|\bdue/, "task"],
  ["vague", /\b(price|unitprice|sku|quantity|stock)\b/, "product"],
  ["item", /./, "product"],
  ["vague", /\b(slug|author|body|published)/, "post"],
  ["vague", /\b(filename|mimetype|contenttype|extension)\b/, "document"],
];

// The words that say what a field of text holds.
import { synonyms, wordForms, wordList } from "../word-list.js";

/** Words for what a thing is called, and the two of them that have rules of their own. */
export const namingWords = wordList(
  "name title label caption heading header headline fullname displayname",
);
export const bareName = wordList("name");
export const fullNameWords = wordList("fullname");

/** Fields that name their record, and words that do so anywhere in a field's name. */
export const labelFields = wordList("name title label");
export const nameOrTitleWords = wordList("name names title titles subtitle");

/** Fields that hold a record's main text. */
export const mainTextFields = wordList("description text content");

/** Single words that rules ask for. */
export const descriptionWords = wordList("description");
export const codeWords = wordList("code");
export const fileNouns = wordList("file");
export const firstNameFields = wordList("firstname");

/** Compounds that are not what their noun is called: the `Name` of a `User` is no user name. */
export const falseNameCompounds = wordList("username filename");

/** Who the one person in a record may be, as in `CustomerName`. */
export const mainPersonNouns = wordList("user customer client contact guest author");

/** The field of a person's sex, and its values. */
export const sexFields = wordList("sex gender");
export const sexes = synonyms<"female" | "male">({
  "f female woman": "female",
  "m male man": "male",
});

/** The parts of a postal address. */
export const addressWords = wordList("city zip zipcode postcode postalcode street");
export const streetWords = wordList("street");
export const houseNumberFields = wordList("number housenumber streetnumber buildingnumber");

/** Words for a picture, and last words that say where one is. */
export const pictureWords = wordList("image photo picture avatar logo thumbnail");
export const locatorWords = wordList("url uri link href src source path ref file data base");

/** First words of a field that is true or false. */
export const flagPrefixes = wordList("is has can");

/** The kinds of standard code, as `Intl` calls them, by the noun of a record that is about one. */
export const standardNouns = synonyms({
  country: "region",
  currency: "currency",
  language: "language",
});

/** The fields of a lookup table's row: its enum, its label, its counts and its other details. */
export const lookupKeyFields = wordList("code key id value");
export const lookupLabelFields = wordList(
  "name label title text displayname displaylabel displaytitle displaytext",
);
export const bareLabel = wordList("label");
export const figureWords = wordList("count total sum percent percentage");
export const lookupDetailWords = wordForms("description color colour icon order sortorder");

import { avatarUrl, pictureUrl } from "./images.js";
import type { Generate, Hint, Scope } from "./scope.js";
import { lookUp, singular, synonyms } from "../model/words.js";

function sex({ facts, random }: Scope): "female" | "male" {
  return (facts.sex ??= random.next() < 0.5 ? "female" : "male");
}

/** The first name of the record's person. */
export function firstName(scope: Scope): string {
  return (scope.facts.firstName ??= scope.faker.person.firstName(sex(scope)));
}

/** The last name of the record's person. */
export function lastName(scope: Scope): string {
  return (scope.facts.lastName ??= scope.faker.person.lastName(sex(scope)));
}

/** The whole name of the record's person. */
export function fullName(scope: Scope): string {
  return `${firstName(scope)} ${lastName(scope)}`;
}

function userName(scope: Scope): string {
  const names = { firstName: firstName(scope), lastName: lastName(scope) };
  const parts = Object.values(names).map((name) => name.normalize("NFD").replace(/[^a-z]/gi, ""));
  // Faker can spell other alphabets in Latin letters, though less recognisably.
  const handle = parts.includes("")
    ? scope.faker.internet.username(names).replace(/\W/g, "")
    : parts.join(".");
  return `${handle.toLowerCase()}${scope.random.between(1, 99)}`;
}

/** An address that fits the person's name, at a domain that can never get mail. */
export function email(scope: Scope): string {
  return `${userName(scope)}@example.${scope.random.pick(["com", "org", "net"])}`;
}

/** An address at a domain that is kept for examples. */
export function url({ faker, random }: Scope): string {
  return `https://example.com/${faker.string.alpha({ length: 6, casing: "lower" })}/${random.between(1, 999)}`;
}

const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** A few words, for text of which nothing is known. */
export const phrase: Generate<string> = ({ faker, random }) =>
  capitalise(faker.word.words(random.between(2, 3)));

const someone: Generate<string> = ({ faker }) => faker.person.fullName();
const sentence: Generate<string> = ({ faker }) => faker.lorem.sentence();

const byName = synonyms<Generate<string>>({
  "firstname givenname forename": firstName,
  "lastname surname familyname": lastName,
  "fullname displayname": fullName,
  middlename: (scope) => scope.faker.person.firstName(sex(scope)),
  "username login handle nickname": userName,
  "email mail emailaddress": email,
  "sex gender": sex,
  "author owner assignee createdby updatedby modifiedby manager contact": someone,
  "phone phonenumber telephone tel mobile fax": ({ faker }) => faker.phone.number(),
  "street streetaddress address addressline line": ({ faker }) => faker.location.streetAddress(),
  streetname: ({ faker }) => faker.location.street(),
  "housenumber buildingnumber": ({ faker }) => faker.location.buildingNumber(),
  "city town location place": ({ faker }) => faker.location.city(),
  "zip zipcode postcode postalcode": ({ faker }) => faker.location.zipCode(),
  "state region province county": ({ faker }) => faker.location.state(),
  country: ({ faker }) => faker.location.country(),
  countrycode: ({ faker }) => faker.location.countryCode(),
  timezone: ({ faker }) => faker.location.timeZone(),
  "language locale culture": ({ faker }) => faker.location.language().alpha2,
  "company organisation organization employer publisher supplier vendor payee brand": ({ faker }) =>
    faker.company.name(),
  "job jobtitle position occupation": ({ faker }) => faker.person.jobTitle(),
  "department category team": ({ faker }) => faker.commerce.department(),
  "product item article": ({ faker }) => faker.commerce.productName(),
  "book booktitle": ({ faker }) => faker.book.title(),
  genre: ({ faker }) => faker.book.genre(),
  isbn: ({ faker }) => faker.commerce.isbn(),
  iban: ({ faker }) => faker.finance.iban(),
  "currency currencycode": ({ faker }) => faker.finance.currencyCode(),
  "color colour": ({ faker }) => faker.color.rgb(),
  "avatar avatarurl profileimage profileimageurl profilepicture": avatarUrl,
  "image img photo picture thumbnail logo icon cover": pictureUrl,
  "imageurl imagelink imageuri imagesrc imgurl photourl pictureurl thumbnailurl logourl coverurl":
    pictureUrl,
  "url uri link href website homepage": url,
  "host hostname domain": ({ faker }) =>
    `${faker.string.alpha({ length: 6, casing: "lower" })}.example`,
  "ip ipaddress": ({ random }) => `192.0.2.${random.between(1, 254)}`,
  "file filename": ({ faker }) => faker.system.commonFileName(),
  "path filepath": ({ faker }) => faker.system.filePath(),
  "mimetype contenttype": ({ faker }) => faker.system.mimeType(),
  version: ({ faker }) => faker.system.semver(),
  slug: ({ faker }) => faker.lorem.slug(),
  password: ({ faker }) => faker.internet.password(),
  "token jwt secret apikey hash": ({ faker }) => faker.string.alphanumeric(32),
  "code sku reference key": ({ faker }) =>
    faker.string.alphanumeric({ length: 8, casing: "upper" }),
  "guid uuid id": ({ faker }) => faker.string.uuid(),
  "tag keyword label type kind": ({ faker }) => faker.word.noun(),
  "description summary message comment note memo reason text error": sentence,
  "body content bio biography about": ({ faker }) => faker.lorem.paragraph(),
});

const people =
  /^(person|user|customer|student|employee|author|member|contact|patient|teacher|client|player|profile|owner|manager)$/;

/** The generator for text that a field's name calls for, if the name says anything. */
export function textMeaning({ words, owner }: Hint): Generate<string> | undefined {
  const known = lookUp(byName, words);
  const last = words.at(-1);
  if (known || (last !== "name" && last !== "title")) return known;

  // A name or title is that of whatever the words before it, or else the record, speak of.
  const subject = (words.length > 1 ? words.slice(0, -1) : owner).map(singular);
  if (last === "title") return subject.includes("book") ? byName.get("book") : phrase;
  if (subject.some((word) => people.test(word))) return words.length > 1 ? someone : fullName;
  const ofSubject = lookUp(byName, subject);
  return ofSubject && ofSubject !== sentence ? ofSubject : phrase;
}

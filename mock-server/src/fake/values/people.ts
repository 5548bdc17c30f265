// The parts of one person, which agree with each other.
import type { Scope } from "../scope.js";

/** The sex of the record's person. */
export function sex({ facts, random }: Scope): "female" | "male" {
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

const surnameFirstLanguages = new Set(["ja", "ko", "zh", "hu", "vi"]);

/** The whole name of the record's person. */
export function fullName(scope: Scope): string {
  const names = [firstName(scope), lastName(scope)];
  return (surnameFirstLanguages.has(scope.language) ? names.reverse() : names).join(" ");
}

function inLetters(name: string): string {
  return /^[a-z]+$/i.test(name) ? name : name.normalize("NFD").replace(/[^a-z]/gi, "");
}

/** A name to sign in with, made from the person's own. */
export function userName(scope: Scope): string {
  const names = { firstName: firstName(scope), lastName: lastName(scope) };
  const parts = [names.firstName, names.lastName].map(inLetters);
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

/** A second given name. */
export function middleName(scope: Scope): string {
  return scope.faker.person.firstName(sex(scope));
}

/** The first letters of the person's names. */
export function initials(scope: Scope): string {
  return [firstName(scope), lastName(scope)].map((name) => [...name][0]).join("");
}

/** How the person is addressed, such as `Ms.`. */
export function salutation(scope: Scope): string {
  return scope.faker.person.prefix(sex(scope));
}

import { defineCollection } from "@aesop/mock-server";
import { Person } from "@aesop/sdk/demo";
import { fold } from "../fold.js";

const colours = ["#0f766e", "#1d4ed8", "#7e22ce", "#be123c", "#b45309", "#4d7c0f", "#0369a1"];
const plainLetters: Record<string, string> = { ß: "ss", œ: "oe", æ: "ae", ø: "o", ł: "l", đ: "d" };
const inPlainLetters = (text: string): string =>
  fold(text).replace(/[ßœæøłđ]/g, (letter) => plainLetters[letter] ?? letter);
const inAddress = (name: string): string => fold(name).replace(/[^a-z]/g, "") || "person";

/** How people are found, and how the fake ones are made. */
export const people = defineCollection(Person, {
  keywords: ({ team, phones, firstName, lastName, address }) =>
    [
      team,
      inPlainLetters(`${firstName} ${lastName} ${address.city}`),
      ...phones.flatMap(({ number }) => [number, number.replace(/\(0\)|\D/g, "")]),
    ].join(" "),
  rules: {
    version: 1,
    email: ({ field, sequence }) =>
      `${inAddress(field("firstName"))}.${inAddress(field("lastName"))}${sequence}@example.com`,
    phones: ({ faker }) =>
      faker.helpers
        .arrayElements(["Mobile", "Work"] as const, { min: 1, max: 2 })
        .map((kind) => ({ kind, number: faker.helpers.replaceSymbols("+33 6 39 98 ## ##") })),
    employment: ({ faker }) =>
      faker.helpers.arrayElement(["Employee", "Employee", "Employee", "Contractor", "Intern"]),
    hoursPerWeek: ({ faker }) => faker.helpers.arrayElement([21, 28, 35, 35, 39]),
    startsAt: ({ faker }) => faker.helpers.arrayElement(["08:30:00", "09:00:00", "09:30:00"]),
    awayUntil: null,
    colour: ({ faker }) => faker.helpers.arrayElement(colours),
    notes: "",
  },
});

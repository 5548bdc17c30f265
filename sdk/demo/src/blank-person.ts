import type { Person } from "./contract.gen.js";

/** What a new person starts with, in the form and in an import. */
export const blankPerson: Person = {
  id: 0,
  version: 0,
  firstName: "",
  lastName: "",
  email: "",
  born: null,
  address: { street: "", postalCode: "", city: "" },
  phones: [],
  team: "Engineering",
  employment: "Employee",
  isRemote: false,
  hoursPerWeek: 35,
  startsAt: null,
  awayUntil: null,
  colour: "#0f766e",
  notes: "",
};

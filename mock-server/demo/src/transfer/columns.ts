import { Employment, Team, type Person } from "@aesop/sdk/demo";
import { readBoolean, readChoice, readEmail, readWholeNumber } from "./cells.js";
import { readDate, readMoment, readTime } from "./dates.js";
import { readPhones, withOtherKinds, writePhones } from "./phones.js";

/** One column of a people file. */
export interface Column {
  readonly header: string;
  /** The path of its field, such as `address.city`. */
  readonly field: string;
  readonly write: (person: Person) => string;
  /** Gives the person with this cell's value, and tells of any part that it leaves out. Throws a `CellProblem`. */
  readonly read: (text: string, person: Person, leaveOut: (reason: string) => void) => Person;
}

interface Format<T> {
  readonly write: (value: T) => string;
  /** `undefined` leaves the field as it is. */
  readonly read: (text: string) => T | undefined;
}

const text: Format<string> = { write: (value) => value, read: (cell) => cell };

/** For a field that always has a value. A blank cell keeps the one it has. */
const filled = <T>(read: (cell: string) => T, write: (value: T) => string = String): Format<T> => ({
  write,
  read: (cell) => (cell === "" ? undefined : read(cell)),
});

/** For a field that a blank cell clears. */
const optional = <T>(
  read: (cell: string) => T,
  write: (value: T) => string = String,
): Format<T | null> => ({
  write: (value) => (value === null ? "" : write(value)),
  read: (cell) => (cell === "" ? null : read(cell)),
});

function own<Field extends keyof Person>(
  field: Field,
  format: Format<Person[Field]>,
  header: string,
): Column {
  return {
    header,
    field,
    write: (person) => format.write(person[field]),
    read(cell, person) {
      const value = format.read(cell);
      return value === undefined ? person : { ...person, [field]: value };
    },
  };
}

function ofAddress(field: keyof Person["address"], header: string): Column {
  return {
    header,
    field: `address.${field}`,
    write: ({ address }) => address[field],
    read: (cell, person) => ({ ...person, address: { ...person.address, [field]: cell } }),
  };
}

/** The column by which a row finds its person. */
export const emailColumn = own("email", { ...text, read: readEmail }, "Email");

/** All of a person's phones in one cell, as an export writes them. */
export const allPhonesColumn: Column = {
  header: "Phones",
  field: "phones",
  write: ({ phones }) => writePhones(phones),
  read(cell, person, leaveOut) {
    const phones = readPhones(cell, leaveOut);
    return phones.length === 0 && cell !== "" ? person : { ...person, phones };
  },
};

/** For files with a column to each kind of phone, where a blank one must leave that kind as it is. */
export const somePhonesColumn: Column = {
  ...allPhonesColumn,
  read: (cell, person, leaveOut) => ({
    ...person,
    phones: withOtherKinds(readPhones(cell, leaveOut), person.phones, leaveOut),
  }),
};

/** The columns that every file needs. */
export const requiredColumns = [
  own("firstName", text, "First name"),
  own("lastName", text, "Last name"),
  emailColumn,
];

/** All columns, in the order of an export. */
export const columns = [
  ...requiredColumns,
  own("born", optional(readDate), "Born"),
  ofAddress("street", "Street"),
  ofAddress("postalCode", "Postal code"),
  ofAddress("city", "City"),
  allPhonesColumn,
  own(
    "team",
    filled((cell) => readChoice(cell, Team.options)),
    "Team",
  ),
  own(
    "employment",
    filled((cell) => readChoice(cell, Employment.options)),
    "Employment",
  ),
  own(
    "isRemote",
    filled(readBoolean, (value) => (value ? "yes" : "no")),
    "Remote",
  ),
  own("hoursPerWeek", filled(readWholeNumber), "Hours per week"),
  own("startsAt", optional(readTime), "Starts at"),
  own(
    "awayUntil",
    optional(readMoment, (moment) => moment.toISOString()),
    "Away until",
  ),
  own(
    "colour",
    filled((cell) => cell.toLowerCase()),
    "Colour",
  ),
  own("notes", text, "Notes"),
];

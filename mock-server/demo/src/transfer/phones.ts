import { Person, PhoneKind } from "@aesop/sdk/demo";
import { brokenRules } from "../checked.js";
import { CellProblem, quoted, readChoice, readPhone } from "./cells.js";

type Phones = Person["phones"];
type LeaveOut = (reason: string) => void;

const digitsOf = ({ number }: Phones[number]): string => number.replace(/\D/g, "");

/** A list of phones as one cell. */
export const writePhones = (phones: Phones): string =>
  phones.map(({ kind, number }) => `${kind}: ${number}`).join("; ");

/** Adds a phone to a list, if the contract lets it. */
function add(phones: Phones, phone: Phones[number], leaveOut: LeaveOut): void {
  const [issue] = brokenRules(Person.shape.phones, [...phones, phone]);
  if (issue) leaveOut(`${quoted(phone.number)} was not taken. ${issue.message}`);
  else phones.push(phone);
}

/** The phones in a cell such as `Mobile: 06 39; Work: 01 99`. A bad one costs only itself. */
export function readPhones(cell: string, leaveOut: LeaveOut): Phones {
  const phones: Phones = [];
  for (const part of cell.split(";", 20).filter((each) => each.trim())) {
    try {
      const colon = part.indexOf(":");
      const kind = colon < 0 ? "Work" : readChoice(part.slice(0, colon), PhoneKind.options);
      add(phones, { kind, number: readPhone(part.slice(colon + 1)) }, leaveOut);
    } catch (error) {
      if (!(error instanceof CellProblem)) throw error;
      leaveOut(error.message);
    }
  }
  return phones;
}

/** Lays some phones over the stored ones. A number replaces those of its own kind, unless it is known. */
export function withOtherKinds(given: Phones, stored: Phones, leaveOut: LeaveOut): Phones {
  const isIn = (phones: Phones, phone: Phones[number]): boolean =>
    phones.some((each) => digitsOf(each) === digitsOf(phone));
  const added = given.filter((phone) => !isIn(stored, phone));
  const phones = stored.filter(
    (phone) => isIn(given, phone) || !added.some(({ kind }) => kind === phone.kind),
  );
  for (const phone of added) add(phones, phone, leaveOut);
  return phones;
}

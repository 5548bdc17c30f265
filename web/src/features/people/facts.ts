import type { Person } from "@aesop/sdk/demo";
import { formatDay, formatMoment } from "../../ui/format";

/** What a person is called. */
export const fullName = ({ firstName, lastName }: Person): string => `${firstName} ${lastName}`;

/** The fields that a user writes. */
export type Fact = Exclude<keyof Person, "id" | "version">;

/** Each field's label, and its value as text; blank if it has none. */
export const facts: Record<Fact, { label: string; show: (person: Person) => string }> = {
  firstName: { label: "First name", show: ({ firstName }) => firstName },
  lastName: { label: "Last name", show: ({ lastName }) => lastName },
  email: { label: "Email", show: ({ email }) => email },
  born: { label: "Born", show: ({ born }) => (born ? formatDay(born) : "") },
  address: {
    label: "Address",
    show: ({ address }) =>
      `${address.street}\n${`${address.postalCode} ${address.city}`.trim()}`.trim(),
  },
  phones: {
    label: "Phones",
    show: ({ phones }) => phones.map(({ kind, number }) => `${number} (${kind})`).join("\n"),
  },
  team: { label: "Team", show: ({ team }) => team },
  employment: { label: "Employment", show: ({ employment }) => employment },
  isRemote: { label: "Works remotely", show: ({ isRemote }) => (isRemote ? "Yes" : "No") },
  hoursPerWeek: { label: "Hours per week", show: ({ hoursPerWeek }) => String(hoursPerWeek) },
  startsAt: { label: "Starts at", show: ({ startsAt }) => startsAt?.slice(0, 5) ?? "" },
  awayUntil: {
    label: "Away until",
    show: ({ awayUntil }) => (awayUntil ? formatMoment(awayUntil) : ""),
  },
  colour: { label: "Colour", show: ({ colour }) => colour },
  notes: { label: "Notes", show: ({ notes }) => notes },
};

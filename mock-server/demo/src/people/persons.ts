import { atomically, override, type MockStore } from "@aesop/mock-server";
import { Person, personsApi, slipsIn } from "@aesop/sdk/demo";
import { refuse } from "@aesop/sdk/server";
import { Bin } from "../bin.js";
import { announce } from "../changes.js";
import { checked, refuseField } from "../checked.js";
import { highlightsOf } from "./highlights.js";
import { searchPeople } from "./search.js";

/** Changes people and announces it. An email found to be free is still free when it is stored. */
export const aloneWithPeople = <T>(
  store: MockStore,
  work: (store: MockStore) => Promise<T>,
): Promise<T> =>
  atomically(store, "people", async (inside) => {
    const result = await work(inside);
    await announce(inside, personsApi);
    return result;
  });

const tidyText = (text: string): string => text.replace(/\r\n?/g, "\n").trim().normalize();

/** A person as stored: no space around any text, and the email in lower case. */
export function tidy(person: Person): Person {
  const { street, postalCode, city } = person.address;
  return {
    ...person,
    firstName: tidyText(person.firstName),
    lastName: tidyText(person.lastName),
    email: tidyText(person.email).toLowerCase(),
    address: { street: tidyText(street), postalCode: tidyText(postalCode), city: tidyText(city) },
    phones: person.phones.map(({ kind, number }) => ({ kind, number: tidyText(number) })),
    notes: tidyText(person.notes),
  };
}

/** Stores a new person under a new id. */
export const addPerson = (store: MockStore, person: Person): Promise<Person> =>
  store.collection(Person).insert({ ...person, id: undefined, version: 1 });

async function otherHolder(
  store: MockStore,
  email: string,
  ownId?: number,
): Promise<string | undefined> {
  const holders = await store.collection(Person).find({ where: { email } });
  const other = holders.find(({ id }) => id !== ownId);
  return other && `${other.firstName} ${other.lastName}`;
}

async function accept(store: MockStore, given: Person, ownId?: number): Promise<Person> {
  const person = checked(Person, tidy(given));
  const stored = ownId === undefined ? undefined : await store.collection(Person).get(ownId);
  const [slip] = slipsIn(person, stored);
  if (slip) throw refuseField(400, slip.path.map(String), slip.message);
  const other = await otherHolder(store, person.email, ownId);
  if (other) throw refuseField(409, ["email"], `${other} has this address.`);
  return person;
}

const gone = (): Error => refuse(404, "This person is no longer in the directory.");

/** The people who were deleted lately. */
export const deletedPeople = new Bin("people", Person);

/** The people in the directory. `getAll` and `get` are inferred from the contract. */
export const persons = override(personsApi, {
  search: (query, { store }) => searchPeople(store, query),
  searchTeam: (team, query, { store }) => searchPeople(store, query, team),
  highlights: (today, { store, jobs }) => highlightsOf(store, today, jobs.now),

  create: (person, call) =>
    aloneWithPeople(call.store, async (store) => addPerson(store, await accept(store, person))),

  update: (given, call) =>
    aloneWithPeople(call.store, async (store) => {
      const person = await accept(store, given, given.id);
      let isCurrent = false;
      const value = await store.collection(Person).update(person.id, ({ version }) => {
        isCurrent = version === person.version;
        return isCurrent ? { ...person, version: version + 1 } : {};
      });
      if (!value) throw gone();
      return { kind: isCurrent ? "Saved" : "Conflict", value };
    }),

  delete: (id, call) =>
    aloneWithPeople(call.store, async (store) => {
      if (!(await deletedPeople.take(store, id, call.jobs.now))) throw gone();
    }),

  restore: (id, call) =>
    aloneWithPeople(call.store, (store) =>
      deletedPeople.restore(store, id, async ({ email }) => {
        const other = await otherHolder(store, email);
        if (other) throw refuse(409, `${other} has the address ${email} now.`);
      }),
    ),
});

import type { MockStore } from "@aesop/mock-server";
import { Person, personsApi } from "@aesop/sdk/demo";
import { revisionOf } from "../changes.js";
import { addPerson, aloneWithPeople } from "../people/persons.js";
import type { Row } from "./formats/grid.js";
import { count, judgeOf, peopleByEmail, type Tally, type Verdict } from "./judge.js";
import type { Sheet } from "./sheet.js";

async function put(store: MockStore, person: Person, stored?: Person): Promise<Person> {
  const people = store.collection(Person);
  const updated =
    stored &&
    (await people.update(stored.id, ({ version }) => ({ ...person, version: version + 1 })));
  return updated ?? addPerson(store, person);
}

/** Stores the rows of a sheet. */
export class Importer {
  readonly #store: MockStore;
  readonly #judge: ReturnType<typeof judgeOf>;
  #known = new Map<string, Person>();
  #knownRevision?: number;

  constructor(store: MockStore, sheet: Sheet) {
    this.#store = store;
    this.#judge = judgeOf(sheet);
  }

  /** Stores some rows, all or none, and adds their outcomes to a tally. */
  async store(rows: readonly Row[], tally: Tally): Promise<void> {
    const { verdicts, revision } = await aloneWithPeople(this.#store, async (store) => {
      const revision = await revisionOf(store, personsApi).get();
      if (revision !== this.#knownRevision) this.#known = await peopleByEmail(store);
      // Until these rows are stored, what is known runs ahead of the data.
      this.#knownRevision = undefined;
      return { revision, verdicts: await this.#storeRows(store, rows) };
    });
    this.#knownRevision = revision + 1;
    for (const verdict of verdicts) count(tally, verdict);
  }

  async #storeRows(store: MockStore, rows: readonly Row[]): Promise<Verdict[]> {
    const verdicts: Verdict[] = [];
    for (const row of rows) {
      const verdict = this.#judge(row, this.#known);
      if (verdict.outcome === "added" || verdict.outcome === "updated")
        this.#known.set(verdict.person.email, await put(store, verdict.person, verdict.stored));
      verdicts.push(verdict);
    }
    return verdicts;
  }
}

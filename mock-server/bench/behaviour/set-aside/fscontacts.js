import assert from "node:assert/strict";
import { untouched } from "../trial.js";

const byId = (persons) => new Map(persons.map((person) => [person.id, person]));
const without = (persons, person) => byId(persons.filter(({ id }) => id !== person.id));
const details = {
  firstName: "Odile",
  lastName: "Quenneville",
  address: { number: 7, street: "Rue des Tanneurs", postalCode: "37000", city: "Tours" },
};

export default {
  repo: "cmoinard/FsContacts",
  commit: "b42fee1114024e5b259b7e49816f71a2cd365553",
  inputs: ["src/Shared/Persons.fs", "src/Shared/Route.fs"],
  quiet: ["PersonRepository.getAll"],
  scenarios: {
    async "a created person is listed under a new id"({ PersonRepository }) {
      const before = byId(await PersonRepository.getAll());
      await PersonRepository.create(details);
      const after = await PersonRepository.getAll();
      untouched(byId(after.filter(({ id }) => before.has(id))), before);
      const added = after.filter(({ id }) => !before.has(id));
      assert.deepEqual(added, [{ id: added[0]?.id, ...details }]);
    },
    async "an edited person keeps the id and has the new details"({ PersonRepository }) {
      const before = await PersonRepository.getAll();
      const person = before.at(-1);
      await PersonRepository.update(person.id, details);
      const after = await PersonRepository.getAll();
      untouched(without(after, person), without(before, person));
      assert.deepEqual(byId(after).get(person.id), { id: person.id, ...details });
    },
    async "a deleted person is gone"({ PersonRepository }) {
      const before = await PersonRepository.getAll();
      const person = before.at(-1);
      await PersonRepository.delete(person);
      const after = await PersonRepository.getAll();
      untouched(without(after, person), without(before, person));
      assert.ok(!byId(after).has(person.id));
    },
  },
};

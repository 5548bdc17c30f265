import { fs } from "@aesop/sdk";
import { counterApi, Person, personsApi } from "@aesop/sdk/demo";
import { refuse } from "@aesop/sdk/server";
import { override } from "../behaviour/override.js";
import { createMock } from "../create-mock.js";
import type { Mock, MockOptions } from "../mock.js";
import { defineCollection } from "../store/table.js";

const counter = override(counterApi, {
  count: ({ store }) => store.value("count", fs.int32, 0).get(),
  async increment({ store }) {
    await store.value("count", fs.int32, 0).update((count) => count + 1);
  },
});

const persons = override(personsApi, {
  getAll: ({ store }) => store.collection(Person).find(),
  async delete(id, { store }) {
    const deleted = await store.collection(Person).delete(id);
    if (!deleted) throw refuse(404, "This person is no longer in the directory.");
  },
});

/** The backend of the Directory app. */
export function createDemoMock(options?: MockOptions): Mock {
  return createMock([counterApi, personsApi], {
    locale: "fr",
    collections: [defineCollection(Person)],
    overrides: [counter, persons],
    ...options,
  });
}

import { override } from "@aesop/mock-server";
import { fs, html } from "@aesop/sdk";
import { counterApi, greetingApi, Person, SharedFile, Todo, totalsApi } from "@aesop/sdk/demo";
import { announcing } from "./changes.js";

/** The shared counter. */
export const counter = announcing(counterApi, {
  count: ({ store }) => store.value("count", fs.int32, 0).get(),
  async increment({ store }) {
    await store.value("count", fs.int32, 0).update((count) => count + 1);
  },
});

/** The figures on the home page. */
export const totals = override(totalsApi, {
  current: async ({ store, jobs }) => ({
    people: await store.collection(Person).count(),
    openTodos: await store.collection(Todo).count({ where: { isDone: false } }),
    files: await store.collection(SharedFile).count(),
    activeJobs: (await jobs.list()).filter(({ state }) => state !== "done" && state !== "poisoned")
      .length,
  }),
});

const greet = (name: string): string => `Hello, ${name.trim() || "world"}!`;

/** One greeting in three formats. */
export const greeting = override(greetingApi, {
  text: ({ query }) => greet(query.name),
  json: ({ query }) => ({ greeting: greet(query.name) }),
  html: ({ query }) => html`<h1>${greet(query.name)}</h1>`,
});

import { createQueries } from "@aesop/sdk/query";
import { clients } from "./clients";

/** The queries and mutations of each API. */
export const api = {
  counter: createQueries(clients.counter),
  files: createQueries(clients.files),
  greeting: createQueries(clients.greeting),
  jobs: createQueries(clients.jobs),
  persons: createQueries(clients.persons),
  session: createQueries(clients.session),
  todos: createQueries(clients.todos),
  totals: createQueries(clients.totals),
  transfer: createQueries(clients.transfer),
  users: createQueries(clients.users),
};

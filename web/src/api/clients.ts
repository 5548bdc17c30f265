import { createClient, type ClientOptions } from "@aesop/sdk";
import {
  counterApi,
  filesApi,
  greetingApi,
  jobsApi,
  liveApi,
  personsApi,
  sessionApi,
  todosApi,
  totalsApi,
  transferApi,
  usersApi,
} from "@aesop/sdk/demo";
import { authorization } from "./token";

const options: ClientOptions = {
  baseUrl: new URL((import.meta.env.VITE_API_URL as string | undefined) ?? "/", location.href),
  headers: authorization,
};

/** The app's only way to its backend, whichever that is. */
export const clients = {
  counter: createClient(counterApi, options),
  files: createClient(filesApi, options),
  greeting: createClient(greetingApi, options),
  jobs: createClient(jobsApi, options),
  live: createClient(liveApi, options),
  persons: createClient(personsApi, options),
  session: createClient(sessionApi, options),
  todos: createClient(todosApi, options),
  totals: createClient(totalsApi, options),
  transfer: createClient(transferApi, options),
  users: createClient(usersApi, options),
};

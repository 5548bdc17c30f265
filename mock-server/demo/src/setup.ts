// Directory as a module that the commands take, such as `aesop-mock infra`.
import type { MockOptions } from "@aesop/mock-server";
import type { Api } from "@aesop/sdk";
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
import { accountCollections } from "./accounts/records.js";
import { sessions, userOfToken } from "./accounts/sessions.js";
import { users } from "./accounts/users.js";
import { changes } from "./changes.js";
import { files, maxUploadBytes, sharedFiles } from "./files.js";
import { counter, greeting, totals } from "./home.js";
import { cleanUp, jobs, trials, trialTrigger } from "./jobs.js";
import { people } from "./people/collection.js";
import { persons } from "./people/persons.js";
import { scenarios } from "./scenarios.js";
import { todoList, todos } from "./todos.js";
import { importReports, importTriggers } from "./transfer/import-job.js";
import { transfer } from "./transfer/routes.js";

/** Settings of the Directory app's backend. */
export interface DemoOptions extends Omit<MockOptions, "auth" | "collections" | "overrides"> {
  /** Whether the published passwords let anyone in. Default `true`. */
  readonly demoPasswords?: boolean;
}

/** All that the app calls. */
export const apis: readonly Api[] = [
  counterApi,
  totalsApi,
  greetingApi,
  personsApi,
  todosApi,
  filesApi,
  transferApi,
  jobsApi,
  sessionApi,
  usersApi,
  liveApi,
];

/** Lays the app's own behaviour over some settings. */
export function withDemoBehaviour({ demoPasswords = true, ...options }: DemoOptions): MockOptions {
  return {
    locale: "fr",
    count: 48,
    maxBodyBytes: maxUploadBytes,
    scenarios,
    ...options,
    collections: [people, todoList, sharedFiles, importReports, trials, ...accountCollections],
    overrides: [
      counter,
      totals,
      greeting,
      persons,
      todos,
      files,
      transfer,
      jobs,
      sessions(demoPasswords),
      users(demoPasswords),
      changes,
    ],
    auth: { user: (token, _, store) => userOfToken(store, token, demoPasswords) },
    jobs: { ...options.jobs, triggers: [...importTriggers, trialTrigger, cleanUp] },
  };
}

/** The settings that the commands read. */
export const mockOptions = withDemoBehaviour({});

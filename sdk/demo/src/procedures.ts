import { annotate } from "@aesop/sdk";
import * as fs from "@aesop/sdk/fs";
import * as z from "zod/mini";
import {
  ICounterApi,
  IJobsApi,
  IPersonsApi,
  ISessionApi,
  ITodosApi,
  ITotalsApi,
} from "./contract.gen.js";
import { editors, members } from "./roles.js";

const reading = { read: true, roles: members };
const editing = { roles: editors };

/** The shared counter. */
export const counterApi = annotate(ICounterApi, { count: reading, increment: { roles: members } });

/** The figures on the home page. */
export const totalsApi = annotate(ITotalsApi, { current: reading });

/** The people in the directory. */
export const personsApi = annotate(IPersonsApi, {
  getAll: reading,
  search: reading,
  searchTeam: reading,
  highlights: reading,
  get: reading,
  create: editing,
  update: editing,
  delete: { ...editing, invalidates: ["getAll", "search", "searchTeam", "highlights"] },
  restore: editing,
});

/** The team's list of things to do. */
export const todosApi = annotate(ITodosApi, {
  getTodos: reading,
  addTodo: editing,
  setTodoDone: editing,
  deleteTodo: editing,
  restoreTodo: editing,
});

/** Background work. */
export const jobsApi = annotate(IJobsApi, {
  overview: reading,
  startTrial: { ...editing, args: [fs.int32.check(z.gte(0), z.lte(20))] },
  retry: editing,
});

/** Signing in and out. */
export const sessionApi = annotate(ISessionApi, {
  current: { read: true },
  demoAccounts: { read: true },
  signIn: { invalidates: [] },
  signOut: { invalidates: [] },
});

import type { User } from "@aesop/sdk";
import * as z from "zod/mini";
import type { FoundRecord, Records } from "../data/records.js";
import { soleKey } from "../model/entities/entity.js";
import { convertScalar } from "../schema/convert.js";
import { nameOf } from "../schema/fields.js";
import { fold } from "../schema/text.js";
import { valueAt } from "../schema/values.js";
import type { Transaction } from "../store/transaction.js";
import type { Caller } from "./run.js";
import { sessionOfToken } from "./tokens.js";

/** What a call says of who makes it. */
export interface Credentials {
  /** Whom `auth` or `actAs` has found; absent if the mock has neither. */
  readonly user?: User | null;
  /** Whatever may be a token, among the arguments and the headers. */
  readonly tokens: readonly unknown[];
}

/** A sign-in as it is stored. Sign-in 0 is the one that a fresh mock starts in. */
interface Session {
  /** The key of the user's row. */
  readonly row?: string;
  readonly name?: string;
  readonly isEnded?: boolean;
}

const table = "$sessions";

/** The number of the latest sign-in, which is the one that calls without a token belong to. */
export async function latestSession(transaction: Transaction): Promise<number> {
  return (await transaction.note<number>(table, "latest")) ?? 0;
}

/** The sign-in that a call belongs to: its token's, else the latest. */
export async function sessionOf(
  transaction: Transaction,
  tokens: readonly unknown[],
): Promise<Session & { number: number }> {
  const claimed = tokens.map(sessionOfToken).find((each) => each !== undefined);
  const own =
    claimed === undefined ? undefined : await transaction.note<Session>(table, String(claimed));
  if (claimed !== undefined && own) return { ...own, number: claimed };
  const number = await latestSession(transaction);
  return { ...(await transaction.note<Session>(table, String(number))), number };
}

/** Starts a sign-in, and makes it the latest. */
export async function openSession(
  transaction: Transaction,
  { user, name }: Omit<Caller, "session">,
): Promise<Caller> {
  const session = (await latestSession(transaction)) + 1;
  await transaction.setNote(table, String(session), { row: user?.row, name });
  await transaction.setNote(table, "latest", session);
  return { user, name, session };
}

/** Ends a sign-in. */
export function endSession(transaction: Transaction, session: number): Promise<void> {
  return transaction.setNote(table, String(session), { isEnded: true });
}

/** The user who signs in by a name, in any letter case. */
export async function userNamed(records: Records, name: string): Promise<FoundRecord | undefined> {
  const { entity, logins = [] } = records.model.users ?? {};
  if (!entity) return undefined;
  for (const login of logins) {
    const candidates = await records.find(entity, {
      search: name.slice(0, 100),
      searchIn: nameOf(login),
    });
    const found = candidates.find(
      ({ entry }) => fold(String(valueAt(entry, login.path))) === fold(name),
    );
    if (found) return found;
  }
  return undefined;
}

/** The name by which a user signs in. */
export function loginOf({ model }: Records, user: FoundRecord | undefined): string | undefined {
  const names = model.users?.logins.map(({ path }) => valueAt(user?.entry, path)) ?? [];
  return names.find((name) => typeof name === "string");
}

async function userWithId(records: Records, id: string): Promise<FoundRecord | undefined> {
  const entity = records.model.users?.entity;
  const key = entity && soleKey(entity);
  return (
    (key && (await records.byKey(entity, [convertScalar(id, z.string(), key.schema)]))) ??
    userNamed(records, id)
  );
}

/** Finds who is calling. A fresh mock is signed in as its first user. */
export async function findCaller(
  records: Records,
  { user: told, tokens }: Credentials,
): Promise<Caller | undefined> {
  if (told === null) return undefined;
  const entity = records.model.users?.entity;
  const { number: session, row, name, isEnded } = await sessionOf(records.transaction, tokens);
  const acting = told?.id === undefined ? undefined : await userWithId(records, told.id);
  if (acting ?? (told?.id !== undefined && !entity))
    return { user: acting, name: loginOf(records, acting) ?? told?.id, session };
  if (isEnded && !told) return undefined;
  if (!entity) return { name, session };
  const user =
    row === undefined
      ? (await records.find(entity, { limit: 1 }))[0]
      : await records.get(entity, row);
  // A user who has been deleted is signed out.
  return user || row === undefined
    ? { user, name: name ?? loginOf(records, user), session }
    : undefined;
}

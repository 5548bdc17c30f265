import { override, type Mock, type MockStore, type Override } from "@aesop/mock-server";
import type { User } from "@aesop/sdk";
import { Account, sessionApi, type Role } from "@aesop/sdk/demo";
import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, randomBytes, utf8ToBytes } from "@noble/hashes/utils.js";
import { countAttempt, forgetAttempts } from "./attempts.js";
import { isPasswordOf } from "./passwords.js";
import { demoCredentials, isPublished, Session } from "./records.js";

const lifetime = 8 * 60 * 60 * 1000;

const idOf = (token: string): string => bytesToHex(sha256(utf8ToBytes(token)));

async function openSession(store: MockStore, accountId: number, isDemo: boolean): Promise<string> {
  const token = bytesToHex(randomBytes(32));
  const expiresAt = new Date(Date.now() + lifetime);
  await store.collection(Session).insert({ id: idOf(token), accountId, expiresAt, isDemo });
  return token;
}

/** Whom a token belongs to. The role is read for each call, so that a change counts at once. */
export async function userOfToken(
  store: MockStore,
  token: string | undefined,
  demoPasswords: boolean,
): Promise<User | null> {
  const session =
    token === undefined ? undefined : await store.collection(Session).get(idOf(token));
  if (!session || session.expiresAt <= new Date() || (session.isDemo && !demoPasswords))
    return null;
  const account = await store.collection(Account).get(session.accountId);
  return account
    ? { id: String(account.id), roles: [account.role], claims: { session: session.id } }
    : null;
}

/** Gives back a token that still holds, or else signs in as the first admin. For offline demos. */
export async function openDemoSession(
  { store }: Mock,
  token?: string,
): Promise<string | undefined> {
  if (await userOfToken(store, token, true)) return token;
  const [admin] = await store.collection(Account).find({ where: { role: "Admin" }, limit: 1 });
  return admin && openSession(store, admin.id, true);
}

/** Signs an account out everywhere but in the caller's own session. */
export async function endSessions(
  store: MockStore,
  accountId: number,
  caller?: User | null,
): Promise<void> {
  for (const { id } of await store.collection(Session).find({ where: { accountId } })) {
    if (id !== caller?.claims?.session) await store.collection(Session).delete(id);
  }
}

/** Removes the sessions that no longer let anyone in. */
export async function forgetExpiredSessions(store: MockStore): Promise<void> {
  for (const { id, expiresAt } of await store.collection(Session).find()) {
    if (expiresAt <= new Date()) await store.collection(Session).delete(id);
  }
}

/** Signing in and out. */
export const sessions = (demoPasswords: boolean): Override =>
  override(sessionApi, {
    async current({ user, store }) {
      if (!user) return null;
      if (user.id !== undefined) return (await store.collection(Account).get(user.id)) ?? null;
      // The mock is acting as a role, which has no account.
      const role = user.roles[0] as Role;
      return { id: 0, username: role.toLowerCase(), displayName: `Demo ${role}`, role };
    },

    async signIn({ username, password }, { store }) {
      if (isPublished(password) && !demoPasswords) {
        return { ok: false, error: "This server does not accept the demo passwords." };
      }
      const name = username.trim().toLowerCase();
      const wait = await countAttempt(store, name);
      if (wait !== undefined) {
        const time = wait === 1 ? "a minute" : `${wait} minutes`;
        return { ok: false, error: `There have been too many attempts. Try again in ${time}.` };
      }
      const [account] = await store.collection(Account).find({ where: { username: name } });
      const isRight = await isPasswordOf(store, account?.id, password);
      if (!account || !isRight)
        return { ok: false, error: "The username or the password is wrong." };
      await forgetAttempts(store, name);
      return { ok: true, value: await openSession(store, account.id, isPublished(password)) };
    },

    async signOut({ user, store }) {
      const session = user?.claims?.session;
      if (typeof session === "string") await store.collection(Session).delete(session);
    },

    demoAccounts: () => (demoPasswords ? [...demoCredentials] : []),
  });

import type { MockStore } from "@aesop/mock-server";
import { scryptAsync } from "@noble/hashes/scrypt.js";
import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import { Password } from "./records.js";

// Stored hashes depend on these. Web Crypto has no scrypt, and is missing on plain HTTP.
const cost = { N: 2 ** 15, r: 8, p: 1, dkLen: 32 };

const hashOf = async (password: string, salt: string): Promise<string> =>
  bytesToHex(await scryptAsync(password.normalize(), salt, cost));

/** Gives an account a password, in place of any that it had. */
export async function storePassword(store: MockStore, id: number, password: string): Promise<void> {
  const salt = bytesToHex(randomBytes(16));
  const record = { id, salt, hash: await hashOf(password, salt) };
  const passwords = store.collection(Password);
  if (!(await passwords.update(id, record))) await passwords.insert(record);
}

/** Whether a password is an account's. It takes as long for no account, so that none is given away. */
export async function isPasswordOf(
  store: MockStore,
  id: number | undefined,
  password: string,
): Promise<boolean> {
  const stored = id === undefined ? undefined : await store.collection(Password).get(id);
  return (await hashOf(password, stored?.salt ?? "none")) === stored?.hash;
}

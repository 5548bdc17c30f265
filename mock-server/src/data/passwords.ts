import { scrypt } from "@noble/hashes/scrypt.js";
import { bytesToHex, randomBytes } from "@noble/hashes/utils.js";
import type { Transaction } from "../store/transaction.js";

/** What a user's record holds in place of a password. */
export const passwordMask = "********";

const table = "$passwords";

// Stored hashes depend on these. The cost is low, since tests sign in often and a mock guards nothing.
const cost = { N: 2 ** 10, r: 8, p: 1, dkLen: 32 };

interface Hashed {
  readonly salt: string;
  readonly hash: string;
}

const hashOf = (password: string, salt: string): string =>
  bytesToHex(scrypt(password.normalize(), salt, cost));

/** Keeps the hash of an account's password. */
export function storePassword(
  transaction: Transaction,
  account: string,
  password: string,
): Promise<void> {
  const salt = bytesToHex(randomBytes(16));
  return transaction.setNote(table, account, { salt, hash: hashOf(password, salt) });
}

/** Whether a password is an account's; `undefined` if the account has never been given one. */
export async function checkPassword(
  transaction: Transaction,
  account: string,
  password: string,
): Promise<boolean | undefined> {
  const stored = await transaction.note<Hashed>(table, account);
  return stored && hashOf(password, stored.salt) === stored.hash;
}

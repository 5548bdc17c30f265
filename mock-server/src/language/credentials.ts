// The words of what a sign-in takes and gives.
import { loginNames } from "./nouns.js";
import { wordForms, wordList } from "./word-list.js";

/** The arguments that say who signs in, the likeliest first. */
export const loginArgumentNames = wordList(
  ...loginNames,
  "user identifier usernameoremail emailorusername",
).entries;

/** Words of a password that is typed twice, of one that replaces another, and verbs for a lost one. */
export const repeatWords = wordForms("confirm confirmation repeat again");
export const newPasswordWords = wordList("new");

/** Words of a text type that holds a person's name, and first words of a field that does. */
export const loginTypeWords = wordList(
  "name username nickname displayname fullname login loginname mail email emailaddress",
);
export const loginFieldWords = wordList(
  "user username userid login loginname email emailaddress name displayname fullname",
);

/** The parts of a session: its id, the kind of its token, and when it ends. */
export const sessionIdNames = wordList("sessionid");
export const tokenTypeNames = wordList("tokentype");
export const expiryWords = wordForms("expire expiry expiration expiresin expiresat validuntil");

const signedInFlagWords = wordList(
  "authenticated signedin loggedin success successful successfully valid validated",
);

/** Whether a flag says that a sign-in has worked. */
export function isSignedInFlag(words: readonly string[]): boolean {
  return signedInFlagWords.isIn(words) || words.join("") === "ok";
}

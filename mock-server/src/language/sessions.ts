// The words of signing in and out.
import { loginNames } from "./nouns.js";
import { wordForms, wordList } from "./word-list.js";

/** Words for a sign-in, or for what proves one. */
export const sessionWords = wordList(
  "session sessions auth authentication token tokens jwt identity credentials login logins",
);
/** Words for a token. */
export const tokenWords = wordList("token tokens jwt");
/** Words of a sign-in that needs no password, as in `autoLogin`. */
export const resumeWords = wordList("token auto jwt");
/** Words of a method that is about a password. */
export const passwordWords = wordList("password pwd");
/** Verbs that check credentials. */
export const checkVerbs = wordList("validate verify check");
/** Verbs that hand out a token or a session, and do not check it. */
export const downloadVerbs = wordList("download export");

/** Names for the caller. */
export const callerPronouns = wordList("me whoami self myself");
/** Words that make a person the caller, as in `getCurrentUser`. */
export const signedInAdjectives = wordList("current my logged signed authenticated own");
/** Words that ask whether the caller is signed in. */
export const signedInWords = wordList("signedin loggedin authenticated authorized authorised");
/** The question who the caller is. */
export const whoAmI = wordList("whoami");
/** Nouns that mean the caller's own in a getter with no arguments, as in `getProfile`. */
export const callerNouns = wordList("user profile account session identity username");
/** The endings of such a getter's name that count after any prefix, as in `siteGetUser`. */
export const callerGetters = wordList("getuser getprofile getaccount");

/** The people who sign up to an app. An author or a student may register for something else. */
export const registrantNouns = wordList("user account member profile customer player");
/** The noun that always means someone who signs in. */
export const plainUserNoun = wordList("user");
/** The noun that may mean someone who signs in, or a bank account. */
export const accountNoun = wordList("account");
/** The logins that only a person has, which leaves out "name" and all after it. */
export const personalLoginNames = loginNames.slice(0, loginNames.indexOf("name"));

/** The last noun of a subject, where `user name` counts as "user". */
export function headNounOf(subject: readonly string[]): string {
  return subject.slice(-2).join() === "user,name" ? "user" : (subject.at(-1) ?? "");
}

/** Words about authentication. */
export const authWords = wordForms(
  "auth oauth authenticate authentication authorize authorise authorization authorisation",
);
/** Words of a method whose credentials are its data, because it signs in or makes a user. */
export const entryWords = wordForms(
  "login logon signin signon signup register registration create add",
  ...authWords.entries,
);
/** Words of a type that holds a name and a password. */
export const credentialWords = wordForms("login credential");

const sessionEndings = wordList("session identity credentials");
const sessionNames = wordList("userdata userinfo");

/** Whether a type is named as what a sign-in gives: `UserSession`, `AuthUser`, `UserData`. */
export function isSessionTypeName(words: readonly string[]): boolean {
  return sessionEndings.ends(words) || authWords.isIn(words) || sessionNames.isName(words);
}

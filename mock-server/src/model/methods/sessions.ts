import { endsInId } from "../../language/ids.js";
import { isPluralWord } from "../../language/inflection.js";
import { nounOfType, userNouns } from "../../language/nouns.js";
import {
  accountNoun,
  callerGetters,
  callerNouns,
  callerPronouns,
  checkVerbs,
  downloadVerbs,
  headNounOf,
  passwordWords,
  plainUserNoun,
  registrantNouns,
  resumeWords,
  sessionWords,
  signedInAdjectives,
  signedInWords,
  tokenWords,
  whoAmI,
} from "../../language/sessions.js";
import type { WordList } from "../../language/word-list.js";
import { wordsOf } from "../../language/words.js";
import { isBoolean, isString, partsOf, recordOf } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import { RuleSet } from "../rules.js";
import { isData } from "./arguments.js";
import {
  answersValue,
  dataArguments,
  hasVerb,
  mayRead,
  passwordArguments,
  takesToken,
  type Method,
} from "./methods.js";

/** The part that a method plays in signing in and out. */
export type SessionRole = "signIn" | "signUp" | "signOut" | "resume" | "me" | "password";

/** Whether a method's name or path has one of some words. */
function mentions({ intent }: Method, list: WordList): boolean {
  return list.has(intent.verbWord) || intent.words.some((word) => list.has(word));
}

/** A longer subject is about something else, as in `getSessionRoomPlan`. */
const maxSubjectWords = 2;
/** A name, a password and one more value, such as "remember me". */
const maxSignInArguments = 3;

const takesPassword = (method: Method): boolean => passwordArguments(method).length > 0;
const isAboutUser = ({ intent }: Method): boolean =>
  intent.subject.some((word) => registrantNouns.has(word));
const isAboutSession = (method: Method): boolean =>
  mentions(method, sessionWords) && method.intent.subject.length <= maxSubjectWords;

/** Whether a method takes a password and little else, and neither changes it nor is named for it. */
function takesCredentials(method: Method): boolean {
  return (
    takesPassword(method) &&
    dataArguments(method).length <= maxSignInArguments &&
    !hasVerb(method, "update", "save", "delete") &&
    !mentions(method, passwordWords)
  );
}

/** The roles that a method's own name and arguments show. */
const entryRole = new RuleSet<[Method], SessionRole | false>("sessionEntry", {
  signOutVerb: (method) => hasVerb(method, "signOut") && "signOut",
  // A sign-in with a token and no password resumes a session: `loginWithToken`.
  signInByToken: (method) =>
    hasVerb(method, "signIn") &&
    (takesToken(method) || mentions(method, resumeWords)) &&
    !takesPassword(method) &&
    "resume",
  signInVerb: (method) => hasVerb(method, "signIn") && "signIn",
  // Whoever registers with a password signs up: `registerPilot`.
  signUpWithPassword: (method) => hasVerb(method, "signUp") && takesPassword(method) && "signUp",
  // Without one it must be a user who registers, and not by ids or as in `registerForCourse`.
  signUpOfUser: (method) => {
    const { intent, args } = method;
    const isOfUser = intent.subject.length === 0 || isAboutUser(method);
    const isForEvent = intent.by.length > 0 || args.every(({ words }) => endsInId(words));
    return hasVerb(method, "signUp") && isOfUser && !isForEvent && "signUp";
  },
  // `createAccount` with a password signs up, unless someone who is signed in calls it.
  newAccount: (method) =>
    hasVerb(method, "create") &&
    accountNoun.isName(method.intent.subject) &&
    takesPassword(method) &&
    !takesToken(method) &&
    "signUp",
  // A write that names the password: `changePassword`, `resetPassword`.
  passwordChange: (method) =>
    hasVerb(method, "update", "save", "clear") && mentions(method, passwordWords) && "password",
  // Checking a user by two strings signs in: `verifyUser: string * string`.
  checkOfTwoStrings: (method) => {
    const { intent, args } = method;
    const isCheck = checkVerbs.has(intent.verbWord) && intent.subject.length === 1;
    const isOfUser = isCheck && (isAboutUser(method) || isAboutSession(method));
    const takesTwo =
      args.length === 2 && args.every((each) => isData(each) && isString(each.schema));
    return isOfUser && takesTwo && !mentions(method, passwordWords) && "signIn";
  },
  // Credentials that are given for a session or a token sign in: `createSession`.
  credentialsForSession: (method) => takesCredentials(method) && isAboutSession(method) && "signIn",
  // With an unknown verb and an answer, a name and a password sign in, and more signs up: `enlist`.
  credentialsAlone: (method) => {
    if (!hasVerb(method, undefined) || !takesCredentials(method) || !mayRead(method)) return false;
    return mentions(method, sessionWords) || dataArguments(method).length === 2
      ? "signIn"
      : "signUp";
  },
});

/** What the sign-ins and sign-ups of a contract show. */
interface SignIns {
  readonly canSignIn: boolean;
  /** The nouns for people. What a sign-in answers with is one, be it a patient or a pilot. */
  readonly personNouns: readonly string[];
}

function isAboutOnePerson({ intent }: Method, { personNouns }: SignIns): boolean {
  return personNouns.includes(headNounOf(intent.subject)) && !isPluralWord(intent.words.at(-1));
}

function nameWordsOf({ endpoint, intent }: Method): readonly string[] {
  return endpoint.http ? intent.words : wordsOf(endpoint.name);
}

/** Whether a read that takes no key asks who is calling. */
const asksForCaller = new RuleSet<[Method, SignIns], boolean>("sessionCaller", {
  // Its subject is the caller: `getMe`, `GET /users/self`.
  self: ({ intent }) => callerPronouns.has(intent.subject.at(-1)),
  whoAmI: (method) => whoAmI.isIn(nameWordsOf(method)),
  // It asks whether anyone is signed in: `isLoggedIn: unit -> bool`.
  signedInFlag: (method) =>
    isBoolean(method.form.payload) && signedInWords.isIn(nameWordsOf(method)),
  // It asks for the current person: `getCurrentPilot`.
  currentPerson: (method, signIns) =>
    isAboutOnePerson(method, signIns) && mentions(method, signedInAdjectives),
  // It finds a person by a token or a session: `getPilotByToken`.
  personByToken: (method, signIns) =>
    isAboutOnePerson(method, signIns) && method.intent.by.some((word) => sessionWords.has(word)),
  // Where one can sign in, one user or profile with no argument is the caller's: `getUserProfile`.
  withoutArguments: (method, { canSignIn }) => {
    const { subject } = method.intent;
    const words = nameWordsOf(method);
    const isOfCaller = callerNouns.has(headNounOf(subject)) && !isPluralWord(words.at(-1));
    const isUnqualified =
      subject.length === 1 ||
      plainUserNoun.has(subject[0]) ||
      signedInAdjectives.has(subject[0]) ||
      callerGetters.ends(words);
    const isShort = subject.length <= maxSubjectWords && dataArguments(method).length === 0;
    return canSignIn && isOfCaller && isUnqualified && isShort;
  },
});

/** Whether a method is about the session that the call belongs to. */
function isAboutThisSession(method: Method, { canSignIn }: SignIns): boolean {
  const isByToken = mentions(method, tokenWords) || dataArguments(method).length === 0;
  return canSignIn && isAboutSession(method) && isByToken;
}

/** The roles of methods that take nothing, or only a string that may be a token. */
const laterRole = new RuleSet<[Method, SignIns], SessionRole | false>("sessionLater", {
  // Renewing a session or a token resumes it: `refreshToken`.
  refreshOfSession: (method) => hasVerb(method, "refresh") && isAboutSession(method) && "resume",
  // So does a bare `renew`, where one can sign in.
  bareRefresh: (method, { canSignIn }) =>
    hasVerb(method, "refresh") && canSignIn && method.intent.subject.length === 0 && "resume",
  // So does checking one: `validateToken`.
  checkOfSession: (method, signIns) =>
    hasVerb(method, "inspect") &&
    !downloadVerbs.has(method.intent.verbWord) &&
    isAboutThisSession(method, signIns) &&
    "resume",
  // Deleting one signs out: `deleteSession`, `revokeToken`.
  endOfSession: (method, signIns) =>
    hasVerb(method, "delete", "unlink") &&
    method.intent.subject.length === 1 &&
    isAboutThisSession(method, signIns) &&
    "signOut",
  // A read of one value that asks for the caller.
  caller: (method, signIns) => {
    const isOneValue = ["record", "union", "string", "boolean"].includes(
      kindOf(method.form.payload),
    );
    return isOneValue && mayRead(method) && asksForCaller.some(method, signIns) && "me";
  },
});

function takesAtMostToken(method: Method): boolean {
  const [first, ...others] = dataArguments(method);
  return !first || (others.length === 0 && isString(first.schema) && !first.isNamed);
}

/** The methods that sign in and out, and say who is calling. */
export function findSessionRoles(methods: readonly Method[]): Map<Method, SessionRole> {
  const entries = methods
    .filter(answersValue)
    .map((method) => ({ method, role: entryRole.first(method) }));
  const answerNouns = entries
    .flatMap(({ method, role }) => (role === "signIn" ? [method.form.payload] : []))
    .flatMap((payload) => [payload, ...partsOf(payload).map(({ schema }) => schema)])
    .flatMap((schema) => nounOfType(recordOf(schema)?.name ?? "").slice(-1));
  const signIns = {
    canSignIn: entries.some(({ role }) => role === "signIn" || role === "signUp"),
    personNouns: [...userNouns, ...answerNouns],
  };
  const roles = new Map<Method, SessionRole>();
  for (const { method, role } of entries) {
    const found = role ?? (takesAtMostToken(method) && laterRole.first(method, signIns));
    if (found) roles.set(method, found);
  }
  return roles;
}

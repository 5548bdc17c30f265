import { endsInId } from "../../language/ids.js";
import { nounOfType, userNouns } from "../../language/nouns.js";
import { wordList } from "../../language/word-list.js";
import { wordsOf } from "../../language/words.js";
import { isBoolean, isString, partsOf, recordOf } from "../../schema/fields.js";
import { kindOf } from "../../schema/ids.js";
import {
  answersValue,
  dataArguments,
  hasVerb,
  mayRead,
  passwordArguments,
  type Method,
} from "./methods.js";

/** The part that a method plays in signing in and out. */
export type SessionRole = "signIn" | "signUp" | "signOut" | "resume" | "me" | "password";

const selfWords = wordList("me whoami self myself");
const currentWords = wordList("current my logged signed authenticated own");
const sessionWords = wordList("session auth authentication token jwt identity credentials login");
const signedIn = /(signed|logged)in|authenticated|authori[sz]ed|whoami/;

/** All words of a method's name or path. */
function wordsOfMethod({ intent }: Method): string[] {
  return [intent.verbWord, ...intent.words];
}

const speaksOfUser = (method: Method): boolean =>
  method.intent.subject.some((word) => userNouns.slice(0, 6).includes(word));
const speaksOfSession = (method: Method): boolean =>
  wordsOfMethod(method).some(
    (word) => sessionWords.has(word.replace(/s$/, "")) || sessionWords.has(word),
  );

function entryRoleOf(method: Method): SessionRole | undefined {
  const { intent, args, form } = method;
  const hasPassword = passwordArguments(method).length > 0;
  const hasToken = args.some(({ role }) => role === "token");
  const isOfPassword = intent.words.some((word) => /^(password|pwd)$/.test(word));
  if (hasVerb(method, "signOut")) return "signOut";
  if (hasVerb(method, "signIn")) {
    const isByToken = hasToken || intent.words.some((word) => /^(token|auto|jwt)$/.test(word));
    return isByToken && !hasPassword ? "resume" : "signIn";
  }
  if (hasVerb(method, "signUp")) {
    const isOfPerson = intent.subject.length === 0 || speaksOfUser(method);
    const isForEvent = intent.by.length > 0 || args.every(({ words }) => endsInId(words));
    return hasPassword || (isOfPerson && !isForEvent) ? "signUp" : undefined;
  }
  if (hasPassword && hasVerb(method, "create") && intent.subject.join() === "account" && !hasToken)
    return "signUp";
  if (isOfPassword) return hasVerb(method, "update", "save", "clear") ? "password" : undefined;
  const texts = dataArguments(method).filter(({ schema }) => isString(schema));
  const isCheck = /^(validate|verify|check)$/.test(intent.verbWord) && intent.subject.length === 1;
  if (
    isCheck &&
    (speaksOfUser(method) || speaksOfSession(method)) &&
    texts.length === 2 &&
    args.length === 2
  )
    return "signIn";
  const gives = kindOf(form.payload) !== "unit";
  const isPlain = !hasVerb(method, "update", "save", "delete") && dataArguments(method).length < 4;
  const isNamedSo = speaksOfSession(method) && intent.subject.length < 3;
  if (hasPassword && isPlain && (isNamedSo || (gives && hasVerb(method, undefined)))) {
    return speaksOfSession(method) || dataArguments(method).length === 2 ? "signIn" : "signUp";
  }
  return undefined;
}

function laterRoleOf(
  method: Method,
  canSignIn: boolean,
  entrants: readonly string[],
): SessionRole | undefined {
  const { intent, form, endpoint } = method;
  const words = wordsOfMethod(method);
  const [first, ...others] = dataArguments(method);
  const takesAtMostToken =
    !first || (others.length === 0 && kindOf(first.schema) === "string" && !first.isNamed);
  const isOfSession = speaksOfSession(method) && intent.subject.length < 3;
  if (hasVerb(method, "refresh") && takesAtMostToken) {
    return isOfSession || (canSignIn && intent.subject.length === 0) ? "resume" : undefined;
  }
  const isOfToken = /token|jwt/.test(words.join()) || !first;
  if (canSignIn && isOfSession && takesAtMostToken && isOfToken) {
    if (hasVerb(method, "inspect") && !/download|export/.test(intent.verbWord)) return "resume";
    if (hasVerb(method, "delete", "unlink") && intent.subject.length === 1) return "signOut";
  }
  if (!mayRead(method) || !takesAtMostToken) return undefined;

  const name = endpoint.http ? intent.words.join("") : wordsOf(endpoint.name).join("");
  const last = /user,name$/.test(intent.subject.join()) ? "user" : (intent.subject.at(-1) ?? "");
  const isSelf =
    selfWords.has(last) ||
    (signedIn.test(name) && (isBoolean(form.payload) || /whoami/.test(name)));
  const isPerson =
    (userNouns.includes(last) || entrants.includes(last)) && !/s$/.test(intent.words.at(-1) ?? "");
  const isCurrent = isPerson && words.some((word) => currentWords.has(word));
  const isByToken = isPerson && intent.by.some((word) => sessionWords.has(word));
  const isOwn =
    canSignIn &&
    !first &&
    intent.subject.length < 3 &&
    /^(user|profile|account|session|identity|username)$/.test(last);
  const isRecord = ["record", "union", "string", "boolean"].includes(kindOf(form.payload));
  const isLone =
    /get(user|profile|account)$/.test(name) ||
    intent.subject.length === 1 ||
    intent.subject[0] === "user" ||
    currentWords.has(intent.subject[0] ?? "") ||
    isSelf;
  return isRecord && (isSelf || isCurrent || isByToken || (isOwn && isLone && !/s$/.test(name)))
    ? "me"
    : undefined;
}

/** The methods that sign in and out, and say who is calling. */
export function findSessionRoles(methods: readonly Method[]): Map<Method, SessionRole> {
  const usable = methods.filter(answersValue);
  const canSignIn = usable.some((method) => /^sign(In|Up)$/.test(entryRoleOf(method) ?? ""));
  // Whatever a sign-in answers with is a kind of person, be it a patient or a pilot.
  const entrants = usable
    .filter((method) => entryRoleOf(method) === "signIn")
    .flatMap(({ form }) => [form.payload, ...partsOf(form.payload).map(({ schema }) => schema)])
    .flatMap((schema) => nounOfType(recordOf(schema)?.name ?? "").slice(-1));
  return new Map(
    usable.flatMap((method): [Method, SessionRole][] => {
      const role = entryRoleOf(method) ?? laterRoleOf(method, canSignIn, entrants);
      return role ? [[method, role]] : [];
    }),
  );
}

// The operations of methods that sign in, up or out, change a password, or say who is calling.
import type { Schema } from "@aesop/sdk";
import { resetVerbs } from "../../language/common.js";
import {
  loginArgumentNames,
  loginTypeWords,
  newPasswordWords,
  repeatWords,
} from "../../language/credentials.js";
import { isPasswordName } from "../../language/nouns.js";
import { wordsOf } from "../../language/words.js";
import type { Argument } from "../../model/methods/arguments.js";
import { dataArguments, passwordArguments, type Method } from "../../model/methods/methods.js";
import type { SessionRole } from "../../model/methods/sessions.js";
import type { Model } from "../../model/model.js";
import { RuleSet, type Chosen } from "../../model/rules.js";
import { isSameType } from "../../schema/compatibility.js";
import { isBoolean, isString, partsOf } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { answerOf } from "../answers/answers.js";
import { trueAnswer } from "../answers/simple-answers.js";
import { argumentsFor, targetOf } from "../arguments/binding.js";
import { lookupsOf } from "../arguments/lookups.js";
import type { Planning } from "../arguments/naming.js";
import { insertFrom } from "../arguments/new-record.js";
import type { Assignment, Insert } from "../operation/action.js";
import { fakeAnswer, type Answer } from "../operation/answer.js";
import type { Operation } from "../operation/operation.js";
import { fromArgument } from "../operation/selection.js";

type SessionAction = Pick<Operation, "action" | "password" | "rules">;

interface Credentials {
  readonly name?: Argument;
  readonly password?: Argument;
}

/** A method's text arguments. */
interface Texts {
  /** The one that is named as a login, and the one that is named as a password. */
  readonly login?: Argument;
  readonly password?: Argument;
  readonly named: readonly Argument[];
  readonly nameless: readonly Argument[];
}

function textsOf(method: Method): Texts {
  const texts = dataArguments(method).filter(({ schema }) => isString(schema));
  const named = texts.filter(({ words }) => words.length > 0 && !isPasswordName(words));
  const [login] = loginArgumentNames.flatMap((name) =>
    named.filter(({ words }) => words.join("") === name),
  );
  const nameless = texts.filter(({ words }) => words.length === 0);
  return { login, password: passwordArguments(method)[0], named, nameless };
}

/** The arguments that give a name and a password. */
const credentials = new RuleSet<[Texts, Planning], Credentials | undefined | false>("credential", {
  // The login is named, and a plain string beside it is the password: `Email * string`.
  namedLogin: ({ login, password, nameless }) =>
    login && { name: login, password: password ?? nameless[0] },
  // The password is named, and the first other text is the login: `{ Badge; Password }`.
  namedPassword: ({ password, named, nameless }) =>
    password && { name: nameless[0] ?? named[0], password },
  // Of plain strings, the first is the login and the last the password: `string * string`.
  inOrder: ({ nameless }) =>
    nameless.length > 1 && { name: nameless[0], password: nameless.at(-1) },
  // A lone string may be a password, so it is a name only if a record comes back: `string -> User`.
  loneName: ({ nameless: [name] }, { model, method: { form } }) => {
    const schemas = [form.payload, ...partsOf(form.payload).map(({ schema }) => schema)];
    return model.users && schemas.some((schema) => model.links.embeddedAs(schema)) && { name };
  },
});

function credentialsOf(planning: Planning): Credentials & Chosen {
  const found = credentials.find(textsOf(planning.method), planning);
  return found ? { ...found.result, rules: [found.rule] } : {};
}

function isSameArgument(argument: Argument, other?: Argument): boolean {
  return argument.path.join() === other?.path.join();
}

/** Adds the user who signs up, with the given name in the login field unless it is stored elsewhere. */
function newUser(planning: Planning, { name, password }: Credentials): Insert | undefined {
  const { entity, logins: [login] = [] } = planning.model.users ?? {};
  if (!entity) return undefined;
  const args = argumentsFor(planning, entity).filter((each) => !isSameArgument(each, password));
  if (!name || !login) return insertFrom(planning, entity, args).insert;
  // With further nameless arguments, their order decides which field each is for.
  const isUnambiguous = planning.method.args.every(
    (each) => each.words.length > 0 || isSameArgument(each, name) || isSameArgument(each, password),
  );
  const named = args.map((each) =>
    isUnambiguous && isSameArgument(each, name) && each.words.length === 0
      ? { ...each, words: login.nameWords, isNamed: true }
      : each,
  );
  const { insert } = insertFrom(planning, entity, named);
  const isSettled = insert.assignments.some(
    ({ field, source }) =>
      field === login || (source.from === "argument" && isSameArgument(source.argument, name)),
  );
  const setLogin: Assignment = { field: login, mode: "set", source: fromArgument(name) };
  return isSettled ? insert : { ...insert, assignments: [...insert.assignments, setLogin] };
}

/** The passwords that a change of password takes, given those that are named so and the plain strings. */
const changedPasswords = new RuleSet<[Method, Argument[], readonly Argument[]], Argument[] | false>(
  "credentialChange",
  {
    // Credentials prove who is calling, and a plain string is the new one: `Login * string`.
    afterCredentials: (_, named, nameless) =>
      named.length > 0 &&
      named.every(({ role }) => role === "context") && [...named, ...nameless.slice(-1)],
    // `{ OldPassword; NewPassword }`.
    named: (_, named) => named,
    // The last two plain strings. A reset has no old one, and its lone string is an address.
    inOrder: (method, _, nameless) => {
      if (!resetVerbs.has(method.intent.verbWord)) return nameless.slice(-2);
      return dataArguments(method).length > 1 && nameless.slice(-1);
    },
  },
);

function passwordChange(planning: Planning): SessionAction | undefined {
  const { model, method } = planning;
  const named = passwordArguments(method).filter(({ words }) => !repeatWords.isIn(words));
  const found = changedPasswords.find(method, named, textsOf(method).nameless);
  if (!found) return undefined;
  const given = found.result;
  const password = given.find(({ words }) => newPasswordWords.isIn(words)) ?? given.at(-1);
  const old = given.find((argument) => argument !== password);
  const user = model.users?.entity;
  const others = (user ? argumentsFor(planning, user) : []).filter(
    (each) => !isPasswordName(each.words) && !given.some((one) => isSameArgument(one, each)),
  );
  const lookups =
    user && others.length > 0 ? lookupsOf(planning, user, others, { byAnyField: true }) : [];
  const selection = lookups
    .map((lookup) => lookup.selection)
    .find(({ conditions }) => conditions.some(({ source }) => source.from === "argument"));
  // A reset by a mailed token, or a change for some other record, is not for the caller.
  const isForOther =
    resetVerbs.has(method.intent.verbWord) || others.some((each) => targetOf(planning, each));
  if (isForOther && !selection) return undefined;
  return { action: { kind: "password", user: selection, old }, password, rules: [found.rule] };
}

function actionFor(planning: Planning, role: SessionRole): SessionAction | undefined {
  if (role === "password") return passwordChange(planning);
  if (role !== "signIn" && role !== "signUp") return { action: { kind: role } };
  const { name, password, rules } = credentialsOf(planning);
  if (role === "signIn") return { action: { kind: role, name, password }, rules };
  const insert = newUser(planning, { name, password });
  return { action: { kind: role, name, insert }, password, rules };
}

/** Whether no method takes a token, and the current user is just a name. */
function usesCookies({ methods, sessionRoles }: Model): boolean {
  const askers = methods.filter((method) => sessionRoles.get(method) === "me");
  return (
    askers.some(({ form }) => isString(form.payload)) &&
    askers.every(({ args }) => args.length === 0) &&
    methods.every(({ args }) => args.every(({ role }) => role !== "token"))
  );
}

/** What such a method answers with, where its result is a plain value. */
const plainAnswers = new RuleSet<[Schema, SessionRole, Model], Answer | undefined | false>(
  "answerSession",
  {
    // A flag says whether someone is signed in, or that the call has worked: `isLoggedIn`, `logout`.
    flag: (payload, role) =>
      isBoolean(payload) &&
      (role === "me" || role === "resume" ? { from: "signedIn" } : trueAnswer),
    // After signing out there is no user or token to show.
    signedOut: (_, role) => role === "signOut" && fakeAnswer,
    // The user's key, unless that is plain text: `login: Credentials -> UserId`.
    userKey: (payload, _, { users }) => {
      const [field] = users?.entity.key ?? [];
      if (!users || !field || (isString(payload) && !wrapperOf(payload))) return undefined;
      return isSameType(payload, field.schema) && { from: "record", entity: users.entity, field };
    },
    // Text is the user's name if its type says so, or no token is called for: `whoAmI: unit -> string`.
    login: (payload, role, model) => {
      if (!isString(payload)) return undefined;
      const wrapper = wrapperOf(payload);
      const isName = wrapper ? loginTypeWords.isIn(wordsOf(wrapper)) : usesCookies(model);
      return (isName || role === "me" || role === "password") && { from: "login" };
    },
    // Any other text is the token.
    token: (payload) => isString(payload) && { from: "token" },
  },
);

const reasons: Record<SessionRole, string> = {
  signIn: "It takes credentials, or its name says that it signs in.",
  signUp: "Its name says that it signs up.",
  signOut: "Its name says that it signs out.",
  resume: "It takes a token, or its name says that it renews or checks one.",
  me: "It takes no record's key, and its name asks who is calling.",
  password: "Its name says that it changes a password.",
};

const behaviours: Partial<Record<SessionRole, string>> = { password: "update", resume: "refresh" };

/** The operation of a method that has a part in a session, unless its arguments do not allow that. */
export function sessionOperation(planning: Planning, role: SessionRole): Operation | undefined {
  const { model, method } = planning;
  const planned = actionFor(planning, role);
  if (!planned) return undefined;
  const answer =
    plainAnswers.first(method.form.payload, role, model) ??
    answerOf(method.form.payload, [], { planning, subject: model.users?.entity, isSession: true });
  return { method, behaviour: behaviours[role] ?? role, ...planned, answer, reason: reasons[role] };
}

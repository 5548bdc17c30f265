import { isPasswordName, loginNames } from "../../language/nouns.js";
import type { Argument } from "../../model/methods/arguments.js";
import { dataArguments, passwordArguments } from "../../model/methods/methods.js";
import type { SessionRole } from "../../model/methods/sessions.js";
import { isSameType } from "../../schema/compatibility.js";
import { isBoolean, isString, partsOf } from "../../schema/fields.js";
import { wrapperOf } from "../../schema/ids.js";
import { answerOf } from "../answers/answers.js";
import { argumentsFor, targetOf } from "../arguments/binding.js";
import { lookupsOf } from "../arguments/lookups.js";
import type { Planning } from "../arguments/naming.js";
import { insertFrom } from "../arguments/new-record.js";
import {
  fakeAnswer,
  fromArgument,
  type Action,
  type Answer,
  type Operation,
} from "../operation.js";

/** The arguments that give a name and a password: by their own names, else the plain strings in turn. */
function credentialsOf({ model, method }: Planning): { name?: Argument; password?: Argument } {
  const texts = dataArguments(method).filter(({ schema }) => isString(schema));
  const nameless = texts.filter(({ words }) => words.length === 0);
  const others = texts.filter(({ words }) => words.length > 0 && !isPasswordName(words));
  const named = [...loginNames, "user", "identifier", "usernameoremail", "emailorusername"]
    .map((name) => others.find(({ words }) => words.join("") === name))
    .find(Boolean);
  const password =
    passwordArguments(method)[0] ??
    (named ? nameless[0] : nameless.length > 1 ? nameless.at(-1) : undefined);
  // A lone string may be a password, which must not end up as somebody's name.
  const isLone =
    !password &&
    nameless.length === 1 &&
    !(
      model.users &&
      [method.form.payload, ...partsOf(method.form.payload).map(({ schema }) => schema)].some(
        (schema) => model.links.embeddedAs(schema),
      )
    );
  return { name: named ?? (isLone ? undefined : nameless[0]) ?? (password && others[0]), password };
}

function signUp(planning: Planning): Pick<Operation, "action" | "password"> {
  const user = planning.model.users?.entity;
  const { name, password } = credentialsOf(planning);
  const isAt = (argument: Argument, other?: Argument): boolean =>
    argument.path.join() === other?.path.join();
  const [login] = planning.model.users?.logins ?? [];
  const args = (user ? argumentsFor(planning, user) : [])
    .filter((argument) => !isAt(argument, password))
    .map((argument) =>
      login &&
      isAt(argument, name) &&
      argument.words.length === 0 &&
      !planning.method.args.some(
        (each) => each.words.length === 0 && !isAt(each, name) && !isAt(each, password),
      )
        ? { ...argument, words: login.nameWords, isNamed: true }
        : argument,
    );
  const insert = user && insertFrom(planning, user, args).insert;
  const isStored = insert?.assignments.some(
    ({ source }) => source.from === "argument" && isAt(source.argument, name),
  );
  const named =
    insert && name && login && !isStored && !insert.assignments.some(({ field }) => field === login)
      ? [{ field: login, mode: "set", source: fromArgument(name) } as const]
      : [];
  return {
    action: {
      kind: "signUp",
      name,
      insert: insert && { ...insert, assignments: [...insert.assignments, ...named] },
    },
    password,
  };
}

function passwordChange(planning: Planning): Pick<Operation, "action" | "password"> | undefined {
  const { model, method } = planning;
  const user = model.users?.entity;
  const named = passwordArguments(method).filter(
    ({ words }) => !/confirm|repeat|again/.test(words.join()),
  );
  const nameless = dataArguments(method).filter(
    ({ words, schema }) => words.length === 0 && isString(schema),
  );
  const isReset = method.intent.verbWord === "reset";
  // A lone string in a reset is an address to write to.
  const resets = dataArguments(method).length > 1 ? nameless.slice(-1) : [];
  const proofs = named.filter(({ role }) => role === "context");
  const isProved = proofs.length > 0 && proofs.length === named.length;
  const given = isProved
    ? [...proofs, ...nameless.slice(-1)]
    : named.length > 0
      ? named
      : isReset
        ? resets
        : nameless.slice(-2);
  const password = given.find(({ words }) => words.includes("new")) ?? given.at(-1);
  const old = given.find((argument) => argument !== password);
  const others = user
    ? argumentsFor(planning, user).filter(
        (argument) =>
          !isPasswordName(argument.words) &&
          !given.some(({ path }) => path.join() === argument.path.join()),
      )
    : [];
  const lookup =
    user && others.length > 0
      ? lookupsOf(planning, user, others, { byAnyField: true }).find(({ selection }) =>
          selection.conditions.some(({ source }) => source.from === "argument"),
        )
      : undefined;
  // A reset by a mailed token is for somebody whom the mock cannot know.
  const isForStranger =
    !lookup && (isReset || others.some((argument) => targetOf(planning, argument)));
  return password && !isForStranger
    ? { action: { kind: "password", user: lookup?.selection, old }, password }
    : undefined;
}

function sessionAnswer(planning: Planning, role: SessionRole): Answer {
  const { model, method } = planning;
  const { payload } = method.form;
  const subject = model.users?.entity;
  const [key] = subject?.key ?? [];
  // Where the current user is just a name and no method takes a token, signing in gives that name too.
  const isByCookie =
    [...model.sessionRoles].some(
      ([other, each]) => each === "me" && isString(other.form.payload),
    ) &&
    !wrapperOf(payload) &&
    model.methods.every(({ args }) => args.every((argument) => argument.role !== "token")) &&
    [...model.sessionRoles].every(([other, each]) => each !== "me" || other.args.length === 0);
  const isOfName =
    isByCookie ||
    role === "me" ||
    role === "password" ||
    /name|login|mail/i.test(wrapperOf(payload) ?? "");
  if (isBoolean(payload))
    return role === "me" || role === "resume"
      ? { from: "signedIn" }
      : { from: "source", source: { from: "constant", value: true } };
  if (role === "signOut") return fakeAnswer;
  if (
    subject &&
    key &&
    isSameType(payload, key.schema) &&
    (!isString(payload) || wrapperOf(payload))
  )
    return { from: "record", entity: subject, field: key };
  if (isString(payload)) return { from: isOfName ? "login" : "token" };
  return answerOf(payload, [], { planning, subject, isSession: true });
}

const reasons: Record<SessionRole, string> = {
  signIn: "It takes credentials, or its name says that it signs in.",
  signUp: "Its name says that it signs up.",
  signOut: "Its name says that it signs out.",
  resume: "It takes a token, or its name says that it renews or checks one.",
  me: "It takes no record's key, and its name asks who is calling.",
  password: "Its name says that it changes a password.",
};

/** The operation of a method that signs in, up or out, or says who is calling. */
export function sessionOperation(planning: Planning, role: SessionRole): Operation | undefined {
  const plain: Action | undefined =
    role === "signIn"
      ? { kind: role, ...credentialsOf(planning) }
      : role === "signUp" || role === "password"
        ? undefined
        : { kind: role };
  const doing = plain
    ? { action: plain }
    : role === "signUp"
      ? signUp(planning)
      : passwordChange(planning);
  const behaviour = role === "password" ? "update" : role === "resume" ? "refresh" : role;
  return (
    doing && {
      method: planning.method,
      behaviour,
      ...doing,
      answer: sessionAnswer(planning, role),
      reason: reasons[role],
    }
  );
}

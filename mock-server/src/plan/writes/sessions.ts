import { isFlag, isText, partsOf } from "../../schema/fields.js";
import { isSameType } from "../../schema/compatibility.js";
import { wrapperOf } from "../../schema/ids.js";
import { passwordSlots, tellingSlots } from "../../model/methods/methods.js";
import { isPasswordName, loginNames } from "../../language/nouns.js";
import type { SessionRole } from "../../model/methods/sessions.js";
import type { Slot } from "../../model/methods/arguments.js";
import { answerOf } from "../answers/answers.js";
import { slotsFor, targetOf } from "../arguments/binding.js";
import { insertFrom } from "./inserts.js";
import type { Planning } from "../arguments/naming.js";
import { argument, type Action, type Answer, type Operation } from "../operation.js";
import { picksOf } from "../arguments/lookups.js";
import { fake } from "../answers/simple-answers.js";

/** The arguments that give a name and a password: by their own names, else the plain strings in turn. */
function credentialsOf({ model, method }: Planning): { name?: Slot; password?: Slot } {
  const texts = tellingSlots(method).filter(({ schema }) => isText(schema));
  const nameless = texts.filter(({ words }) => words.length === 0);
  const others = texts.filter(({ words }) => words.length > 0 && !isPasswordName(words));
  const named = [...loginNames, "user", "identifier", "usernameoremail", "emailorusername"]
    .map((name) => others.find(({ words }) => words.join("") === name))
    .find(Boolean);
  const password =
    passwordSlots(method)[0] ??
    (named ? nameless[0] : nameless.length > 1 ? nameless.at(-1) : undefined);
  // A lone string may be a password, which must not end up as somebody's name.
  const isLone =
    !password &&
    nameless.length === 1 &&
    !(
      model.caller &&
      [method.form.payload, ...partsOf(method.form.payload).map(({ schema }) => schema)].some(
        (schema) => model.links.embeddedAs(schema),
      )
    );
  return { name: named ?? (isLone ? undefined : nameless[0]) ?? (password && others[0]), password };
}

function signUp(planning: Planning): Pick<Operation, "action" | "password"> {
  const user = planning.model.caller?.entity;
  const { name, password } = credentialsOf(planning);
  const isAt = (slot: Slot, other?: Slot): boolean => slot.path.join() === other?.path.join();
  const [login] = planning.model.caller?.logins ?? [];
  const slots = (user ? slotsFor(planning, user) : [])
    .filter((slot) => !isAt(slot, password))
    .map((slot) =>
      login &&
      isAt(slot, name) &&
      slot.words.length === 0 &&
      !planning.method.slots.some(
        (each) => each.words.length === 0 && !isAt(each, name) && !isAt(each, password),
      )
        ? { ...slot, words: login.own, isNamed: true }
        : slot,
    );
  const insert = user && insertFrom(planning, user, slots).insert;
  const isStored = insert?.assignments.some(
    ({ source }) => source.from === "argument" && isAt(source.slot, name),
  );
  const named =
    insert && name && login && !isStored && !insert.assignments.some(({ field }) => field === login)
      ? [{ field: login, mode: "set", source: argument(name) } as const]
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
  const user = model.caller?.entity;
  const named = passwordSlots(method).filter(
    ({ words }) => !/confirm|repeat|again/.test(words.join()),
  );
  const nameless = tellingSlots(method).filter(
    ({ words, schema }) => words.length === 0 && isText(schema),
  );
  const isReset = method.intent.verbWord === "reset";
  // A lone string in a reset is an address to write to.
  const resets = tellingSlots(method).length > 1 ? nameless.slice(-1) : [];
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
  const old = given.find((slot) => slot !== password);
  const others = user
    ? slotsFor(planning, user).filter(
        (slot) =>
          !isPasswordName(slot.words) &&
          !given.some(({ path }) => path.join() === slot.path.join()),
      )
    : [];
  const pick =
    user && others.length > 0
      ? picksOf(planning, user, others, true).find(({ selection }) =>
          selection.conditions.some(({ source }) => source.from === "argument"),
        )
      : undefined;
  // A reset by a mailed token is for somebody whom the mock cannot know.
  const isForStranger = !pick && (isReset || others.some((slot) => targetOf(planning, slot)));
  return password && !isForStranger
    ? { action: { kind: "password", user: pick?.selection, old }, password }
    : undefined;
}

function sessionAnswer(planning: Planning, role: SessionRole): Answer {
  const { model, method } = planning;
  const { payload } = method.form;
  const subject = model.caller?.entity;
  const [key] = subject?.key ?? [];
  // Where the current user is just a name and no method takes a token, signing in gives that name too.
  const isByCookie =
    [...model.sessionRoles].some(([other, each]) => each === "me" && isText(other.form.payload)) &&
    !wrapperOf(payload) &&
    model.methods.every(({ slots }) => slots.every((slot) => slot.role !== "token")) &&
    [...model.sessionRoles].every(([other, each]) => each !== "me" || other.slots.length === 0);
  const isOfName =
    isByCookie ||
    role === "me" ||
    role === "password" ||
    /name|login|mail/i.test(wrapperOf(payload) ?? "");
  if (isFlag(payload))
    return role === "me" || role === "resume"
      ? { from: "signedIn" }
      : { from: "source", source: { from: "constant", value: true } };
  if (role === "signOut") return fake;
  if (subject && key && isSameType(payload, key.schema) && (!isText(payload) || wrapperOf(payload)))
    return { from: "record", entity: subject, spot: key };
  if (isText(payload)) return { from: isOfName ? "login" : "token" };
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

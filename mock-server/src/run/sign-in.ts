import { brokenRules } from "@aesop/sdk/internal";
import { Failure } from "../data/failure.js";
import { insertRecord } from "../data/insert.js";
import { checkPassword, passwordMask, storePassword } from "../data/passwords.js";
import type { FoundRecord } from "../data/records.js";
import { pascalCase, wordsOf } from "../language/words.js";
import type { Argument } from "../model/methods/arguments.js";
import { hasVerb } from "../model/methods/methods.js";
import type { Action } from "../plan/operation.js";
import { revisionBump } from "../plan/writes/updates.js";
import type { Field, StoredRecord } from "../schema/fields.js";
import { fold } from "../schema/text.js";
import { valueAt } from "../schema/values.js";
import { assign } from "./assign.js";
import { endSession, latestSession, loginOf, openSession, userNamed } from "./caller.js";
import { insert } from "./insert.js";
import { replace, selectOrFail } from "./replace.js";
import type { Caller, Run } from "./run.js";
import { sessionOfToken } from "./tokens.js";

type Of<Kind> = Extract<Action, { kind: Kind }>;

function textAt({ args }: Run, argument: Argument | undefined): string | undefined {
  const value = argument && valueAt(args, argument.path);
  return typeof value === "string" ? value : undefined;
}

/** What a password is kept under: the user's row, which a rename leaves alone, or else the name. */
function accountOf({ user, name = "" }: Omit<Caller, "session">): string {
  return user ? `${user.entity.name} ${user.row}` : `name ${fold(name)}`;
}

/** Keeps the password that a call gives for a user. A mask that is sent back changes nothing. */
export async function keepPassword(run: Run, who: Omit<Caller, "session">): Promise<void> {
  const password = textAt(run, run.operation.password);
  if (password && password !== passwordMask)
    await storePassword(run.records.transaction, accountOf(who), password);
}

/** The field of a new user that a name belongs in. */
function fieldFor(
  logins: readonly Field[],
  argument: Argument | undefined,
  name: string,
): Field | undefined {
  const fitting = logins.filter(({ schema }) => brokenRules(schema, name).length === 0);
  const isEmail = ({ nameWords }: Field): boolean => /mail/.test(nameWords.join());
  const same = fitting.find(({ nameWords }) => nameWords.join("") === argument?.words.join(""));
  return same ?? fitting.find((field) => isEmail(field) === name.includes("@")) ?? fitting[0];
}

/** A new user's names: the one given, and to show, that or what its address spells. */
function namesOf(logins: readonly Field[], field: Field, name: string): StoredRecord {
  const spelled = name.includes("@")
    ? wordsOf(name.split("@")[0] ?? "")
        .map((word) => pascalCase([word]))
        .join(" ")
    : name;
  const shown = logins.filter(
    ({ nameWords, schema }) =>
      /^(|display|full)name$/.test(nameWords.join("")) &&
      spelled !== "" &&
      brokenRules(schema, spelled).length === 0,
  );
  return {
    ...Object.fromEntries(shown.map(({ path }) => [String(path[0]), spelled])),
    [String(field.path[0])]: name,
  };
}

async function signIn(run: Run, action: Of<"signIn">): Promise<Caller> {
  const { records } = run;
  const { users: caller } = records.model;
  const name = textAt(run, action.name)?.trim();
  const wrong = new Failure("denied", "The name or the password is wrong.");
  if (name === "") throw wrong;
  const [first] =
    caller && name === undefined ? await records.find(caller.entity, { limit: 1 }) : [];
  let user = name === undefined ? first : await userNamed(records, name);
  const password = textAt(run, action.password);
  if (
    password !== undefined &&
    (await checkPassword(records.transaction, accountOf({ user, name }), password)) === false
  )
    throw wrong;

  const field =
    caller && name !== undefined && !user ? fieldFor(caller.logins, action.name, name) : undefined;
  if (caller && field)
    user = await insertRecord(records, caller.entity, namesOf(caller.logins, field, name ?? ""));
  return openSession(records.transaction, { user, name: name ?? loginOf(records, user) });
}

async function signUp(run: Run, action: Of<"signUp">): Promise<Caller> {
  const { records } = run;
  const name = textAt(run, action.name)?.trim();
  const known = name ? await userNamed(records, name) : undefined;
  const hasPassword =
    name !== undefined &&
    (await checkPassword(records.transaction, accountOf({ name }), "")) !== undefined;
  if (known ?? hasPassword)
    throw new Failure("taken", `${name} has signed up already.`, known?.entry);
  const user = action.insert && (await insert(run, action.insert));
  await keepPassword(run, { user, name });
  return openSession(records.transaction, { user, name });
}

async function signedIn(run: Run): Promise<Caller> {
  const caller = await run.caller();
  if (!caller) throw new Failure("denied", "Sign in to do this.");
  return caller;
}

/** Goes on with the sign-in that a token is of. Until somebody has signed in, any token will do. */
async function resume(run: Run): Promise<Caller> {
  const { transaction } = run.records;
  const { method } = run.operation;
  const given = method.args
    .filter(({ role }) => role !== "context")
    .map(({ path }) => valueAt(run.args, path))
    .filter((value) => typeof value === "string" || (typeof value === "object" && value !== null));
  const isForged = given.length > 0 && given.every((token) => sessionOfToken(token) === undefined);
  if (isForged && (await latestSession(transaction)) > 0)
    throw new Failure("denied", "This token is not valid.");
  const caller = await signedIn(run);
  return hasVerb(method, "refresh") ? openSession(transaction, caller) : caller;
}

async function changePassword(run: Run, action: Of<"password">): Promise<Caller> {
  const { model, transaction } = run.records;
  const other: FoundRecord | undefined = action.user && (await selectOrFail(run, action.user));
  const caller = other
    ? { user: other, name: loginOf(run.records, other), session: 0 }
    : await signedIn(run);
  const old = textAt(run, action.old);
  if (old !== undefined && (await checkPassword(transaction, accountOf(caller), old)) === false) {
    throw new Failure("denied", "The old password is wrong.");
  }
  await keepPassword(run, caller);
  const { user } = caller;
  const bump = user ? revisionBump({ model, method: run.operation.method }, user.entity) : [];
  return user && bump.length > 0
    ? {
        ...caller,
        user: await replace(run, user, await assign(run, user.entity, user.entry, bump)),
      }
    : caller;
}

/** Signs in, up or out, and gives whom the answer is about. */
export async function actOnSession(run: Run, action: Action): Promise<Caller | undefined> {
  switch (action.kind) {
    case "signIn":
      return signIn(run, action);
    case "signUp":
      return signUp(run, action);
    case "resume":
    case "me":
      return resume(run);
    case "password":
      return changePassword(run, action);
    case "signOut": {
      const caller = await run.caller();
      if (caller) await endSession(run.records.transaction, caller.session);
      return undefined;
    }
    default:
      return signedIn(run);
  }
}

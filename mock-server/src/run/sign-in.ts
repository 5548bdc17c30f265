import { brokenRules } from "@aesop/sdk/internal";
import { Failure } from "../data/failure.js";
import { insertRecord } from "../data/insert.js";
import { checkPassword, passwordMask, storePassword } from "../data/passwords.js";
import type { FoundRecord } from "../data/records.js";
import { nameInAddress } from "../fake/name-context.js";
import type { Argument } from "../model/methods/arguments.js";
import type { Action, NewUser } from "../plan/operation/action.js";
import { nameOf, type Field, type StoredRecord } from "../schema/fields.js";
import { fold } from "../schema/text.js";
import { valueAt } from "../schema/values.js";
import { assign } from "./assign.js";
import { endSession, latestSession, loginOf, openSession, userNamed } from "./caller.js";
import { insert } from "./insert.js";
import { replace, selectOrFail } from "./replace.js";
import type { Caller, Run } from "./run.js";
import { sessionOfToken } from "./tokens.js";

type Of<Kind> = Action & { kind: Kind };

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

/** The fields of a user who signs in under an unknown name; none if no field allows that name. */
function newUserFields(newUser: NewUser, name: string): StoredRecord | undefined {
  const isAddress = name.includes("@");
  const allowing = (fields: readonly Field[], value: string): [string, string][] =>
    fields
      .filter(({ schema }) => value !== "" && brokenRules(schema, value).length === 0)
      .map((field) => [nameOf(field), value]);
  const [login] = allowing(isAddress ? newUser.addressFields : newUser.nameFields, name);
  const shown = allowing(newUser.displayFields, isAddress ? nameInAddress(name) : name);
  return login && Object.fromEntries([...shown, login]);
}

async function signIn(run: Run, action: Of<"signIn">): Promise<Caller> {
  const { records } = run;
  const { users } = records.model;
  const name = textAt(run, action.name)?.trim();
  const wrong = new Failure("denied", "The name or the password is wrong.");
  if (name === "") throw wrong;
  const [first] = users && name === undefined ? await records.find(users.entity, { limit: 1 }) : [];
  let user = name === undefined ? first : await userNamed(records, name);
  const password = textAt(run, action.password);
  if (
    password !== undefined &&
    (await checkPassword(records.transaction, accountOf({ user, name }), password)) === false
  )
    throw wrong;

  const fields =
    !user && name !== undefined && action.newUser && newUserFields(action.newUser, name);
  if (users && fields) user = await insertRecord(records, users.entity, fields);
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

/** Goes on with the sign-in that a token is of. Before the first sign-in, any token is accepted. */
async function resume(run: Run, { proofs = [], renews }: Of<"resume" | "me">): Promise<Caller> {
  const { transaction } = run.records;
  const given = proofs
    .map(({ path }) => valueAt(run.args, path))
    .filter((value) => typeof value === "string" || (typeof value === "object" && value !== null));
  const isForged = given.length > 0 && given.every((token) => sessionOfToken(token) === undefined);
  if (isForged && (await latestSession(transaction)) > 0)
    throw new Failure("denied", "This token is not valid.");
  const caller = await signedIn(run);
  return renews ? openSession(transaction, caller) : caller;
}

async function changePassword(run: Run, action: Of<"password">): Promise<Caller> {
  const { transaction } = run.records;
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
  const { changes: assignments = [] } = action;
  if (!user || assignments.length === 0) return caller;
  const next = await assign(run, user.entity, user.entry, { assignments });
  return { ...caller, user: await replace(run, user, next) };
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
      return resume(run, action);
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

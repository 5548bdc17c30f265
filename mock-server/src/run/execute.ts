import { once } from "@aesop/sdk/internal";
import { Failure } from "../data/failure.js";
import { identityOf } from "../data/keys.js";
import type { FoundRecord, Records } from "../data/records.js";
import type { Operation } from "../plan/operation/operation.js";
import { itemsOf, textOf, valueAt, withSwapped, withValueAt } from "../schema/values.js";
import { buildAnswer } from "./answer.js";
import { findCaller, type Credentials } from "./caller.js";
import { pageHeaders } from "./page-headers.js";
import { selectOrFail } from "./replace.js";
import type { Run } from "./run.js";
import { select } from "./select.js";
import { actOnSession, keepPassword } from "./sign-in.js";
import { actOnTask } from "./tasks.js";
import { sessionOfToken } from "./tokens.js";
import { act, removeAll } from "./write.js";

const sessionKinds = new Set(["signIn", "signUp", "signOut", "resume", "me", "password"]);

/** Whether an operation can change anything that is stored. */
export function isWrite({ action }: Operation): boolean {
  return action.kind !== "none" && action.kind !== "select" && action.kind !== "me";
}

const isMiss = (error: unknown): boolean => error instanceof Failure && error.kind === "missing";

/** Does the action. If it finds nothing, it tries its alternatives, and two ids the other way round. */
async function actWithAlternatives(run: Run): Promise<FoundRecord[]> {
  const { action, otherwise = [], swap: [first, second] = [] } = run.operation;
  const swapped = first && second && withSwapped(run.args, first.path, second.path);
  let miss: unknown;
  for (const args of swapped ? [run.args, swapped] : [run.args]) {
    for (const each of [action, ...otherwise]) {
      try {
        return await act({ ...run, args }, each);
      } catch (error) {
        if (!isMiss(error)) throw error;
        miss ??= error;
      }
    }
  }
  throw miss;
}

/** Does the action for each item of a list. A record that is gone already is passed over. */
async function actOnEach(run: Run, path: readonly (string | number)[]): Promise<FoundRecord[]> {
  const { action, removeOthers } = run.operation;
  const written: FoundRecord[] = [];
  for (const item of itemsOf(valueAt(run.args, path) ?? [])) {
    try {
      written.push(
        ...(await actWithAlternatives({ ...run, args: withValueAt(run.args, path, item) })),
      );
    } catch (error) {
      if (action.kind !== "remove" || !isMiss(error)) throw error;
    }
  }
  if (!removeOthers) return written;
  const { links } = run.records.model;
  const identify = ({ entity, entry, row, parent }: FoundRecord): string =>
    parent ? (entity.key.length > 0 ? identityOf(links, entity, entry) : textOf(entry)) : row;
  const kept = new Set(written.map(identify));
  await removeAll(
    run,
    (await select(run, removeOthers)).items.filter(
      (each) => !kept.has(identify(each)) && run.isShown(each),
    ),
  );
  return written;
}

const isAddress = (value: unknown): boolean =>
  typeof value === "string" && /^[^\s@]+@[^\s@]+\.[^\s@]+$/.test(value);

/** Nameless strings may come in any order, but an email address shows which of them it is. */
function withAddressInPlace({ address }: Operation, args: readonly unknown[]): readonly unknown[] {
  if (!address || isAddress(valueAt(args, address.argument.path))) return args;
  const found = address.among.find(({ path }) => isAddress(valueAt(args, path)));
  return found ? withSwapped(args, address.argument.path, found.path) : args;
}

/** The outcome of a call that has gone well. */
export interface Executed {
  readonly payload: unknown;
  /** The records that it was about. */
  readonly records: readonly FoundRecord[];
  /** Those of a route's headers that the data decides. */
  readonly headers?: Readonly<Record<string, unknown>>;
}

/** Carries out an operation. Throws a `Failure` if it cannot be done. */
export async function execute(
  records: Records,
  operation: Operation,
  args: readonly unknown[],
  credentials: Credentials,
  { isShown, url }: Pick<Run, "isShown" | "url">,
): Promise<Executed> {
  const { action, each, parents = [] } = operation;
  const given = (operation.tokens ?? []).map(({ path }) => valueAt(args, path));
  const tokens = [...given, ...credentials.tokens];
  const found = once(() => findCaller(records, { ...credentials, tokens }));
  let run: Run = {
    operation,
    records,
    args: withAddressInPlace(operation, args),
    caller: found,
    isShown,
    url,
  };

  if (sessionKinds.has(action.kind)) {
    const caller = await actOnSession(run, action);
    run = { ...run, subject: caller?.user, caller: () => Promise.resolve(caller) };
    return { payload: await buildAnswer(run), records: [] };
  }
  if (given.some((token) => sessionOfToken(token) !== undefined) && !(await found())) {
    throw new Failure("denied", "This token has been signed out.");
  }
  for (const parent of parents) await selectOrFail(run, parent);
  if ("task" in action)
    return {
      payload: await buildAnswer({ ...run, ...(await actOnTask(run, action)) }),
      records: [],
    };

  const written = await (each ? actOnEach(run, each.path) : actWithAlternatives(run));
  const subject = written.at(-1);
  if (subject) await keepPassword(run, { user: subject });
  const done = { ...run, subject, written };
  return { payload: await buildAnswer(done), records: written, headers: await pageHeaders(done) };
}

import { createMockStore, type MockStore } from "../data/mock-store.js";
import type { Seeds } from "../data/seed/seeds.js";
import type { Work } from "../store/database.js";
import { insidesOf } from "./insides.js";

const turnsTable = "$turns";

/**
 * Does work whose changes are stored all together, and as if no other work of the same `subject`
 * ran meanwhile in any tab or process. So what it has checked still holds when it writes.
 * It may run again, and must use only the store that it is given.
 */
export function atomically<T>(
  store: MockStore,
  subject: string,
  work: (store: MockStore) => Promise<T>,
): Promise<T> {
  const { database, model } = insidesOf({ store }).backend;
  return database.write(async (transaction, seeds) => {
    // Of two that have read the same turn only one can commit, and the other starts again.
    const turn = (await transaction.note<number>(turnsTable, subject)) ?? 0;
    await transaction.setNote(turnsTable, subject, turn + 1);
    const inside = <Result>(step: Work<Seeds, Result>): Promise<Result> => step(transaction, seeds);
    const refused = (): Promise<never> =>
      Promise.reject(new TypeError("A snapshot cannot be part of a transaction."));
    const access = { read: inside, write: inside, export: refused, import: refused };
    return work(createMockStore(access, model));
  });
}

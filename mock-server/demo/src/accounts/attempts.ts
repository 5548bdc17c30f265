import type { MockStore, StoredValue } from "@aesop/mock-server";
import * as z from "zod/mini";

const mostAttempts = 10;
const minute = 60_000;
const period = 5 * minute;
const longestName = 100;

const Attempt = z.object({ name: z.string(), at: z.number() });
const attemptsIn = (store: MockStore): StoredValue<z.infer<typeof Attempt>[]> =>
  store.value("signIn.attempts", z.array(Attempt), []);

/**
 * Counts an attempt to sign in, before its password is checked, so that many at once gain nothing.
 * Gives the minutes to wait if there have been too many. Unknown names count alike, and so stay unknown.
 */
export async function countAttempt(
  store: MockStore,
  username: string,
): Promise<number | undefined> {
  const [name, now] = [username.slice(0, longestName), Date.now()];
  let wait: number | undefined;
  await attemptsIn(store).update((all) => {
    const recent = all.filter(({ at }) => at > now - period);
    const blocking = recent.filter((each) => each.name === name).at(-mostAttempts);
    wait = blocking && Math.ceil((blocking.at + period - now) / minute);
    return blocking ? recent : [...recent, { name, at: now }];
  });
  return wait;
}

/** Forgets a name's attempts, once one has been right. */
export async function forgetAttempts(store: MockStore, username: string): Promise<void> {
  await attemptsIn(store).update((all) => all.filter(({ name }) => name !== username));
}

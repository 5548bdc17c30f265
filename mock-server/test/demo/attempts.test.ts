import { expect, onTestFinished, test, vi } from "vitest";
import { directory } from "./directory";

test("a name waits after ten wrong passwords, even if they come at once", async () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  onTestFinished(() => vi.useRealTimers());
  const { session } = directory();
  const signIn = (username, password = `${username}-demo`) =>
    session.signIn({ username, password });
  const outcomes = await Promise.all(Array.from({ length: 12 }, () => signIn("admin", "wrong")));
  expect(outcomes.filter(({ error }) => error.includes("too many"))).toHaveLength(2);
  expect(await signIn("admin")).toEqual({
    ok: false,
    error: "There have been too many attempts. Try again in 5 minutes.",
  });
  expect((await signIn("editor")).ok).toBe(true);
  vi.advanceTimersByTime(5 * 60_000);
  expect((await signIn("admin")).ok).toBe(true);
});

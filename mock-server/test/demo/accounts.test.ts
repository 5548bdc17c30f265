import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { startNode } from "../support/processes";
import { scratch } from "../support/scratch";
import { clientsOf, directory } from "./directory";

const draft = {
  username: "test",
  displayName: "Test",
  role: "Editor",
  password: "a long password",
};
const status = (call) =>
  call.then(
    () => 200,
    (error) => error.status,
  );

test("each role can do its own work and no more", async () => {
  const nobody = directory();
  const callers = [
    nobody,
    ...(await Promise.all(["viewer", "editor", "admin"].map((name) => nobody.signIn(name)))),
  ];
  const statuses = (call) => Promise.all(callers.map((caller) => status(call(caller))));
  expect(await statuses(({ persons }) => persons.getAll())).toEqual([401, 200, 200, 200]);
  expect(await statuses(({ transfer }) => transfer.export())).toEqual([401, 200, 200, 200]);
  expect(await statuses(({ todos }) => todos.addTodo({ title: "x" }))).toEqual([
    401, 403, 200, 200,
  ]);
  expect(await statuses(({ users }) => users.index())).toEqual([401, 403, 403, 200]);
});

test("a password is neither stored nor returned, and changing it ends other sessions", async () => {
  const { signIn, mock } = directory();
  const { users } = await signIn("admin");
  const account = await users.create({ body: draft });
  expect(account).toEqual({ id: 4, username: "test", displayName: "Test", role: "Editor" });
  expect(JSON.stringify(await mock.store.export())).not.toContain(draft.password);

  const user = await signIn(" Test", draft.password);
  await users.update({ params: { id: 4 }, body: { ...draft, role: "Viewer", password: null } });
  expect(await status(user.todos.deleteTodo(1))).toBe(403);
  await users.update({ params: { id: 4 }, body: { ...draft, password: "another long one" } });
  expect(await user.session.current()).toBeNull();
  await expect(signIn("test", draft.password)).rejects.toThrow("is wrong");
});

test("the last admin cannot be deleted or demoted", async () => {
  const { users } = directory({ actAs: "Admin" });
  expect(await status(users.delete({ params: { id: 1 } }))).toBe(409);
  expect(await status(users.update({ params: { id: 1 }, body: draft }))).toBe(409);
});

test("a sign-in ends after eight hours", async () => {
  const { counter } = await directory().signIn("viewer");
  expect(await counter.count()).toBe(0);
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 8 * 3_600_000 });
  onTestFinished(() => vi.useRealTimers());
  expect(await status(counter.count())).toBe(401);
});

async function serve(env) {
  const server = startNode([join(import.meta.dirname, "../../dist/demo/serve.js")], {
    PORT: "0",
    ...env,
  });
  const [, port] = await server.printed(/is at http:.*:(\d+)/);
  const baseUrl = `http://127.0.0.1:${port}`;
  return { ...server, ...clientsOf({ baseUrl }), baseUrl };
}

test.each([{ HOST: "0.0.0.0" }, { ALLOW_HOSTS: "directory.example" }])(
  "with %o, the demo passwords and their sessions are refused",
  async (env) => {
    const DATABASE = scratch()("directory.db");
    const demo = { username: "editor", password: "editor-demo" };
    const local = await serve({ DATABASE });
    const headers = { authorization: `Bearer ${(await local.session.signIn(demo)).value}` };
    expect(await local.counter.count.with({ headers })()).toBe(0);
    expect((await local.kill("SIGTERM")).code).toBe(0);

    const open = await serve({ ...env, DATABASE, ADMIN_PASSWORD: draft.password, CONTROLS: "1" });
    expect((await open.session.signIn(demo)).ok).toBe(false);
    expect(await open.session.demoAccounts()).toEqual([]);
    expect(await status(open.counter.count.with({ headers })())).toBe(401);
    expect((await fetch(`${open.baseUrl}/__aesop/snapshot`)).status).toBe(404);
    expect((await open.session.signIn({ username: "admin", password: draft.password })).ok).toBe(
      true,
    );
  },
);

// The built backend, which reaches the built library by its package's name.
import { join } from "node:path";
import { blankPerson } from "@aesop/sdk/demo";
import { expect, test } from "vitest";
import { startNode, startServe } from "../support/processes";
import { scratch } from "../support/scratch";
import { clientsOf } from "./directory";

const built = (name) => join(import.meta.dirname, "../../dist/demo", name);
const start = (env) =>
  startNode([built("serve.js")], { PORT: "0", DATABASE: scratch()("directory.db"), ...env });
const urlOf = async (server) => (await server.printed(/is at (\S+)/))[1];

// `atomically` knows only the stores of its own copy of the library.
test.each([
  ["its own program", () => urlOf(start())],
  ["aesop-mock serve", async () => (await startServe(built("setup.js"))).url],
])("under %s, the backend and the server share one library", async (_, serve) => {
  const baseUrl = await serve();
  const editor = { username: "editor", password: "editor-demo" };
  const { value: token } = await clientsOf({ baseUrl }).session.signIn(editor);
  const { persons } = clientsOf({ baseUrl, headers: { authorization: `Bearer ${token}` } });
  const ada = { firstName: "Ada", lastName: "Byron", email: "ada@example.com" };
  expect(await persons.create({ ...blankPerson, ...ada })).toMatchObject(ada);
});

test.each([
  ["localhost, App.Localhost, 127.0.0.2, [::1]", 200],
  ["localhost, 127.0.0.1.example", 404],
  ["notlocalhost", 404],
])("with the names %s, the controls answer %i", async (ALLOW_HOSTS, status) => {
  const url = await urlOf(start({ ALLOW_HOSTS, CONTROLS: "1" }));
  expect((await fetch(`${url}/__aesop/snapshot`)).status).toBe(status);
});

const noDatabase =
  "The database must be an SQLite file, or an address such as postgres://user:password@host:5432/database.";

test.each([
  [{ PORT: "65536" }, 'PORT must be a whole number up to 65535, not "65536".'],
  [{ ADMIN_PASSWORD: "short" }, "ADMIN_PASSWORD: Use at least 10 characters."],
  [{ ADMIN_PASSWORD: "admin-demo" }, "ADMIN_PASSWORD is a published one. Choose another."],
  [{ DATABASE: "mysql://db.example/directory" }, noDatabase],
  [{ DATABASE: "Host=db.example;Password=secret" }, noDatabase],
])("the server does not start with %o", async (env, message) => {
  expect(await start(env).ended).toMatchObject({ code: 1, stderr: `error: ${message}\n` });
});

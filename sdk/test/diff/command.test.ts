import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { folderWith } from "../codegen/helpers";
import { runAesop } from "../support/command";

const shared = `module Shared
type Status = Open | Done
type Todo = { id: int; title: string; status: Status }
type Draft = { title: string }
type ITodosApi =
    { getTodos: unit -> Async<Todo list>
      getTodo: int -> Async<Todo>
      addTodo: Draft -> Async<unit> }`;
const project = '<Project><ItemGroup><Compile Include="../Shared.fs" /></ItemGroup></Project>';

function repository() {
  const path = folderWith({ "Shared.fs": shared, "app/App.fsproj": project });
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.com", ...args], {
      cwd: path(),
    });
  git("init", "--quiet", "--initial-branch", "main");
  git("add", ".");
  git("commit", "--quiet", "--message", "Start");
  return (source, ...flags) => {
    writeFileSync(path("Shared.fs"), source);
    return runAesop(path("app"), "diff", "main:app/App.fsproj", "App.fsproj", ...flags);
  };
}

test("a renamed type, a new field in an answer and a new option in an argument are safe", async () => {
  const changed = shared
    .replaceAll(/\bTodo\b/g, "Task")
    .replace("status: Status", "status: Status; size: int")
    .replace("{ title: string }", "{ title: string; note: string option }");
  expect(await repository()(changed)).toMatchObject({
    code: 0,
    stdout: expect.stringContaining("No change breaks"),
  });
});

test("a type that methods share is reported once, in text, JSON and Markdown", async () => {
  const diff = repository();
  const changed = shared.replace("| Done", "| Done | Late");
  expect(await diff(changed)).toMatchObject({
    code: 1,
    stdout: `breaks: Todo.status has the new case Late.
  ITodosApi.getTodos: result[].status
  ITodosApi.getTodo: result.status

1 change breaks a frontend that was built on the old contract.
`,
  });
  expect(JSON.parse((await diff(changed, "--json")).stdout).breaking).toMatchObject([
    { subject: "Todo.status", uses: { length: 2 } },
  ]);
  expect((await diff(changed, "--markdown")).stdout).toContain(
    "| Todo.status | has the new case Late |",
  );
});

test("a wrong command line gives 2, and a missing revision a cure", async () => {
  const path = folderWith({ "Shared.fs": shared });
  expect((await runAesop(path(), "diff", "Shared.fs")).code).toBe(2);
  expect(await runAesop(path(), "diff", "no-such-branch:Shared.fs", "Shared.fs")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("fetch it first"),
  });
});

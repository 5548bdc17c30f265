import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { runMock, startServe } from "./support/processes";
import { scratch } from "./support/scratch";

const contract = `module Shared
type Gesture = Wave | Bow of depth: int
type Pose = Resting | Bent of angle: int
type Puppet = { id: int; name: string }
type IStageApi =
    { perform: string -> Gesture -> Async<Pose>
      getPose: string -> Async<Pose>
      getPuppets: unit -> Async<Puppet list> }`;
const hint = "perform: hint.remember(IStageApi.procedures.getPose)";

test("routes --explain gives a reason for each method, and a hint for one that it cannot follow", async () => {
  const { stdout } = await runMock(
    "routes",
    scratch({ "Shared.fs": contract })("Shared.fs"),
    "--explain",
  );
  expect(stdout).toMatch(/getPuppets +list +Puppet\n +Its result shows Puppet/);
  expect(stdout).toMatch(/perform +fake\n +No write to stored data fits/);
  expect(stdout).toContain(`behave(IStageApi, { ${hint} })`);
});

test("scaffold writes a module that serves, and whose hints work once uncommented", async () => {
  const path = scratch({ "Shared.fs": contract });
  expect((await runMock("scaffold", path("Shared.fs"), "--out", path("mock.ts"))).code).toBe(0);
  const module = readFileSync(path("mock.ts"), "utf8");
  expect(module).toContain(`// ${hint}`);
  writeFileSync(path("mock.ts"), module.replace(`// ${hint}`, hint));

  const server = await startServe(path("mock.ts"));
  for (const depth of [1, 2, 3]) {
    const pose = await server.call("/IStageApi/perform", "Punch", { Bow: depth });
    expect(await server.call("/IStageApi/getPose", "Punch")).toEqual(pose);
  }
});

test("scaffold overwrites neither its module nor the generated types", async () => {
  const path = scratch({ "Shared.fs": contract, "mock.ts": "mine", "api.ts": "mine too" });
  const refused = await runMock("scaffold", path("Shared.fs"), "--out", path("mock.ts"));
  expect([refused.code, refused.stderr]).toEqual([
    1,
    expect.stringMatching(/mock\.ts: error.*--out/),
  ]);
  expect((await runMock("scaffold", path("Shared.fs"), "--out", path("other.ts"))).code).toBe(0);
  expect(["mock.ts", "api.ts"].map((name) => readFileSync(path(name), "utf8"))).toEqual([
    "mine",
    "mine too",
  ]);
});

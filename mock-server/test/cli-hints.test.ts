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

test("routes --explain says what a repeat does, patch or replace, and where each new field comes from", async () => {
  const file = scratch({
    "Shared.fs": `module Shared
type Player = { Id: int; Name: string; Motto: string option; JoinedAt: System.DateTime; Town: string }
type Game = { Id: int; Title: string }
type Score = { PlayerId: int; GameId: int; Points: int }
type IArcadeApi =
    { getPlayers: unit -> Async<Player list>
      getGames: unit -> Async<Game list>
      getScores: unit -> Async<Score list>
      addPlayer: string -> Async<Player>
      updatePlayer: Player -> Async<unit>
      patchPlayer: Player -> Async<unit>
      teleportPlayer: int -> Async<Player>
      addScore: Score -> Async<unit>
      submitScore: Score -> Async<unit> }`,
  })("Shared.fs");
  const blocks = (await runMock("routes", file, "--explain")).stdout.split("POST");
  const of = (name) => blocks.find((block) => block.includes(`/${name} `));
  expect(of("addScore")).toContain("A repeat: adds another record");
  expect(of("submitScore")).toContain("A repeat: overwrites");
  expect(of("teleportPlayer")).toContain('If "teleport" changes the record, say so in a hint.');
  expect(of("updatePlayer")).toContain("Mode: replace");
  expect(of("patchPlayer")).toContain("Mode: patch");
  expect(of("addPlayer")).toContain("Name from arg1");
  expect(of("addPlayer")).toContain(
    "Id is a new key; Motto is blank; JoinedAt is now; Town is fake",
  );

  const routes = JSON.parse((await runMock("routes", file, "--explain", "--json")).stdout);
  expect(routes.at(-1).plan.action).toMatchObject({ entity: "Score", onDuplicate: "replace" });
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

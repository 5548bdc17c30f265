import { fs, procedure } from "@aesop/sdk";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int] = [z.string(), fs.int32];

describe("a polled status", () => {
  const exporter = (cases) =>
    mocked({
      startExport: procedure([text], fs.guid),
      getExportStatus: procedure([fs.guid], z.enum(cases.split(" "))),
      cancelExport: procedure([fs.guid], fs.unit),
    }).client;

  test.each([
    ["Queued Running Abandoned Completed", "Queued Running Completed"],
    ["Queued Running Incomplete Completed", "Queued Running Completed"],
    ["Queued Running Broken Ok", "Queued Running Ok"],
    ["Queued Running Rejection Succeded", "Queued Running Succeded"],
    ["Queued Running Unsuccessful Successful", "Queued Running Successful"],
    ["Queued Running CompletedWithErrors Completed", "Queued Running Completed"],
    ["Queued Running FinishedError FinishedOk", "Queued Running FinishedOk"],
    ["Queued Running NotDone Done", "Queued Running NotDone Done"],
    ["Queued Ready Running Finishing Done", "Queued Ready Running Finishing Done"],
    ["Queued AlreadyRunning Ready", "Queued AlreadyRunning Ready"],
    ["Queued Installing InstallComplete", "Queued Installing InstallComplete"],
    ["queued in_progress timed_out succeeded", "queued in_progress succeeded"],
  ])("of %s passes through %s", async (cases, passed) => {
    const client = exporter(cases);
    const id = await client.startExport("all");
    const seen = [];
    while (seen.length < 7) seen.push(await client.getExportStatus(id));
    expect(seen.filter((name, index) => name !== seen[index - 1])).toEqual(passed.split(" "));
  });

  test("is abandoned when the work is cancelled", async () => {
    const client = exporter("Queued Running Failed Abandoned Completed");
    const id = await client.startExport("all");
    await client.cancelExport(id);
    expect(await client.getExportStatus(id)).toBe("Abandoned");
  });
});

test("a case is no failure for having `bad` inside a word", async () => {
  const Badge = fs.record("Badge", { Id: int, Name: text });
  const Outcome = fs.union({ BadgeAdded: [Badge], NameTaken: [] });
  const { client } = mocked({
    getBadges: procedure([], z.array(Badge)),
    addBadge: procedure([text], Outcome),
  });
  const answer = await client.addBadge("Knots");
  expect(answer).toEqual({ kind: "BadgeAdded", value: (await client.getBadges()).at(-1) });
});

test("a wrapped number that an update and a delete pass along is a revision", async () => {
  const Stamp = fs.singleCase("Stamp", int);
  const Plot = fs.record("Plot", { Id: int, Crop: text, Stamp });
  const { client } = mocked({
    getPlots: procedure([], z.array(Plot)),
    changeCrop: procedure([int, text, Stamp], Plot),
    deletePlot: procedure([int, Stamp], fs.unit),
  });
  const [plot] = await client.getPlots();
  const changed = await client.changeCrop(plot.Id, "Leeks", plot.Stamp);
  expect(changed).toEqual({ Id: plot.Id, Crop: "Leeks", Stamp: plot.Stamp + 1 });
});

test("`restock` raises the stock, among other numbers", async () => {
  const Crate = fs.record("Crate", { Id: int, Name: text, Quantity: int, Stock: int });
  const { client } = mocked({
    getCrates: procedure([], z.array(Crate)),
    restock: procedure([int, int], Crate),
  });
  const [crate] = await client.getCrates();
  expect(await client.restock(crate.Id, 5)).toEqual({ ...crate, Stock: crate.Stock + 5 });
});

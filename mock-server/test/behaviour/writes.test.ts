import { fs, procedure, resource, route } from "@aesop/sdk";
import { describe, expect, test } from "vitest";
import * as z from "zod/mini";
import { mocked } from "../support/mocked";

const [text, int, flag] = [z.string(), fs.int32, z.boolean()];
const pair = (...items) => [z.tuple(items)];
const Lamp = fs.record("Lamp", {
  Id: int,
  Label: text,
  Origin: text,
  OverallGrade: int,
  Bulbs: int,
  Views: int,
  Stage: z.enum(["Submitted", "Approved", "Paid"]),
  IsArchived: flag,
  ArchivedAt: fs.option(fs.dateTime),
});
const getLamps = procedure([], z.array(Lamp));

describe("a change touches what it names, and nothing else", () => {
  const relabel = z.object({ Id: int, Label: text, Origin: text });
  test.each([
    ["setLampGrade", pair(int, int), [[2, 5]], () => ({ OverallGrade: 5 })],
    [
      "changeLampLabel",
      [relabel],
      [{ Id: 2, Label: "L", Origin: "O" }],
      () => ({ Label: "L", Origin: "O" }),
    ],
    ["lampsRename", [text, text], ["2", "Desk"], () => ({ Label: "Desk" })],
    [
      "addBulbs",
      [z.object({ LampId: int, Bulbs: int })],
      [{ LampId: 2, Bulbs: 4 }],
      (old) => ({ Bulbs: old.Bulbs + 4 }),
    ],
    ["incrementViews", [int], [2], (old) => ({ Views: old.Views + 1 })],
    ["approveLamp", [int], [2], () => ({ Stage: "Approved" })],
    ["markLampPaid", [int], [2], () => ({ Stage: "Paid" })],
    ["archiveLamp", [int], [2], () => ({ IsArchived: true, ArchivedAt: expect.any(Date) })],
    ["unarchiveLamp", [int], [2], () => ({ IsArchived: false, ArchivedAt: null })],
    ["approveLamps", [z.array(int)], [[2]], () => ({ Stage: "Approved" })],
  ])("%s", async (name, schemas, args, changes) => {
    const { client } = mocked({ getLamps, [name]: procedure(schemas, fs.unit) });
    const before = await client.getLamps();
    await client[name](...args);
    expect(await client.getLamps()).toEqual(
      before.with(1, { ...before[1], ...changes(before[1]) }),
    );
  });

  test.each([
    ["polishLamp", [int], [2]],
    ["previewLampDelete", [int], [2]],
    ["deleteOldLamps", [], []],
    ["removeLampShade", [int], [2]],
    ["setLamp", pair(int, int), [[2, 5]]],
    ["importLamps", [text], ["[]"]],
  ])("%s is unclear, and changes nothing", async (name, schemas, args) => {
    const { client } = mocked({ getLamps, [name]: procedure(schemas, fs.unit) });
    const before = await client.getLamps();
    await client[name](...args);
    expect(await client.getLamps()).toEqual(before);
  });
});

test("the types say what unknown verbs do, whatever the order of the words", async () => {
  const MothId = fs.singleCase("MothId", int);
  const Moth = fs.record("Moth", { Id: MothId, Name: text });
  const HawkMoth = fs.record("HawkMoth", { Id: int, Wingspan: int });
  const { client } = mocked({
    mothsGetAll: procedure([], z.array(Moth)),
    listRareHawkMoths: procedure([], z.array(HawkMoth)),
    spotMoth: procedure([fs.record("NewMoth", { Name: text })], Moth),
    unspotMoth: procedure([MothId], fs.unit),
    purgeMoths: procedure([], fs.unit),
  });
  expect(await client.spotMoth({ Name: "Tiger" })).toEqual({ Id: 13, Name: "Tiger" });
  await client.unspotMoth(1);
  expect((await client.mothsGetAll()).map(({ Id }) => Id)).toEqual([
    2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13,
  ]);
  await client.purgeMoths();
  expect([await client.mothsGetAll(), (await client.listRareHawkMoths()).length]).toEqual([[], 12]);
});

test("a bulk write makes a record for each item, or none at all", async () => {
  const Watch = fs.record("Watch", { Id: int, Deck: text, Day: fs.dateOnly, IsDone: flag });
  const { client } = mocked(
    {
      getWatches: procedure([], z.array(Watch)),
      createWatches: procedure([z.object({ Deck: text, Days: z.array(fs.dateOnly) })], fs.unit),
      completeWatches: procedure([z.array(z.object({ Id: int }))], fs.result(fs.unit, text)),
      deleteWatches: procedure([z.array(int)], int),
    },
    { count: 0 },
  );
  await client.createWatches({ Deck: "Aft", Days: ["2026-03-01", "2026-03-02", "2026-03-03"] });
  expect((await client.completeWatches([{ Id: 1 }, { Id: 99 }])).ok).toBe(false);
  expect(await client.deleteWatches([2, 3, 99])).toBe(2);
  expect(await client.deleteWatches([])).toBe(0);
  expect(await client.getWatches()).toEqual([
    { Id: 1, Deck: "Aft", Day: "2026-03-01", IsDone: false },
  ]);
});

test("a name can say which case of a union a new record holds", async () => {
  const Badge = fs.record("Badge", { No: int });
  const Posting = fs.record("Posting", {
    Id: int,
    Role: fs.union({ Pilot: [Badge], Cook: [Badge] }),
  });
  const { client } = mocked({
    getPostings: procedure([], z.array(Posting)),
    addCook: procedure([Badge], Posting),
  });
  expect(await client.addCook({ No: 7 })).toEqual({
    Id: 13,
    Role: { kind: "Cook", value: { No: 7 } },
  });
});

test.each([
  ["nullable", z.nullable(text)],
  ["nullish", z.nullish(text)],
])("in a PATCH null clears a %s field, and a missing field stays", async (_, note) => {
  const Task = z.object({ id: int, title: text, note, owner: z.optional(text) });
  const body = z.partial(z.omit(Task, { id: true }));
  const patch = route({
    method: "PATCH",
    path: "/tasks/{id}",
    params: { id: int },
    body,
    response: Task,
  });
  const { client } = mocked({ ...resource("/tasks", Task), patch });
  const task = await client.create({ body: { title: "t", note: "n", owner: "o" } });
  const params = { id: task.id };
  expect(await client.patch({ params, body: { title: "u" } })).toEqual({ ...task, title: "u" });
  expect(await client.patch({ params, body: { note: null } })).toEqual({
    ...task,
    title: "u",
    note: null,
  });
});

test("a value is set whole, by a field or by an item, and for each of its keys", async () => {
  const Mail = fs.record("MailSettings", { Host: text, Port: int });
  const Settings = fs.record("Settings", { Theme: text, Mail: fs.option(Mail) });
  const { client } = mocked({
    getSettings: procedure([], Settings),
    setTheme: procedure([text], fs.unit),
    saveMail: procedure([Mail], fs.unit),
    getFolders: procedure([text], z.array(text)),
    addFolder: procedure([text, text], fs.unit),
  });
  await client.setTheme("dark");
  await client.saveMail({ Host: "h", Port: 25 });
  expect(await client.getSettings()).toEqual({ Theme: "dark", Mail: { Host: "h", Port: 25 } });
  const [work, home] = [await client.getFolders("work"), await client.getFolders("home")];
  await client.addFolder("work", "Taxes");
  expect([await client.getFolders("work"), await client.getFolders("home")]).toEqual([
    [...work, "Taxes"],
    home,
  ]);
});

describe("a task", () => {
  const State = fs.union({ Queued: [], Baking: { percent: int }, Done: [], Aborted: [] });
  const endpoints = {
    beginBake: procedure([text], fs.guid),
    getBakeState: procedure([fs.guid], State),
    abortBake: procedure([fs.guid], fs.unit),
  };
  const poll = async (times, read) => {
    const seen = [];
    while (seen.length < times) seen.push(await read());
    return seen;
  };

  test("runs to its end as it is polled, unless it is cancelled", async () => {
    const { client } = mocked(endpoints);
    const [first, second] = [await client.beginBake("rye"), await client.beginBake("rye")];
    await client.abortBake(second);
    expect(await poll(5, () => client.getBakeState(first))).toEqual([
      { kind: "Queued" },
      { kind: "Baking", value: { percent: 33 } },
      { kind: "Baking", value: { percent: 67 } },
      { kind: "Done" },
      { kind: "Done" },
    ]);
    expect(await client.getBakeState(second)).toEqual({ kind: "Aborted" });
  });

  test("that is a record shows its progress in the list too", async () => {
    const Export = z.object({
      id: int,
      status: z.enum(["queued", "running", "done"]),
      url: z.nullable(text),
    });
    const { client } = mocked({
      list: route({ method: "GET", path: "/exports", response: z.array(Export) }),
      start: route({ method: "POST", path: "/exports", response: Export }),
      show: route({ method: "GET", path: "/exports/{id}", params: { id: int }, response: Export }),
    });
    const { id, ...started } = await client.start();
    const last = (await poll(4, () => client.show({ params: { id } }))).at(-1);
    expect([started, last]).toEqual([
      { status: "queued", url: null },
      { id, status: "done", url: expect.any(String) },
    ]);
    expect((await client.list()).at(-1)).toEqual(last);
  });
});

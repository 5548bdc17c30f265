import { behave, createMock, hint, override } from "@aesop/mock-server";
import { createClient, defineApi, fs, procedure } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod/mini";

const [text, int] = [z.string(), fs.int32];
const Claim = fs.record("Claim", {
  Id: int,
  Purpose: text,
  Clerk: text,
  Stage: z.enum(["Submitted", "Paid"]),
  Nudges: int,
});
const Gate = fs.union({ Shut: [], Ajar: { degrees: int } });
const api = defineApi("IApi", {
  getClaims: procedure([], z.array(Claim)),
  settle: procedure([int], Claim),
  inbox: procedure([], z.array(Claim)),
  backlog: procedure([], int),
  handOver: procedure([text, int, text], fs.unit),
  shred: procedure([int], fs.unit),
  lodge: procedure([text], int),
  deleteClaim: procedure([int], fs.unit),
  swing: procedure([text, int], Gate),
  getGate: procedure([text], Gate),
});

function hinted(hints) {
  const mock = createMock([api], { overrides: [behave(api, hints)] });
  return { mock, client: createClient(api, { baseUrl: "http://localhost", fetch: mock.fetch }) };
}

test("a hint settles what a name does not say", async () => {
  const { client } = hinted({
    settle: hint.update(Claim, { set: { Stage: "Paid" }, add: { Nudges: 2 } }),
    inbox: hint.list(Claim, { where: { Stage: "Submitted" }, orderBy: "Purpose" }),
    backlog: hint.count(Claim, { where: { Stage: "Submitted" } }),
    handOver: hint.update(Claim, { args: ["Clerk", "Id", null] }),
    shred: hint.remove(Claim),
    lodge: hint.create(Claim, { args: ["Purpose"], set: { Nudges: 0, Clerk: "Nobody" } }),
    deleteClaim: hint.fake(),
  });
  const before = await client.getClaims();
  expect(await client.settle(1)).toEqual({
    ...before[0],
    Stage: "Paid",
    Nudges: before[0].Nudges + 2,
  });
  await client.handOver("Ann", 2, "because");
  await client.shred(3);
  await client.deleteClaim(4);
  expect(await client.lodge("Aaa")).toBe(13);

  const after = await client.getClaims();
  expect(after.slice(1, 3)).toEqual([{ ...before[1], Clerk: "Ann" }, before[3]]);
  const inbox = await client.inbox();
  expect(inbox[0]).toEqual({
    Id: 13,
    Purpose: "Aaa",
    Clerk: "Nobody",
    Stage: "Submitted",
    Nudges: 0,
  });
  expect(new Set(inbox)).toEqual(new Set(after.filter(({ Stage }) => Stage === "Submitted")));
  expect(await client.backlog()).toBe(inbox.length);
});

test("a getter repeats what a command last answered, for each key", async () => {
  const { client } = hinted({ swing: hint.remember(api.procedures.getGate) });
  const other = await client.getGate("west");
  for (const degrees of [10, 20, 30, 40])
    expect(await client.swing("east", degrees)).toEqual(await client.getGate("east"));
  expect(await client.getGate("west")).toEqual(other);

  const next = (_gate, _name, degrees) => ({ kind: "Ajar", value: { degrees } });
  const ruled = hinted({ swing: hint.remember(api.procedures.getGate, next) }).client;
  await ruled.swing("east", 45);
  expect(await ruled.getGate("east")).toEqual({ kind: "Ajar", value: { degrees: 45 } });
});

test("a hint that is added lasts until a reset, and is what an override infers", async () => {
  const { mock, client } = hinted({});
  mock.use(
    behave(api, { shred: hint.remove(Claim) }),
    override(api, { shred: (_id, { inferred }) => inferred() }),
  );
  await client.shred(1);
  expect(await client.getClaims()).toHaveLength(11);
  await mock.reset();
  await client.shred(1);
  expect(await client.getClaims()).toHaveLength(12);
});

test.each([
  [
    { settle: hint.update(Claim, { set: { Stag: "Paid" } }) },
    /IApi\.settle.*Claim has no "Stag"\. Use one of: Id/,
  ],
  [
    { handOver: hint.update(Claim, { set: { Stage: "Paid" } }) },
    /IApi\.handOver.*would drop the string.*`args`/,
  ],
  [{ backlog: hint.list(Claim) }, /its result does not show Claim/],
  [
    { shred: hint.remember(api.procedures.getGate) },
    /does not take the arguments of IApi\.getGate/,
  ],
  [{ missing: hint.fake() }, /no "IApi\.missing"/],
])("a hint that cannot hold is refused at once", (hints, message) => {
  expect(() => hinted(hints)).toThrow(message);
});

import { dateDetails, fs, messagePack, withKind, withOffset } from "@aesop/sdk";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { echoOf, received, sent } from "./support/echo";

describe.each([
  ["UTC", "+00:00"],
  ["America/Los_Angeles", "-08:00"],
  ["Pacific/Kiritimati", "+14:00"],
  ["Asia/Kathmandu", "+05:45"],
  ["Europe/Paris", "+01:00"],
])("in %s", (zone, winterOffset) => {
  beforeAll(() => void vi.stubEnv("TZ", zone));
  afterAll(() => void vi.unstubAllEnvs());

  test.each([
    "2026-03-01T00:00:00.0000000",
    "2026-03-01T23:59:59.9999999",
    // Neither of these exists in some zones, whose clocks jump forward then.
    "2026-03-08T02:30:00.0000000",
    "2026-03-29T02:30:00.0000000",
    "0001-01-01T00:00:00.0000000",
    "1850-06-01T00:00:00.0000000",
  ])("%s shows its own day and goes back unchanged", async (text) => {
    const date = await received(fs.dateTime, `"${text}"`);
    expect([date.getFullYear(), date.getMonth() + 1, date.getDate()]).toEqual(
      text.slice(0, 10).split("-").map(Number),
    );
    expect(await sent(fs.dateTime, date)).toBe(`"${text}"`);
    expect(await sent(fs.dateTime, await echoOf(fs.dateTime, { binary: messagePack })(date))).toBe(
      `"${text}"`,
    );
  });

  test("each kind can be made", async () => {
    const local = new Date(2026, 0, 15, 9, 30);
    expect(await sent(fs.dateTime, withKind(local, "unspecified"))).toBe(
      '"2026-01-15T09:30:00.0000000"',
    );
    expect(await sent(fs.dateTime, withKind(local, "local"))).toBe(
      `"2026-01-15T09:30:00.0000000${winterOffset}"`,
    );
    const instant = new Date("2026-01-15T09:30Z");
    expect(await sent(fs.dateTime, instant)).toBe('"2026-01-15T09:30:00.0000000Z"');
    expect(await sent(fs.dateTimeOffset, withOffset(instant, -210))).toBe(
      '"2026-01-15T06:00:00.0000000-03:30"',
    );
  });

  test("a date that is changed in place keeps its kind", async () => {
    const date = await received(fs.dateTime, '"2026-01-15T00:00:00.0000005"');
    date.setDate(16);
    expect(await sent(fs.dateTime, date)).toBe('"2026-01-16T00:00:00.0000000"');
  });
});

test("ticks, kind and offset can be read", async () => {
  const date = await received(fs.dateTimeOffset, '"1970-01-01T01:00:00.0000007+01:00"');
  expect(date.getTime()).toBe(0);
  expect(dateDetails(date)).toEqual({
    ticks: 621356004000000007n,
    kind: "local",
    offsetMinutes: 60,
  });
});

test.each([
  '"2026-02-30T00:00:00"',
  '"2026-01-01T24:00:00"',
  '"2026-13-01T00:00:00Z"',
  '"01/02/2026"',
  "5",
])("%s is no date", async (json) => {
  await expect(received(fs.dateTime, json)).rejects.toThrow("expected an ISO 8601 date");
});

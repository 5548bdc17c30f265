// One small record for each rule of fake data that no other test shows.
import { createFactory, fake } from "@aesop/mock-server";
import { fs } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod";

const [text, int, date, flag] = [z.string(), fs.int32, fs.dateTime, z.boolean()];
const many = (name, fields) => createFactory(fs.record(name, fields)).buildList(24);
const valuesOf = (path, schema, siblings = []) => {
  const [type, field] = path.split(".");
  const fields = Object.fromEntries(siblings.map((name) => [name, text]));
  return many(type, { ...fields, [field]: schema }).map((record) => record[field]);
};
const Clay = z.enum(["Porcelain", "Stoneware"]);
const personName = /^\p{Lu}\S+ \p{Lu}\S+/u;
const isoTime = /^20\d\d-\d\d-\d\d/;

test.each([
  ["fakeDateName.time", "Trophy.UnlockTime", [], isoTime],
  ["fakeDateName.prefix", "Kiln.DateAdded", [], isoTime],
  ["fakeDateName.bareName", "Firing.Start", [], isoTime],
  ["fakeString.flag", "Kiln.IsElectric", [], /^(true|false)$/],
  ["fakeName.nameRow", "Language.Name", [], /^\D+$/],
  ["fakeName.noNoun", "Entry.Name", [], /^[A-Z][a-z]+( 2)?$/],
  ["fakeNameField.subject", "Guest.Title", [], /^(Mr|Mrs|Ms|Miss|Dr)\.?$/],
  ["fakeNameField.unknownRecord", "Entry.FullName", [], personName],
  ["fakeNameField.file", "File.Name", [], /\.pdf$/],
  ["fakeWord.codeDescription", "Glaze.Description", ["Code"], /^Glaze \d+$/],
  ["fakeWord.subjectNumber", "File.Size", [], /^\d+$/],
  ["fakeWord.subjectWord", "Customer.Segment", [], /^(Retail|Business|Wholesale)$/],
  ["fakeWord.namelessDescription", "Firing.Description", [], /^(?!Firing)/],
  ["fakeWord.streetName", "Studio.Street", ["HouseNumber"], /^(?!\d+ )/],
  ["fakeEnding.otherName", "Kiln.OwnerName", [], /^(?!Kiln)\D+ \D+$/],
  ["fakeEnding.otherDescription", "Pot.GlazeDescription", [], /^Glaze \d+$/],
  ["fakeText.recordValue", "Email.Value", [], /@example\./],
])("%s: %s", (_, path, siblings, pattern) => {
  for (const value of valuesOf(path, text, siblings)) expect(value).toMatch(pattern);
});

test.each([
  ["fakeMeasure.trailingWord", "Truck.SpeedTotal", 5, 120],
  ["fakeNumber.recordName", "Pressure.Value", 985, 1035],
  ["fakeNumber.anyWord", "Kiln.PressureInside", 985, 1035],
])("%s: %s", (_, path, min, max) => {
  expect(valuesOf(path, int).filter((value) => value < min || value > max)).toEqual([]);
});

test("fakeDateKind.lastStage: a last stage ends what has a start", () => {
  for (const lesson of many("Lesson", {
    StartedAt: date,
    CompletedAt: date,
    Duration: fs.timeSpan,
  }))
    expect(lesson.CompletedAt - lesson.StartedAt).toBe(lesson.Duration);
});

test("fakeWhole.anyTotal: a part that names no things is of any total", () => {
  for (const firing of many("Firing", { Cracked: int, TotalPots: int }))
    expect(firing.Cracked).toBeLessThanOrEqual(firing.TotalPots);
});

test("fakeFlag.success: a success has no error", () => {
  for (const firing of many("Firing", { Success: flag, ErrorMessage: fs.option(text) }))
    expect(firing.ErrorMessage === null).toBe(firing.Success);
});

test.each([
  ["fakeLookup.enumKey", "Price", { Code: Clay, PerKilo: int }],
  ["fakeLookup.enumDetails", "ClayInfo", { Clay, Color: text }],
  ["fakeLookup.tally", "Usage", { Clay, Count: int }],
])("%s: a list of %s has each case once", (_, name, fields) => {
  expect(fake(z.array(fs.record(name, fields)))).toHaveLength(2);
});

test("a part of a sibling's name is not taken for a word", () => {
  // "city", "date", "depart" and "name" are in the siblings.
  expect(valuesOf("Kiln.State", text, ["Capacity"])).toContain("Active");
  expect(valuesOf("Firing.StartTime", text, ["UpdatedAt"])[0]).toMatch(isoTime);
  for (const closed of valuesOf("Firing.ClosedAt", date, ["Department"]))
    expect(closed.getTime()).toBeLessThan(Date.UTC(2026, 0, 2));
  expect(valuesOf("Firing.Description", text, ["Tournament"]).join()).not.toContain("Firing");
});

import { createFactory, fake } from "@aesop/mock-server";
import { fs, procedure } from "@aesop/sdk";
import { expect, test } from "vitest";
import * as z from "zod";
import { mocked } from "./support/mocked";

const [text, int, date] = [z.string(), fs.int32, fs.dateTime];
const many = (name, fields, options) =>
  createFactory(fs.record(name, fields), options).buildList(60);
const cents = (amount) => Math.round(Number(amount) * 100);
const day = 86_400_000;

test("a minimum is below its maximum, also where one is given", () => {
  const fields = {
    MaxTemp: int,
    Temp: int,
    MinTemp: int,
    PriceTo: fs.decimal,
    PriceFrom: fs.decimal,
  };
  for (const rules of [{}, { MinTemp: 90 }, { MaxTemp: -40 }]) {
    for (const kiln of many("Kiln", fields, { rules })) {
      expect(kiln.MinTemp).toBeLessThan(kiln.MaxTemp);
      expect(kiln.Temp).toBeGreaterThanOrEqual(kiln.MinTemp);
      expect(kiln.Temp).toBeLessThanOrEqual(kiln.MaxTemp);
      expect(cents(kiln.PriceFrom)).toBeLessThan(cents(kiln.PriceTo));
    }
  }
});

test("parts lie within their whole, and a share is theirs", () => {
  for (const run of many("Run", { Passed: int, Failed: int, Skipped: int, Total: int }))
    expect(run.Passed + run.Failed + run.Skipped).toBe(run.Total);
  for (const show of many("Show", { Progress: int, WatchedEpisodes: int, EpisodeCount: int })) {
    expect(show.WatchedEpisodes).toBeLessThanOrEqual(show.EpisodeCount);
    expect(show.Progress).toBe(Math.round((100 * show.WatchedEpisodes) / show.EpisodeCount));
  }
  for (const talk of many("Talk", { Attendees: int, Capacity: int }, { rules: { Attendees: 900 } }))
    expect(talk.Capacity).toBeGreaterThanOrEqual(900);
});

test("a total is the sum of its lines and its tax", () => {
  const Line = fs.record("Line", { Total: fs.decimal, Quantity: int, UnitPrice: fs.decimal });
  const money = { Total: fs.decimal, Tax: fs.decimal, Subtotal: fs.decimal };
  for (const bill of many("Bill", { ...money, Lines: z.array(Line) })) {
    const lines = bill.Lines.map((line) => line.Quantity * cents(line.UnitPrice));
    expect(bill.Lines.map(({ Total }) => cents(Total))).toEqual(lines);
    expect(cents(bill.Subtotal)).toBe(lines.reduce((sum, line) => sum + line));
    expect(cents(bill.Total)).toBe(cents(bill.Subtotal) + cents(bill.Tax));
  }
  for (const bill of many("Bill", money)) {
    expect(cents(bill.Tax)).toBeLessThan(cents(bill.Subtotal));
    expect(cents(bill.Total)).toBe(cents(bill.Subtotal) + cents(bill.Tax));
  }
});

test("a duration is the time from the start to the end", () => {
  for (const lesson of many("Lesson", { End: date, DurationMinutes: int, Start: date })) {
    expect(lesson.End - lesson.Start).toBe(lesson.DurationMinutes * 60_000);
    expect(lesson.DurationMinutes).toBeLessThanOrEqual(90);
  }
  for (const stay of many("Stay", { CheckIn: fs.dateOnly, CheckOut: fs.dateOnly, Nights: int }))
    expect(Date.parse(stay.CheckOut) - Date.parse(stay.CheckIn)).toBe(stay.Nights * day);
  const rules = { Start: new Date(0), End: new Date(7_200_000) };
  const [given] = many("Lesson", { Start: date, End: date, Duration: fs.timeSpan }, { rules });
  expect(given.Duration).toBe(7_200_000);
});

test("a date is set just when its flag is, whichever of them is given", () => {
  const fields = {
    DoneAt: fs.option(date),
    IsDone: z.boolean(),
    IsActive: z.boolean(),
    DeactivatedOn: fs.option(date),
  };
  for (const rules of [{}, { IsDone: true }, { DoneAt: null }]) {
    for (const task of many("Task", fields, { rules })) {
      expect(task.DoneAt !== null).toBe(task.IsDone);
      expect(task.DeactivatedOn === null).toBe(task.IsActive);
    }
  }
});

test("a record has the dates of the stages that it has been through, in order", () => {
  const stamps = ["PaidAt", "ShippedAt", "DeliveredAt", "CancelledAt"];
  const orders = many("Order", {
    ...Object.fromEntries(stamps.toReversed().map((name) => [name, fs.option(date)])),
    UpdatedAt: date,
    CreatedAt: date,
    Status: z.enum(["Cancelled", "Delivered", "Paid", "Pending", "Shipped"]),
  });
  const reached = {
    Pending: [],
    Paid: stamps.slice(0, 1),
    Shipped: stamps.slice(0, 2),
    Delivered: stamps.slice(0, 3),
    Cancelled: stamps.slice(3),
  };
  for (const order of orders) {
    expect(stamps.filter((name) => order[name])).toEqual(reached[order.Status]);
    const times = ["CreatedAt", ...reached[order.Status], "UpdatedAt"].map((name) => +order[name]);
    expect(times).toEqual(times.toSorted((left, right) => left - right));
    expect(times.at(-1)).toBeLessThan(Date.UTC(2026, 0, 2));
  }
});

test("some dates are of the given day, some of its week, and planned ones lie on both sides", () => {
  const daysFrom = (records, name) =>
    records.slice(0, 12).map((record) => Math.floor((record[name] - Date.UTC(2031, 4, 14)) / day));
  for (let seed = 0; seed < 10; seed++) {
    const options = { now: "2031-05-14", seed };
    const posted = daysFrom(many("Post", { CreatedAt: date }, options), "CreatedAt");
    const planned = daysFrom(many("Meeting", { Start: date }, options), "Start");
    expect(Math.max(...posted)).toBe(0);
    expect(posted.filter((days) => days > -7).length).toBeGreaterThanOrEqual(6);
    expect(new Set(planned.map(Math.sign))).toEqual(new Set([-1, 0, 1]));
  }
});

test("fields about one thing agree, and those about two differ", () => {
  const names = [
    "OwnerName",
    "OwnerEmail",
    "DriverName",
    "CurrencyCode",
    "CurrencyName",
    "Make",
    "Model",
  ];
  for (const car of many("Car", Object.fromEntries(names.map((name) => [name, text])))) {
    expect(car.OwnerEmail).toContain(car.OwnerName.split(" ")[0].toLowerCase().replace(/\W/g, ""));
    expect(car.DriverName).not.toBe(car.OwnerName);
    expect(car.CurrencyName === "Euro").toBe(car.CurrencyCode === "EUR");
    expect(car.Make === "Volkswagen").toBe(car.Model === "Golf");
  }
});

test("a list of cases has no repeats, and a lookup table has each code once", async () => {
  const Level = z.enum(["Low", "VeryHigh", "Unknown"]);
  for (let seed = 0; seed < 20; seed++) {
    const levels = fake(z.array(Level).min(2), { seed });
    expect(new Set(levels).size).toBe(levels.length);
  }
  const listOf = (name, fields) => procedure([], z.array(fs.record(name, fields)));
  const { client } = mocked(
    {
      getLevels: listOf("Level", { Code: Level, Label: text }),
      getCountries: listOf("Country", { Id: int, Code: text, Name: text }),
      getKilns: listOf("Kiln", { Id: int, Code: text }),
      getUnits: listOf("Unit", { Id: int, Name: text }),
    },
    { count: 40 },
  );
  const levels = await client.getLevels();
  expect(levels).toHaveLength(3);
  expect(levels).toContainEqual({ Code: "VeryHigh", Label: "Very high" });
  expect(await client.getCountries()).toContainEqual(
    expect.objectContaining({ Code: "FR", Name: "France" }),
  );
  for (const rows of await Promise.all([
    client.getCountries(),
    client.getKilns(),
    client.getUnits(),
  ]))
    expect(new Set(rows.map(({ Code, Name }) => Code ?? Name)).size).toBe(40);
});

test("a schema's own rules win over what would be plausible", () => {
  const odd = [
    z.object({ min: z.int(), max: z.int() }).refine(({ min, max }) => min > max),
    fs.record("House", { price: z.number().refine((price) => price < 50) }),
    z.object({ title: text.refine((title) => /^[a-z ]+$/.test(title)) }),
    z.object({ total: z.int().min(50), failed: z.int().max(2), passed: fs.uint8 }),
    z.object({ createdAt: z.date().refine((at) => at.getFullYear() < 2024) }),
  ];
  for (const schema of odd)
    for (let seed = 0; seed < 10; seed++)
      expect(z.safeParse(schema, fake(schema, { seed })).error).toBeUndefined();
});

test("a rule may ask for a field that would follow from its own", () => {
  const Task = z.object({ isDone: z.boolean(), doneAt: z.date().nullable() });
  const rules = { isDone: ({ field }) => field("doneAt") !== null };
  for (const task of createFactory(Task, { rules }).buildList(20))
    expect(task.isDone).toBe(task.doneAt !== null);
});

test("copied names and prices are the linked record's, and what follows from them is made again", async () => {
  const Driver = fs.record("Driver", { Id: int, FirstName: text, LastName: text });
  const Part = fs.record("Part", { Id: int, Price: fs.decimal });
  const Line = fs.record("Line", { PartId: int, Quantity: int, UnitPrice: fs.decimal });
  const money = Object.fromEntries(
    ["Subtotal", "Vat", "Total", "AmountPaid", "Balance"].map((name) => [name, fs.decimal]),
  );
  const Bill = fs.record("Bill", {
    Id: int,
    DriverId: int,
    DriverName: text,
    Lines: z.array(Line),
    VatRate: int,
    IsPaid: z.boolean(),
    ...money,
  });
  const listOf = (record) => procedure([], z.array(record));
  const { client } = mocked({
    getDrivers: listOf(Driver),
    getParts: listOf(Part),
    getBills: listOf(Bill),
  });
  const [drivers, parts] = [await client.getDrivers(), await client.getParts()];
  for (const bill of await client.getBills()) {
    const { FirstName, LastName } = drivers[bill.DriverId - 1];
    expect(bill.DriverName).toBe(`${FirstName} ${LastName}`);
    for (const line of bill.Lines) expect(line.UnitPrice).toBe(parts[line.PartId - 1].Price);
    expect(Number(bill.Vat)).toBeCloseTo((bill.Subtotal * bill.VatRate) / 100, 1);
    expect(cents(bill.Total)).toBe(cents(bill.Subtotal) + cents(bill.Vat));
    expect(cents(bill.AmountPaid) + cents(bill.Balance)).toBe(cents(bill.Total));
    expect(cents(bill.Balance) === 0).toBe(bill.IsPaid);
  }
});

test("a confirmation repeats its field, and a loan is not due before it began", () => {
  for (const form of many("SignUp", { ConfirmPassword: text, Password: text }))
    expect(form.ConfirmPassword).toBe(form.Password);
  for (const loan of many("Lending", {
    DueAt: date,
    LentAt: date,
    StartAt: fs.int64,
    EndAt: fs.int64,
  })) {
    expect(loan.EndAt).toBeGreaterThan(loan.StartAt);
    expect(loan.DueAt > loan.LentAt).toBe(true);
  }
});

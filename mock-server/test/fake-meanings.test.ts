import { createFactory, fake, loadLocale } from "@aesop/mock-server";
import { fs, procedure } from "@aesop/sdk";
import { faker } from "@faker-js/faker/locale/en";
import { expect, test } from "vitest";
import * as z from "zod";
import { localeNames } from "../src/fake/locales";
import { subjects } from "../src/fake/vocabulary/subjects";
import { textRows } from "../src/fake/vocabulary/texts";
import { mocked } from "./support/mocked";

const text = z.string();
const valuesOf = (path, schema, beside = {}, options = {}) => {
  const [type, field] = path.split(".");
  const factory = createFactory(fs.record(type, { ...beside, [field]: schema }), options);
  return factory.buildList(24).map((record) => record[field]);
};
const among = (list) =>
  new RegExp(`^(${list.map((each) => each.replace(/\W/g, ".")).join("|")})$`, "i");
const isoDay = /^\d{4}-\d\d-\d\d$/;

test.each([
  ["Member.Name", /^\p{Lu}\S+ \p{Lu}\S+/u],
  ["DishDto.Name", among(faker.rawDefinitions.food.dish)],
  ["BookAuthor.BookTitle", among(faker.rawDefinitions.book.title)],
  ["AlbumGenre.Name", among(faker.rawDefinitions.music.genre)],
  ["Kiln.Name", /^Kiln \d+$/],
  ["CreateKilnRequest.Title", /^Kiln \d+$/],
  ["FiringCurve.Name", /^[A-Z][a-z]+ curve( 2)?$/],
  ["Kiln.Glaze", /^Glaze \d+$/],
  ["Film.PosterPath", /^data:image\/svg/],
  ["Photo.Url", /^data:image\/svg/],
  ["Trade.WalletAddress", /^0x[0-9a-f]{40}$/],
  ["Server.Address", /^192\.0\.2\.\d+$/],
  ["Actor.DateOfBirth", isoDay],
  ["Film.Year", /^(19|20)\d\d$/],
  ["Film.release_date", isoDay],
  ["Product.Price", /^\d+\.\d\d$/],
  ["Song.Duration", /^00:0[2-6]:\d\d$/],
  ["User.LastLogin", /^20\d\d-.*Z$/],
  ["Mail.ReplyToEmail", /@example\./],
  ["Phone.Number", /^\(\d{3}\) /],
  ["Row.producturl", /^https:/],
  ["AwsBucket.Region", /^(eu|us)-/],
  ["Kunde.Vorname", /^\p{Lu}[\p{L}'-]+$/u],
])("%s looks like %s", (path, pattern) => {
  for (const value of valuesOf(path, text)) expect(value).toMatch(pattern);
});

test.each([
  ["Film.VoteAverage", z.number(), 5, 9],
  ["Review.Rating", z.int(), 1, 5],
  ["House.Price", fs.decimal, 100_000, 900_000],
  ["Pizza.Price", fs.decimal, 5, 20],
  ["Lesson.Duration", fs.timeSpan, 45 * 60_000, 90 * 60_000],
  ["Song.DurationSeconds", z.int(), 120, 400],
  ["Film.Runtime", z.int(), 80, 170],
  ["Client.TimeoutMs", z.int(), 1000, 60_000],
  ["Upload.ProgressPercent", z.number(), 0, 100],
  ["Post.ViewCount", fs.int64, 40, 9000],
  ["Hotel.NumberOfGuests", z.int(), 1, 5],
  ["Car.YearOfManufacture", z.int(), 2000, 2026],
  ["Reading.Timestamp", fs.int64, Date.UTC(2025, 0), Date.UTC(2026, 1)],
])("%s has a fitting size", (path, schema, min, max) => {
  const numbers = valuesOf(path, schema).map(Number);
  expect(Math.min(...numbers)).toBeGreaterThanOrEqual(min);
  expect(Math.max(...numbers)).toBeLessThanOrEqual(max);
});

test("the fields beside a name say what an ambiguous record is", () => {
  expect(valuesOf("Team.Name", text)).toContain("Platform");
  expect(valuesOf("Team.Name", text, { Wins: z.int() }).join()).toMatch(/United|Rovers/);
  expect(valuesOf("Account.Name", text, { Balance: z.int() })).toContain("Savings");
  expect(valuesOf("Todo.Description", text)).toContain("Call the dentist");
  expect(valuesOf("Office.State", text, { City: text })).not.toContain("Active");
});

test("a place of birth is a town", () => {
  expect(valuesOf("Actor.PlaceOfBirth", text)).toEqual(valuesOf("Actor.City", text));
});

test("a wrapper's name and its field's both count", () => {
  const Url = fs.singleCase("Url", text);
  expect(valuesOf("Gallery.Image", Url)[0]).toMatch(/^data:image/);
  expect(valuesOf("Gallery.Source", Url)[0]).toMatch(/^https:/);
});

test("a category is one of the things that link to it", async () => {
  const Category = fs.record("Category", { id: fs.int32, name: text });
  const Recipe = fs.record("Recipe", { id: fs.int32, categoryId: fs.int32 });
  const { client } = mocked({
    getCategories: procedure([], z.array(Category)),
    getRecipes: procedure([], z.array(Recipe)),
  });
  expect((await client.getCategories()).map(({ name }) => name)).toContain("Dessert");
});

test("prose names its record, in the locale's language or else in English", async () => {
  const Kiln = fs.record("Kiln", { name: text, description: text });
  const inLocale = async (locale) => fake(Kiln, { faker: await loadLocale(locale) });
  const [english, german, japanese] = await Promise.all(["en", "de_CH", "ja"].map(inLocale));
  expect(english.description).toMatch(new RegExp(`^${english.name} [a-z].*\\.$`));
  expect(german.description).toMatch(/wurde|Angaben|Fragen/);
  expect(japanese.description.slice(0, 12)).toBe(english.description.slice(0, 12));
});

test("a title stays text on its poster", () => {
  const Film = fs.record("Film", { title: text, poster: text });
  const { poster } = createFactory(Film).build({ title: "<b>&\ud800" });
  expect(decodeURIComponent(poster)).toContain(">&#60;b&#62;&#38;");
});

const firstWords = (table) => Object.keys(table).map((words) => words.split(/\s/)[0]);
const recordOf = (name, fields) =>
  fs.record(name, Object.fromEntries(fields.map((field) => [field, text])));

test("every text of the vocabulary comes out whole, and with no Latin", () => {
  const ids = new Set([...subjects.values()].map(({ id }) => id));
  for (const id of ids) {
    const fields = [...Object.keys(subjects.get(id).fields), "description", "note"];
    for (const record of createFactory(recordOf(id, fields)).buildList(18)) {
      for (const value of Object.values(record))
        expect(value, id).not.toMatch(/^$|[{}|=]|undefined|NaN|\s\s|\b(lorem|ipsum)\b/);
    }
  }
});

test("every locale has a value for every general row", async () => {
  const Everything = recordOf("Thing", firstWords(textRows));
  for (const name of localeNames) {
    const record = fake(Everything, { faker: await loadLocale(name) });
    for (const [field, value] of Object.entries(record))
      expect(value, `${name} ${field}`).toMatch(/^(?!.*(undefined|object Object))./);
  }
});

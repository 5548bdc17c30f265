import type { SeedSettings } from "../data/fakes.js";
import { loadLocale, resolveLocale } from "../fake/locales.js";
import { referenceDay, type DayOption } from "../fake/reference-day.js";
import type { Meanings } from "../fake/scope.js";
import type { DataOptions, Mock } from "./mock.js";

/** The most records that a collection can start with. */
const maxCount = 1_000_000;

/** Fills in and checks the settings that decide the fake data. */
export function settleData(
  options: DataOptions & DayOption,
  before: Mock["data"] = { seed: 1, locale: "en", count: 12 },
): Mock["data"] {
  const { seed = before.seed, locale = before.locale, count = before.count } = options;
  if (!Number.isFinite(seed)) throw new RangeError(`The seed must be a number, not ${seed}.`);
  if (!Number.isInteger(count) || count < 0 || count > maxCount) {
    throw new RangeError(`The count must be a whole number from 0 to ${maxCount}, not ${count}.`);
  }
  const { now = before.now } = options;
  referenceDay(now);
  return {
    seed,
    count,
    locale: typeof locale === "string" ? resolveLocale(locale) : locale,
    ...(now !== undefined && { now }),
  };
}

/** Loads the locale of some settings, and finds out which day `"today"` is. */
export async function loadData(
  { seed, count, locale, now }: Mock["data"],
  meanings?: Meanings,
): Promise<SeedSettings> {
  const faker = typeof locale === "string" ? await loadLocale(locale) : locale;
  return { seed, count, faker, now: referenceDay(now), meanings };
}

import { loadLocale, resolveLocale } from "./fake/locales.js";
import type { DataOptions } from "./mock.js";
import type { SeedSettings } from "./run/fakes.js";

/** The most records that a collection can start with. */
const maxCount = 1_000_000;

/** Fills in and checks the settings that decide the fake data. */
export function settleData(
  options: DataOptions,
  before: Required<DataOptions> = { seed: 1, locale: "en", count: 12 },
): Required<DataOptions> {
  const { seed = before.seed, locale = before.locale, count = before.count } = options;
  if (!Number.isFinite(seed)) throw new RangeError(`The seed must be a number, not ${seed}.`);
  if (!Number.isInteger(count) || count < 0 || count > maxCount) {
    throw new RangeError(`The count must be a whole number from 0 to ${maxCount}, not ${count}.`);
  }
  return { seed, count, locale: typeof locale === "string" ? resolveLocale(locale) : locale };
}

/** Loads the locale of some settings. */
export async function loadData({
  seed,
  count,
  locale,
}: Required<DataOptions>): Promise<SeedSettings> {
  return { seed, count, faker: typeof locale === "string" ? await loadLocale(locale) : locale };
}

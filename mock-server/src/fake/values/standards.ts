// Countries, currencies and languages. A record's code, name and symbol are those of the same one.
import { memoize } from "@aesop/sdk/internal";
import type { Faker } from "@faker-js/faker";
import { capitalised } from "../../schema/text.js";
import type { Generate, Scope } from "../scope.js";
import { rotate } from "./rotation.js";

type Kind = "region" | "currency" | "language";

interface Standard {
  readonly code: Generate<string>;
  readonly name: Generate<string>;
}

/** A faker's locale as `Intl` knows it, with the country in which its language is most spoken. */
const localeOf = memoize((faker: Faker): Intl.Locale => {
  const { language: own, country } = faker.getMetadata();
  const language = own ?? "en";
  return new Intl.Locale(country ? `${language}-${country}` : language).maximize();
});

function standard(kind: Kind, code: Generate<string>): Standard {
  const namesIn = memoize(
    (faker: Faker) => new Intl.DisplayNames([localeOf(faker).baseName, "en"], { type: kind }),
  );
  return { code, name: (scope) => capitalised(namesIn(scope.faker).of(code(scope)) ?? "") };
}

/** A code from the well-known ones. A table that is about these things goes on to the others. */
function codeFrom(kind: Kind, known: string, others: (faker: Faker) => string[]): Generate<string> {
  const common = known.split(" ");
  const rare = memoize((faker: Faker) =>
    [...new Set(others(faker))].filter((code) => !common.includes(code)),
  );
  return (scope) => {
    const { facts, position } = scope;
    const isPastCommon = facts.standard === kind && position >= common.length;
    const codes = (facts.codes ??= {});
    if (!isPastCommon) return (codes[kind] ??= rotate(scope, common));
    return (codes[kind] ??= rotate(
      { ...scope, position: position - common.length },
      rare(scope.faker),
    ));
  };
}

/** The well-known countries, each with its currency and its dialling code. */
const countries = new Map(
  `US USD 1, GB GBP 44, DE EUR 49, FR EUR 33, ES EUR 34, IT EUR 39, NL EUR 31, SE SEK 46,
  NO NOK 47, PL PLN 48, CA CAD 1, AU AUD 61, JP JPY 81, BR BRL 55, IN INR 91, MX MXN 52`
    .split(/,\s+/)
    .map((row) => [row.slice(0, 2), row.split(" ").slice(1)]),
);

/** Some country. */
export const country: Standard = standard(
  "region",
  codeFrom("region", [...countries.keys()].join(" "), ({ definitions }) =>
    definitions.location.country_code.map(({ alpha2 }) => alpha2),
  ),
);

/** The country of the locale, whose streets and postcodes faker makes. */
export const homeCountry: Standard = standard(
  "region",
  ({ faker }) => localeOf(faker).region ?? "US",
);

/** Some language. */
export const language: Standard = standard(
  "language",
  codeFrom("language", "en de fr es it nl pt sv pl ja zh ko", ({ definitions }) =>
    definitions.location.language.map(({ alpha2 }) => alpha2),
  ),
);

const someCurrency = codeFrom("currency", "USD EUR GBP CHF JPY CAD AUD SEK NOK DKK PLN NZD", () =>
  Intl.supportedValuesOf("currency"),
);

function currencyCode(scope: Scope): string {
  const own = scope.facts.standard === "region" ? countries.get(country.code(scope)) : undefined;
  return own?.[0] ?? someCurrency(scope);
}

/** The dialling code of the record's country. */
export function dialCode(scope: Scope): string {
  return `+${countries.get(country.code(scope))?.[1] ?? scope.random.between(200, 299)}`;
}

const symbols = new Map<string, string>();

function symbolOf(scope: Scope): string {
  const currency = currencyCode(scope);
  const symbol =
    symbols.get(currency) ??
    new Intl.NumberFormat("en", { style: "currency", currency, currencyDisplay: "narrowSymbol" })
      .formatToParts(1)
      .find(({ type }) => type === "currency")?.value ??
    currency;
  symbols.set(currency, symbol);
  return symbol;
}

/** Some currency. */
export const currency: Standard & { readonly symbol: Generate<string> } = {
  ...standard("currency", currencyCode),
  symbol: symbolOf,
};

import { once, type Constraints } from "@aesop/sdk/internal";
import RandExp from "randexp";
import {
  cardWords,
  clockFields,
  dayOnlyWords,
  dayWords,
  timeOfDayFields,
  withTimeWords,
} from "../../language/fake/dates.js";
import { flagPrefixes } from "../../language/fake/texts.js";
import { RuleSet } from "../../model/rules.js";
import type { Generate, NameContext, Scope } from "../scope.js";
import { dateKindOf, isDateName } from "./date-kinds.js";
import { asIsoText, timeGenerator, timeOfDayGenerator } from "./dates.js";
import { label } from "./labels.js";
import { textMeaning } from "./meanings.js";
import { numberAsText } from "./numbers.js";
import { email } from "./people.js";
import { rotate } from "./rotation.js";
import { nounOf } from "./subject.js";

type Format = Constraints["formats"][number];

/** Formats that adjust other text, and so need no generator of their own. */
const adjustments = new Set(["starts_with", "ends_with", "includes", "lowercase", "uppercase"]);

function formatGenerator(
  format: Format,
  context: NameContext,
  constraints: Constraints,
): Generate<string> | undefined {
  const time = timeGenerator(context, constraints);
  const byFormat: Record<string, Generate<string> | undefined> = {
    email: (scope) =>
      constraints.maxLength < 30
        ? `${scope.faker.string.alpha({ length: 2, casing: "lower" })}@example.com`
        : email(scope),
    url: ({ random }) => `https://example.com/${random.between(1, 999)}`,
    date: asIsoText(timeGenerator(context, constraints, true), 10),
    datetime: asIsoText(time),
    time: timeOfDayGenerator(context),
    duration: ({ random }) => `PT${random.between(1, 59)}M`,
    hostname: ({ random }) => `app${random.between(1, 99)}.example.com`,
    ipv4: ({ random }) => `192.0.2.${random.between(1, 254)}`,
    ipv6: ({ random }) => `2001:db8::${random.between(1, 0xffff).toString(16)}`,
    cidrv6: ({ random }) => `2001:db8::/${random.between(32, 64)}`,
    emoji: ({ faker }) => faker.internet.emoji(),
    jwt: ({ faker }) => faker.internet.jwt(),
    base64: ({ faker }) => btoa(faker.string.alphanumeric(12)),
    base64url: ({ faker }) => faker.string.alphanumeric(16),
  };
  return byFormat[format.format];
}

function asciiRange(unicodeClass: string): string {
  if (unicodeClass.startsWith("N")) return "0-9";
  return unicodeClass === "Lu" ? "A-Z" : "a-z";
}

function patternGenerator(
  pattern: RegExp,
  { minLength, maxLength }: Constraints,
): Generate<string> {
  // RandExp does not know Unicode classes, so each stands in for some of its ASCII members.
  const source = pattern.source.replace(/\[(?:\\.|[^\]\\])*\]|\\p\{[^}]+\}/g, (part) => {
    const members = part.replace(/\\p\{([^}]+)\}/g, (_, name: string) => asciiRange(name));
    return part.startsWith("[") ? members : `[${members}]`;
  });
  const expression = new RandExp(source, pattern.flags);
  return ({ random }) => {
    expression.randInt = (min, max) => random.between(min, max);
    expression.max = random.between(1, Math.min(maxLength, Math.max(12, minLength * 2)));
    return expression.gen();
  };
}

function adjust(
  text: string,
  { formats, minLength, maxLength }: Constraints,
  more: () => string,
): string {
  let [prefix, suffix] = ["", ""];
  for (const format of formats) {
    if (format.format === "starts_with") prefix = format.prefix + prefix;
    if (format.format === "includes") prefix += format.includes;
    if (format.format === "ends_with") suffix = format.suffix;
  }
  const frame = prefix.length + suffix.length;
  let body = text;
  while (body.length + frame < minLength) body += ` ${more()}`;
  if (body.length + frame > maxLength) {
    const cut = body.slice(0, Math.max(0, maxLength - frame) + 1);
    const wholeWords = cut.replace(/[\s,]*\S*$/, "");
    const isEnough = wholeWords !== "" && wholeWords.length + frame >= minLength;
    body = isEnough ? wholeWords : cut.slice(0, -1).replace(/[\s\ud800-\udbff]$/, "s");
  }
  if (formats.some(({ format }) => format === "lowercase")) body = body.toLowerCase();
  if (formats.some(({ format }) => format === "uppercase")) body = body.toUpperCase();
  return prefix + body + suffix;
}

/** A date as text: a day, a time of day or both, as its name says. */
function dateAsText(context: NameContext, constraints: Constraints): Generate<string> {
  const { words, siblings } = context;
  if (clockFields.isName(words) || (timeOfDayFields.isName(words) && siblings?.someHas(dayWords))) {
    const clock = timeOfDayGenerator(context);
    return (scope) => clock(scope).slice(0, 5);
  }
  const isDay =
    dateKindOf(context) === "born" || (dayOnlyWords.isIn(words) && !withTimeWords.isIn(words));
  return asIsoText(timeGenerator(context, constraints, isDay), isDay ? 10 : undefined);
}

/** Faker throws for what a locale does not have, such as postal codes in Hong Kong. */
function withFallback(generate: Generate<string>, fallback: Generate<string>): Generate<string> {
  return (scope) => {
    try {
      return generate(scope);
    } catch (error) {
      if (String(error).includes("locale data")) return fallback(scope);
      throw error;
    }
  };
}

/** What the name of a field of text calls for. */
const stringRules = new RuleSet<[NameContext, Constraints], Generate<string> | false | undefined>(
  "fakeString",
  {
    // A date, in ISO 8601: `ReleaseDate`. A `CardExpiry` has a row of its own.
    date: (context, constraints) =>
      isDateName(context) && !cardWords.has(context.words[0]) && dateAsText(context, constraints),
    // "true" or "false": `IsActive`.
    flag: ({ words }) =>
      flagPrefixes.has(words[0]) && ((scope) => rotate(scope, ["true", "false"])),
    // A text of the vocabulary, by the rules of `fakeText`.
    vocabulary(context) {
      const meaning = textMeaning(context);
      return meaning && withFallback(meaning.generate, label(context.words));
    },
    // A number: `Year`.
    number: numberAsText,
  },
);

/** A sentence that fits any record. */
export function sentence(scope: Scope, topic: "note" | "error" | "content" = "note"): string {
  return sentences[topic]()(scope);
}

const sentenceOf = (word: string): (() => Generate<string>) =>
  once(() => textMeaning({ words: [word], owner: [] })?.generate ?? label([word]));
const sentences = {
  note: sentenceOf("note"),
  error: sentenceOf("error"),
  content: sentenceOf("content"),
};

/** How many tries go to likely text, before any text will do. */
const likelyAttempts = 6;

/** Text that suits its name where the rules allow, and else whatever the rules call for. */
export function textGenerator(context: NameContext, constraints: Constraints): Generate<string> {
  const natural = stringRules.first(context, constraints);
  // A name such as `V1` says less than that of its record.
  const modest = label(
    context.words.some((word) => /\p{L}{2}/u.test(word)) ? context.words : nounOf(context),
  );
  if (!constraints.needsChecking) return natural ?? modest;

  const strict = constraints.formats.filter(({ format }) => !adjustments.has(format));
  const byFormat = strict.flatMap((format) => formatGenerator(format, context, constraints) ?? []);
  const byPattern = strict.flatMap(({ pattern }) =>
    pattern ? [patternGenerator(pattern, constraints)] : [],
  );
  const anyCharacters: Generate<string> = ({ faker, random }) =>
    random.next() < 0.5
      ? faker.string.sample({ min: 1, max: 16 })
      : faker.string.numeric({ length: { min: 1, max: 10 } });
  const someWords: Generate<string> = ({ faker, random }) => faker.word.words(random.between(1, 3));
  const likely = [natural ?? byFormat[0] ?? byPattern[0] ?? modest, ...byFormat];
  const others = [
    ...byFormat,
    ...byPattern,
    ...(strict.length ? byPattern : [modest, someWords]),
    anyCharacters,
  ];

  return (scope) => {
    const { attempt } = scope;
    const sources = attempt < likelyAttempts ? likely : others;
    const source = sources[attempt % sources.length] as Generate<string>;
    // The record's own name would only give the text that the rules have turned down.
    const text = source(attempt < 2 ? scope : { ...scope, facts: {} });
    return adjust(text, constraints, () => sentence({ ...scope, attempt: 1 }));
  };
}

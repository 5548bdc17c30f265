// Turns the vocabulary's choices, with their placeholders, into generators.
import { once } from "@aesop/sdk/internal";
import { capitalised } from "../../schema/text.js";
import type { Generate, Scope } from "../scope.js";
import { textEntry, type Text } from "../vocabulary/entry.js";
import { languages } from "../vocabulary/languages.js";
import { rotate, withOwnRotation } from "./rotation.js";

/** Finds the generator for a placeholder that is a word. */
export type Fill = (word: string) => Generate<string>;

type Modules = Record<string, Record<string, unknown> | undefined>;

const listModules = new Set(["book", "music", "food", "animal", "airline", "vehicle", "commerce"]);

/** We rotate through a plain list of faker's, so that it does not repeat. Anything else is called. */
function fromFaker(path: string): Generate<string> {
  const [module = "", name = ""] = path.split(".");
  const [topic, isCapital] = [module.toLowerCase(), module !== module.toLowerCase()];
  const isPlainList = listModules.has(topic) || name.includes("_");
  const make = (scope: Scope): unknown => {
    const list = isPlainList && (scope.faker.rawDefinitions as Modules)[topic]?.[name];
    if (Array.isArray(list)) return rotate(scope, list);
    const methods = (scope.faker as unknown as Modules)[topic] as Record<string, () => unknown>;
    return methods[name]?.() ?? (scope.faker.definitions as Modules)[topic]?.[name];
  };
  return (scope) => {
    const value = make(scope);
    const text = typeof value === "string" ? value : (value as { name: string }).name;
    return isCapital ? capitalised(text) : text;
  };
}

function placeholder(text: string, fill: Fill): Generate<string> {
  const [, min, max] = /^(\d+)-(\d+)$/.exec(text) ?? [];
  const { length } = text;
  if (max) return ({ random }) => String(random.between(Number(min), Number(max)));
  if (/^#+$/.test(text)) return ({ faker }) => faker.string.numeric(length);
  if (/^A+$/.test(text)) return ({ faker }) => faker.string.alpha({ length, casing: "upper" });
  if (/^n+$/.test(text)) return ({ position }) => String(position + 1).padStart(length, "0");
  if (text.includes(".")) return fromFaker(text);
  // A meaning may name itself by way of others, so each is found at first use.
  const generate = once(() => fill(text));
  return (scope) => generate()(scope);
}

function compileChoice(choice: string, fill: Fill): Generate<string> {
  const parts = choice
    .split(/\{([^{}]+)\}/)
    .map((part, index) => (index % 2 === 0 ? part : placeholder(part, fill)))
    .filter((part) => part !== "");
  const [only = ""] = parts;
  if (parts.length < 2) return typeof only === "string" ? () => only : only;
  return (scope) =>
    parts
      .map((part, index) => (typeof part === "string" ? part : withOwnRotation(scope, index, part)))
      .join("");
}

/** The choices in a text of the vocabulary. */
export function choicesIn(text: string): string[] {
  return text
    .replace(/^=/, "")
    .split("|")
    .map((choice) => choice.trim().replace(/\s*\n\s*/g, " "));
}

function compileText(text: Text, fill: Fill): Generate<string> {
  if (typeof text === "function") return text;
  const choices = choicesIn(text).map((choice) => compileChoice(choice, fill));
  const rows = [...choices.keys()];
  const rowOf = (scope: Scope): number =>
    text.startsWith("=")
      ? (scope.facts.row ??= rotate(scope, rows)) % rows.length
      : rotate(scope, rows);
  const [only] = choices;
  if (only && choices.length === 1) return only;
  return (scope) => choices[rowOf(scope)]?.(scope) ?? "";
}

/** The generator for a text of the vocabulary, or for its translation under the first of `keys`. */
export function compileTranslated(
  text: Text,
  keys: readonly string[],
  fill: Fill,
): Generate<string> {
  const english = compileText(text, fill);
  const translated = new Map<string, Generate<string>>();
  for (const [code, texts] of languages) {
    const translation = keys.map((key) => textEntry(texts, key)).find(Boolean);
    if (translation) translated.set(code, compileText(translation, fill));
  }
  if (translated.size === 0) return english;
  return (scope) => (translated.get(scope.language) ?? english)(scope);
}

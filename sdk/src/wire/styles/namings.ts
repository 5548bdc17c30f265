import type { Naming } from "../plain/style.js";

/** How a serializer spells names: as the contract does if it is left out, or by a function of your own. */
export type Names = "camel" | "pascal" | "snake" | "kebab" | ((name: string) => string);

/** A name with a small first letter. */
export const lowerFirst: Naming = (name) => name.charAt(0).toLowerCase() + name.slice(1);

/** .NET lowers a first run of capitals, but for the one that starts the next word: `URLPath` is `urlPath`. */
const camel: Naming = (name) =>
  name.replace(/^\p{Lu}+(?= |$)|^\p{Lu}+(?=\p{Lu})|^\p{Lu}/u, (capitals) => capitals.toLowerCase());

const separated =
  (separator: string): Naming =>
  (name) =>
    name
      .trim()
      .replace(/ +|(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, separator)
      .toLowerCase();

const dotnetNamings: Record<string, Naming | undefined> = {
  camel,
  pascal: (name) => name.charAt(0).toUpperCase() + name.slice(1),
  snake: /* @__PURE__ */ separated("_"),
  kebab: /* @__PURE__ */ separated("-"),
};

/** The function for a `names` option. `own` has those in which a serializer differs from .NET. */
export function namingOf(names: Names | undefined, own: Record<string, Naming> = {}): Naming {
  if (typeof names !== "string") return names ?? String;
  const naming = new Map(Object.entries({ ...dotnetNamings, ...own })).get(names);
  if (naming) return naming;
  throw new RangeError(
    `"${names}" is no way to spell names. Choose camel, pascal, snake or kebab, or pass a function.`,
  );
}

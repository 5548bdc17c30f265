// Names and comments from a document's text.
import { textIn, valueIn, type Node } from "./nodes.js";

const maxNameLength = 120;

function wordsOf(text: string): string[] {
  return text
    .slice(0, maxNameLength)
    .split(/[^\p{L}\p{Nd}]+/u)
    .filter(Boolean);
}

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** Such as `PetOwner`. */
export function pascalName(text: string): string {
  return wordsOf(text).map(capitalized).join("");
}

/** Such as `petOwner`, also for `URLList`. */
export function camelName(text: string): string {
  return pascalName(text).replace(/^\p{Lu}+(?=\p{Lu}\p{Ll})|^\p{Lu}+/u, (capitals) =>
    capitals.toLowerCase(),
  );
}

/** The lines of JSDoc for a part. Of several nodes, the first that says something counts. */
export function docOf(...nodes: Node[]): string[] {
  const first = (key: string): string | undefined =>
    nodes.map((node) => textIn(node, key)?.trim()).find(Boolean);
  const [summary, description] = [first("summary"), first("description")];
  const prose = description?.startsWith(summary ?? "")
    ? description
    : [summary, description].filter(Boolean).join("\n\n");
  // A tag in the text, such as `@internal`, would have an effect on the compiler.
  const lines =
    prose === "" ? [] : prose.replace(/(^|\s)@/g, "$1\\@").split(/\r?\n|[\r\u2028\u2029]/);
  const isDeprecated = nodes.some((node) => valueIn(node, "deprecated") === true);
  return [
    ...lines.map((line) => line.trimEnd().replace(/(?!\t)\p{Cc}/gu, "")),
    ...(isDeprecated ? ["@deprecated"] : []),
  ];
}

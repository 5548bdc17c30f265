import { attributeOf, type Preamble } from "../syntax/ast.js";
import { constantOf } from "./evaluate.js";
import type { Scope } from "./scope.js";

const entities: Record<string, string> = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };

/** The lines of JSDoc for a declaration: its `///` comment, and whether it is obsolete. */
export function docOf(owner: Preamble, scope: Scope): string[] {
  const text = owner.doc.map((line) => line.replace(/^ /, "")).join("\n");
  // As in F#, a comment is XML only if it starts with a tag.
  const lines = [(/^\s*</.test(text) ? fromXml(text) : text).trim()];

  const obsolete = attributeOf(owner, "Obsolete");
  if (obsolete) {
    const reason = constantOf(obsolete.args[0], scope);
    lines.push(`@deprecated ${typeof reason === "string" ? reason : ""}`);
  }
  return lines.filter(Boolean).flatMap((part) => part.split(/\r?\n/).map((line) => line.trimEnd()));
}

function fromXml(xml: string): string {
  return xml
    .replace(/<(?:see|seealso|paramref|typeparamref) \w+="(?:\w:)?([^"<]*)" ?\/>/g, "`$1`")
    .replace(/<\/?c>/g, "`")
    .replace(/<\/?code>/g, "\n```\n")
    .replace(/<(?:type)?param name="([^"<]*)">/g, "\n@param $1 ")
    .replace(/<(returns|remarks|example)>/g, "\n@$1 ")
    .replace(/<\/?(?:summary|para|param|typeparam|returns|remarks|example|value)>/g, "\n")
    .replace(/&(lt|gt|amp|quot|apos);/g, (whole, name: string) => entities[name] ?? whole)
    .split("\n")
    .filter((line) => line.trim())
    .join("\n");
}

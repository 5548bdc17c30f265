import type { Schema } from "@aesop/sdk";
import { buildCase, shapeOf, splitCase, type UnionCase } from "@aesop/sdk/internal";
import { stem } from "../language/inflection.js";
import { wordsOf } from "../language/words.js";
import { isSameType } from "./compatibility.js";
import type { Fill } from "./convert.js";
import { unwrap } from "./ids.js";

/** The case of a union of answers that is most like a command, with what the command carries. */
export function replyTo(command: unknown, from: Schema, to: Schema, fill: Fill): unknown {
  if (isSameType(from, to)) return command;
  const [commands, answers] = [shapeOf(unwrap(from)), shapeOf(unwrap(to))];
  const [given, values = []] = (commands.kind === "union" && splitCase(commands, command)) || [];
  if (!given) return undefined;
  if (answers.kind !== "union") {
    return given.fields
      .map((field, index) => replyTo(values[index], field, to, fill))
      .find((each) => each !== undefined);
  }

  const stems = wordsOf(given.name).map(stem);
  const likeness = ({ name, fields }: UnionCase): number =>
    wordsOf(name).filter((word) => stems.includes(stem(word))).length +
    fields.filter((field) => given.fields.some((each) => isSameType(each, field))).length;
  const [best] = answers.cases.toSorted((left, right) => likeness(right) - likeness(left));
  const fieldOf = (schema: Schema): unknown =>
    given.fields
      .map((field, index) => replyTo(values[index], field, schema, fill))
      .find((each) => each !== undefined) ?? fill({ schema, nameWords: wordsOf(best?.name ?? "") });
  return best && buildCase(answers, best, best.fields.map(fieldOf));
}

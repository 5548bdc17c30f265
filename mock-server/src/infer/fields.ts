import type { Schema } from "@aesop/sdk";
import { brokenRules, shapeOf, type RecordShape } from "@aesop/sdk/internal";
import { bare, bareKind, withoutCases } from "../model/ids.js";
import { wordsOf } from "../model/words.js";
import { idCaseName } from "../store/seeds.js";
import { typeIdentity, type Entry, type Table } from "../store/table.js";
import { isNamed } from "./intent.js";
import type { Slot } from "./slots.js";

/** A schema's record, seen through options and single-case unions, if it is one. */
export function recordOf(schema: Schema): RecordShape | undefined {
  const shape = shapeOf(bare(schema));
  return shape.kind === "record" ? shape : undefined;
}

/** Whether a schema's value may be absent. */
export function isOptional(schema: Schema): boolean {
  return shapeOf(withoutCases(schema)).kind === "option";
}

/** Whether values of one type can stand where the other is wanted, absence aside. */
export function isSameType(left: Schema, right: Schema): boolean {
  const [leftCase, rightCase] = [idCaseName(left), idCaseName(right)];
  if (leftCase && rightCase && leftCase !== rightCase) return false;
  const [a, b] = [shapeOf(bare(left)), shapeOf(bare(right))];
  if (a.kind !== b.kind) return false;
  if (a.kind === "record") return typeIdentity(bare(left)) === typeIdentity(bare(right));
  if ("item" in a && "item" in b) return isSameType(a.item, b.item);
  if (a.kind === "union" && b.kind === "union") {
    return a.cases.map(({ name }) => name).join() === b.cases.map(({ name }) => name).join();
  }
  const hasParts = ["tuple", "map", "dictionary", "oneOf"].includes(a.kind);
  return hasParts ? bare(left) === bare(right) : JSON.stringify(a) === JSON.stringify(b);
}

const letters = (name: string): string => wordsOf(name).join("");

/** The field that some words name, if it has the wanted type. `customer` finds `customerId`. */
export function fieldNamed(
  table: Table,
  words: readonly string[],
  type: Schema,
): string | undefined {
  const candidates = Object.keys(table.fields).filter((name) =>
    isSameType(table.fields[name] as Schema, type),
  );
  const wanted = words.join("");
  const exact = candidates.find((name) => letters(name) === wanted);
  const isOwnId =
    wanted === "id" || (words.at(-1) === "id" && isNamed(wordsOf(table.name), words.slice(0, -1)));
  if (exact || isOwnId) return exact ?? candidates.find((name) => name === table.id);
  return candidates.find((name) => [`${wanted}id`, `is${wanted}`].includes(letters(name)));
}

/** The field that a slot stands for, by its name or by its single-case union. */
export function fieldOfSlot(table: Table, { words, schema }: Slot): string | undefined {
  const caseName = idCaseName(schema);
  const ofSameCase = Object.keys(table.fields).filter(
    (name) => caseName && idCaseName(table.fields[name] as Schema) === caseName,
  );
  const byCase =
    ofSameCase.find((name) => name === table.id) ??
    (ofSameCase.length === 1 ? ofSameCase[0] : undefined);
  return (words.length > 0 ? fieldNamed(table, words, schema) : undefined) ?? byCase;
}

/** The text field that a lone string is meant for, as in `addTodo: string -> …`. */
export function mainTextField(table: Table): string | undefined {
  const texts = Object.entries(table.fields)
    .filter(([name, schema]) => name !== table.id && bareKind(schema) === "string")
    .map(([name]) => name);
  const usual = ["title", "name", "text", "description", "content", "message"]
    .map((wanted) => texts.find((name) => letters(name) === wanted))
    .find(Boolean);
  return usual ?? (texts.length === 1 ? texts[0] : undefined);
}

/** The fields of a record that a table has too, each with its name there. */
export function sharedFields(table: Table, record: RecordShape): [own: string, stored: string][] {
  return Object.entries(record.fields).flatMap(([name, schema]): [string, string][] => {
    const stored = fieldNamed(table, wordsOf(name), schema);
    return stored ? [[name, stored]] : [];
  });
}

/** What a new record holds where its creator said nothing: no flags set, no options, no items. */
export function blankFields(table: Table): Entry {
  const blanks = Object.entries(table.fields).flatMap(([name, schema]): [string, unknown][] => {
    const shape = shapeOf(withoutCases(schema));
    if (name === table.id) return [];
    if (shape.kind === "option") return [[name, shape.absent() ?? null]];
    if (shape.kind === "boolean") return [[name, /active|enabled|visible/i.test(name)]];
    if (shape.kind === "list") return brokenRules(schema, []).length > 0 ? [] : [[name, []]];
    const isStamp = shape.kind.startsWith("dateTime") && /creat|add|updat|modif/i.test(name);
    return isStamp ? [[name, new Date()]] : [];
  });
  return Object.fromEntries(blanks);
}

import type { Schema } from "@aesop/sdk";
import { setOwn, type RecordShape } from "@aesop/sdk/internal";
import { hash } from "../model/hash.js";
import { bareKind, findIdField, idSequence, bare } from "../model/ids.js";
import { firstName, fullName, lastName, textMeaning } from "./meanings.js";
import { roleOf } from "./moments.js";
import { descend } from "./recursion.js";
import type { Facts, Generate, Hint, Scope } from "./scope.js";
import { singular, wordsOf } from "../model/words.js";
import { isTaught } from "./taught.js";
import { apart } from "./turns.js";

/** Finds the generator of a schema. */
export type GeneratorOf = (schema: Schema, hint: Hint) => Generate;

/** Values that the user supplies for some fields. Each may ask for the value of another field. */
export type GivenFields = ReadonlyMap<string, (field: (name: string) => unknown) => unknown>;

type Note = (facts: Facts, value: unknown) => void;

interface Field {
  readonly name: string;
  readonly generate: Generate;
  /** Records what the field's value settles for the others. */
  readonly note?: Note;
  /** Fields are made in this order, so that facts are settled before they are used. */
  readonly rank: number;
}

function timeOf(value: unknown): number | undefined {
  const time = value instanceof Date || typeof value === "string" ? new Date(value).getTime() : NaN;
  return Number.isNaN(time) ? undefined : time;
}

const noteSex: Note = (facts, value) => {
  if (/^(f|female|woman)$/i.test(String(value))) facts.sex = "female";
  if (/^(m|male|man)$/i.test(String(value))) facts.sex = "male";
};

const noteFullName: Note = (facts, value) => {
  if (value === `${facts.firstName} ${facts.lastName}`) return;
  const [first, ...rest] = String(value).split(" ");
  facts.firstName = first;
  facts.lastName = rest.join(" ") || undefined;
};

function noteFor(schema: Schema, hint: Hint): [note: Note, rank: number] | undefined {
  if (/^(sex|gender)$/.test(hint.words.join())) return [noteSex, 0];
  const kind = bareKind(schema);
  const meaning = kind === "string" ? textMeaning(hint) : undefined;
  if (meaning === firstName) return [(facts, value) => (facts.firstName = String(value)), 1];
  if (meaning === lastName) return [(facts, value) => (facts.lastName = String(value)), 1];
  if (meaning === fullName) return [noteFullName, 2];

  const isDate = kind.startsWith("date") || (kind === "string" && !meaning);
  const role = isDate ? roleOf(hint) : "other";
  if (role === "other") return undefined;
  const note: Note = (facts, value) => {
    const time = timeOf(value);
    const pick = role === "end" ? Math.min : Math.max;
    if (time !== undefined) facts[role] = pick(time, facts[role] ?? time);
  };
  return [note, role === "end" ? 3 : 1];
}

/** What a record is about: its type's name, else its field's, with a guess for nameless people. */
export function ownerOf({ name, fields }: RecordShape, hint: Hint): string[] {
  const owner = name ? wordsOf(name) : hint.words.map(singular);
  const isPerson = Object.keys(fields).some((field) => /^(e_?mail|age|born|birth)/i.test(field));
  return isPerson && !name && owner.length === 0 ? ["person"] : owner;
}

function describeFields(shape: RecordShape, hint: Hint, generatorOf: GeneratorOf): Field[] {
  const owner = ownerOf(shape, hint);
  const idField = findIdField(shape.fields, owner);
  return Object.entries(shape.fields).map(([name, schema]) => {
    const fieldHint = { words: wordsOf(name), owner };
    const [note, rank] = noteFor(schema, fieldHint) ?? [undefined, 3];
    if (name !== idField) return { name, note, rank, generate: generatorOf(schema, fieldHint) };

    const nthId = fieldHint.words.at(-1) === "id" ? idSequence(schema) : undefined;
    const randomId = generatorOf(bare(schema), fieldHint);
    // The id comes first, so that the outermost record gets the number that was set aside for it.
    const generate: Generate = (scope) =>
      nthId && !isTaught(scope.meanings, schema, fieldHint)
        ? nthId(++scope.lastId)
        : randomId(scope);
    return { name, rank: -1, generate };
  });
}

/** Makes records whose fields agree with each other. */
export function recordGenerator(
  shape: RecordShape,
  hint: Hint,
  generatorOf: GeneratorOf,
): (scope: Scope, given?: GivenFields) => Record<string, unknown> {
  const fields = describeFields(shape, hint, generatorOf);
  const order = fields.map((_, index) => index).sort((a, b) => fields[a]!.rank - fields[b]!.rank);
  const hasOwnName = fields.some(({ name }) => /name$/i.test(name));
  const salts = fields.map(({ name }) => hash(name) % 2 ** 30);
  const pending = Symbol();

  function fill(scope: Scope, given?: GivenFields): unknown[] {
    const values = new Array<unknown>(fields.length);
    const valueAt = (index: number): unknown => {
      const { name, generate, note } = fields[index] as Field;
      if (values[index] === pending) throw new TypeError(`The rule for "${name}" needs itself.`);
      if (index in values) return values[index];
      values[index] = pending;
      const supply = given?.get(name);
      const value = (values[index] = supply
        ? supply(valueOf)
        : apart(scope, salts[index] ?? 0, generate));
      if (value != null) note?.(scope.facts, value);
      return value;
    };
    const valueOf = (name: string): unknown => {
      const index = fields.findIndex((field) => field.name === name);
      if (index < 0) throw new TypeError(`The record has no field "${name}".`);
      return valueAt(index);
    };
    for (const name of given?.keys() ?? []) valueOf(name);
    order.forEach(valueAt);
    return values;
  }

  return (scope, given) =>
    descend(scope, shape.fields, hint, () => {
      const { facts: outer, isInRecord } = scope;
      scope.isInRecord = true;
      // A nested record with no name of its own, such as contact details, is about the same person.
      scope.facts = hasOwnName ? {} : { firstName: outer.firstName, lastName: outer.lastName };
      const values = fill(scope, given);
      scope.facts = outer;
      scope.isInRecord = isInRecord;
      const record: Record<string, unknown> = {};
      fields.forEach(({ name }, index) => {
        if (values[index] !== undefined) setOwn(record, name, values[index]);
      });
      return record;
    });
}

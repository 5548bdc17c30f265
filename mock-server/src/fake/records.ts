import type { Schema } from "@aesop/sdk";
import { setOwn, shapeOf, type RecordShape } from "@aesop/sdk/internal";
import { singular } from "../language/inflection.js";
import { wordsOf } from "../language/words.js";
import { hash } from "../schema/hash.js";
import { findIdField, idSequence, unwrap } from "../schema/ids.js";
import { keyOf, type Agreement } from "./agreements/agreement.js";
import { amountAgreements } from "./agreements/amounts.js";
import { labelAgreements } from "./agreements/lookups.js";
import { notingOf, type Noting } from "./agreements/facts.js";
import { repeatAgreements } from "./agreements/repeats.js";
import { stageAgreements } from "./agreements/stages.js";
import { descend } from "./recursion.js";
import type { Generate, NameContext, Scope } from "./scope.js";
import { isTaught } from "./taught.js";
import { nounOf, subjectOf } from "./values/names.js";
import { standardNouns } from "./values/standards.js";
import { apart } from "./values/rotation.js";

/** Finds the generator of a schema. */
export type GeneratorOf = (schema: Schema, hint: NameContext) => Generate;

/** Values that the user supplies for some fields. Each may ask for the value of another field. */
export type GivenFields = ReadonlyMap<string, (field: (name: string) => unknown) => unknown>;

interface Field extends Noting {
  readonly name: string;
  /** Makes the value, given the fields that have theirs. */
  readonly generate: (scope: Scope, made: Record<string, unknown>) => unknown;
  readonly after: readonly string[];
}

/** A prototype with no `constructor` or `__proto__`, since objects with none at all are slow. */
const noFields = Object.create(null) as object;

/** A rule of the user's that has turned this many records down may be at odds with our own. */
const patience = 10;

/** What a record is about: its type's name, else that of its field, else that of the record around it. */
function ownerOf({ name }: RecordShape, hint: NameContext): readonly string[] {
  const names = [wordsOf(name ?? ""), hint.words.map(singular)].filter((words) => words.length > 0);
  const [own = []] = names;
  const isTelling = (owner: readonly string[]): boolean => nounOf({ words: [], owner }).length > 0;
  const outer = nounOf(hint).slice(-1);
  // The `Category` of a recipe is a category of recipes.
  const isClass = /^(category|genre|tag|status)$/.test(nounOf({ words: [], owner: own }).join());
  if (isTelling(own)) return isClass && subjectOf(hint) ? [...outer, ...own] : own;
  const isKnown = (owner: readonly string[]): boolean => !!subjectOf({ words: [], owner });
  const isPartOfOuter = /^(data|info|details?|meta|metadata)$/.test(own.at(-1) ?? "");
  return [...names, ...(isPartOfOuter ? [hint.owner] : [])].find(isKnown) ?? own;
}

function idField(name: string, schema: Schema, hint: NameContext, generatorOf: GeneratorOf): Field {
  const nthId = hint.words.at(-1) === "id" ? idSequence(schema) : undefined;
  const otherId = generatorOf(unwrap(schema), hint);
  const generate: Generate = (scope) =>
    nthId && !isTaught(scope.meanings, schema, hint) ? nthId(++scope.lastId) : otherId(scope);
  // The id comes first, so that the outermost record gets the number that was set aside for it.
  return { name, rank: -1, generate, after: [] };
}

function plainField(
  name: string,
  schema: Schema,
  hint: NameContext,
  agreements: readonly Agreement[],
  generatorOf: GeneratorOf,
): Field {
  const shape = shapeOf(schema);
  const usual = generatorOf(schema, hint);
  const present = shape.kind === "option" ? generatorOf(shape.inner, hint) : usual;
  const salt = hash(name) % 2 ** 30;
  const agreed: Field["generate"] = (scope, made) => {
    const isFree =
      scope.attempt > patience || scope.isMinimal || isTaught(scope.meanings, schema, hint);
    for (const { settle } of isFree ? [] : agreements) {
      const settled = settle(made, scope, () => apart(scope, salt, present));
      if (settled) return settled.value;
    }
    return apart(scope, salt, usual);
  };
  return {
    name,
    ...notingOf(schema, hint),
    after: agreements.flatMap(({ after }) => after.map(keyOf)),
    generate: agreements.length > 0 ? agreed : (scope) => apart(scope, salt, usual),
  };
}

/** Fields by rank, but each after those that it follows from. */
function inOrder(fields: readonly Field[]): Field[] {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const seen = new Set<Field>();
  const ordered: Field[] = [];
  const visit = (field: Field | undefined): void => {
    if (!field || seen.has(field)) return;
    seen.add(field);
    for (const name of field.after) visit(byName.get(name));
    ordered.push(field);
  };
  fields.toSorted((left, right) => left.rank - right.rank).forEach(visit);
  return ordered;
}

function describeFields(
  schema: Schema,
  shape: RecordShape,
  about: NameContext,
  generatorOf: GeneratorOf,
): Field[] {
  const id = findIdField(shape.fields, shape.name ? wordsOf(shape.name) : about.owner);
  const agreements = [
    ...repeatAgreements(schema),
    ...labelAgreements(schema),
    ...stageAgreements(schema),
    ...amountAgreements(schema),
  ];
  return Object.entries(shape.fields).map(([name, field]) => {
    const hint = { ...about, words: wordsOf(name) };
    const own = agreements.filter((agreement) => keyOf(agreement.field) === name);
    return name === id
      ? idField(name, field, hint, generatorOf)
      : plainField(name, field, hint, own, generatorOf);
  });
}

/** Makes records whose fields agree with each other. */
export function recordGenerator(
  schema: Schema,
  shape: RecordShape,
  hint: NameContext,
  generatorOf: GeneratorOf,
): (scope: Scope, given?: GivenFields) => Record<string, unknown> {
  const names = Object.keys(shape.fields);
  const beside = names.map((name) => wordsOf(name).join("")).join(" ");
  const about = { words: [], owner: ownerOf(shape, hint), beside };
  const fields = inOrder(describeFields(schema, shape, about, generatorOf));
  const hasOwnName = names.some((name) => /name$/i.test(name));
  const tableOf = standardNouns.get(nounOf(about).at(-1) ?? "");

  function fill(scope: Scope, given?: GivenFields): Record<string, unknown> {
    const made = Object.create(noFields) as Record<string, unknown>;
    const pending = given && new Set<string>();
    const valueIn = ({ name, generate, note }: Field): unknown => {
      if (name in made) return made[name];
      if (pending?.has(name)) throw new TypeError(`The rule for "${name}" needs itself.`);
      pending?.add(name);
      const supply = given?.get(name);
      const value = (made[name] = supply ? supply(valueOf) : generate(scope, made));
      if (value != null) note?.(scope.facts, value);
      return value;
    };
    const valueOf = (name: string): unknown => {
      const field = fields.find((each) => each.name === name);
      if (!field) throw new TypeError(`The record has no field "${name}".`);
      return valueIn(field);
    };
    for (const name of given?.keys() ?? []) valueOf(name);
    fields.forEach(valueIn);
    return made;
  }

  return (scope, given) =>
    descend(scope, shape.fields, hint, () => {
      const { facts: outer, isInRecord } = scope;
      scope.isInRecord = true;
      // A nested record with no name of its own, such as contact details, is about the same person.
      scope.facts = hasOwnName
        ? { tableOf }
        : { tableOf, firstName: outer.firstName, lastName: outer.lastName };
      const made = fill(scope, given);
      scope.facts = outer;
      scope.isInRecord = isInRecord;
      const record: Record<string, unknown> = {};
      for (const name of names) if (made[name] !== undefined) setOwn(record, name, made[name]);
      return record;
    });
}

import type { Schema } from "@aesop/sdk";
import { setOwn, shapeOf, type RecordShape } from "@aesop/sdk/internal";
import { FieldNames } from "../language/fake/field-names.js";
import { endsInName } from "../language/fake/names.js";
import { standardNouns } from "../language/fake/texts.js";
import { endsInId } from "../language/ids.js";
import { wordsOf } from "../language/words.js";
import { RuleSet } from "../model/rules.js";
import { hash } from "../schema/hash.js";
import { findIdField, idSequence, unwrap } from "../schema/ids.js";
import { keyOf, type Agreement } from "./agreements/agreement.js";
import { amountAgreements } from "./agreements/amounts.js";
import { factSourceOf, ranks, type FactSource } from "./agreements/facts.js";
import { labelAgreements } from "./agreements/lookups.js";
import { repeatAgreements } from "./agreements/repeats.js";
import { flagAgreements, statusAgreements } from "./agreements/stages.js";
import { descend } from "./recursion.js";
import type { Generate, NameContext, Scope } from "./scope.js";
import { hasUserMeaning } from "./user-meanings.js";
import { withOwnRotation } from "./values/rotation.js";
import { nounOf, ownerOf } from "./values/subject.js";

/** Finds the generator of a schema. */
export type GeneratorOf = (schema: Schema, context: NameContext) => Generate;

/** Values that the user supplies for some fields. Each may ask for the value of another field. */
export type GivenFields = ReadonlyMap<string, (field: (name: string) => unknown) => unknown>;

interface FieldMaker extends FactSource {
  readonly name: string;
  /** Makes the value, given the fields that have theirs. */
  readonly generate: (scope: Scope, values: Record<string, unknown>) => unknown;
  readonly after: readonly string[];
}

/** A prototype with no `constructor` or `__proto__`, since objects with none at all are slow. */
const noFields = Object.create(null) as object;

/** After this many records that a refinement has refused, our agreements may be at odds with it. */
const maxAgreeingAttempts = 10;

/** What the fields of a record call for in each other. Of two for one field, the earlier holds. */
const agreementRules = new RuleSet<[record: Schema], readonly Agreement[]>("fakeAgreement", {
  // `ConfirmPassword` is the `Password` once more.
  confirmation: repeatAgreements,
  // The label of a lookup table's row spells its code: "Very high" for `VeryHigh`.
  lookupLabel: labelAgreements,
  // An option is set just when its flag is: `DoneAt` and `IsDone`.
  flag: flagAgreements,
  // A record has the dates and flags of the stages that its status has reached: `PaidAt`.
  status: statusAgreements,
  // Numbers follow from each other, by the rules of `fakeAmount`.
  amounts: amountAgreements,
});

function idField(
  name: string,
  schema: Schema,
  context: NameContext,
  generatorOf: GeneratorOf,
): FieldMaker {
  const nthId = endsInId(context.words) ? idSequence(schema) : undefined;
  const otherId = generatorOf(unwrap(schema), context);
  const generate: Generate = (scope) =>
    nthId && !hasUserMeaning(scope.meanings, schema, context)
      ? nthId(++scope.lastId)
      : otherId(scope);
  // The id comes first, so that the outermost record gets the number that was set aside for it.
  return { name, rank: ranks.id, generate, after: [] };
}

function plainField(
  name: string,
  schema: Schema,
  context: NameContext,
  agreements: readonly Agreement[],
  generatorOf: GeneratorOf,
): FieldMaker {
  const shape = shapeOf(schema);
  const usual = generatorOf(schema, context);
  const present = shape.kind === "option" ? generatorOf(shape.inner, context) : usual;
  const salt = hash(name) % 2 ** 30;
  const agreed: FieldMaker["generate"] = (scope, values) => {
    const isFree =
      scope.attempt > maxAgreeingAttempts ||
      scope.isMinimal ||
      hasUserMeaning(scope.meanings, schema, context);
    for (const { derive } of isFree ? [] : agreements) {
      const derived = derive(values, scope, () => withOwnRotation(scope, salt, present));
      if (derived) return derived.value;
    }
    return withOwnRotation(scope, salt, usual);
  };
  return {
    name,
    ...factSourceOf(schema, context),
    after: agreements.flatMap(({ after }) => after.map(keyOf)),
    generate: agreements.length > 0 ? agreed : (scope) => withOwnRotation(scope, salt, usual),
  };
}

/** Fields by rank, but each after those that it follows from. */
function inOrder(fields: readonly FieldMaker[]): FieldMaker[] {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const seen = new Set<FieldMaker>();
  const ordered: FieldMaker[] = [];
  const visit = (field: FieldMaker | undefined): void => {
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
  recordContext: NameContext,
  generatorOf: GeneratorOf,
): FieldMaker[] {
  const id = findIdField(shape.fields, shape.name ? wordsOf(shape.name) : recordContext.owner);
  const agreements = agreementRules.all(schema).flatMap(({ result }) => result);
  return Object.entries(shape.fields).map(([name, field]) => {
    const context = { ...recordContext, words: wordsOf(name) };
    const forField = agreements.filter((agreement) => keyOf(agreement.field) === name);
    return name === id
      ? idField(name, field, context, generatorOf)
      : plainField(name, field, context, forField, generatorOf);
  });
}

/** Makes records whose fields agree with each other. */
export function recordGenerator(
  schema: Schema,
  shape: RecordShape,
  context: NameContext,
  generatorOf: GeneratorOf,
): (scope: Scope, given?: GivenFields) => Record<string, unknown> {
  const names = Object.keys(shape.fields);
  const siblings = new FieldNames(names.map(wordsOf));
  const recordContext = { words: [], owner: ownerOf(shape.name, context), siblings };
  const fields = inOrder(describeFields(schema, shape, recordContext, generatorOf));
  const hasOwnName = siblings.names.some(endsInName);
  const standard = standardNouns.get(nounOf(recordContext).at(-1) ?? "");

  function fill(scope: Scope, given?: GivenFields): Record<string, unknown> {
    const values = Object.create(noFields) as Record<string, unknown>;
    const pending = given && new Set<string>();
    const valueIn = ({ name, generate, remember }: FieldMaker): unknown => {
      if (name in values) return values[name];
      if (pending?.has(name)) throw new TypeError(`The rule for "${name}" needs itself.`);
      pending?.add(name);
      const supply = given?.get(name);
      const value = (values[name] = supply ? supply(valueOf) : generate(scope, values));
      if (value != null) remember?.(scope.facts, value);
      return value;
    };
    const valueOf = (name: string): unknown => {
      const field = fields.find((each) => each.name === name);
      if (!field) throw new TypeError(`The record has no field "${name}".`);
      return valueIn(field);
    };
    for (const name of given?.keys() ?? []) valueOf(name);
    fields.forEach(valueIn);
    return values;
  }

  return (scope, given) =>
    descend(scope, shape.fields, context, () => {
      const { facts: outer, isInRecord } = scope;
      scope.isInRecord = true;
      // A nested record with no name of its own, such as contact details, is about the same person.
      scope.facts = hasOwnName
        ? { standard }
        : { standard, firstName: outer.firstName, lastName: outer.lastName };
      const values = fill(scope, given);
      scope.facts = outer;
      scope.isInRecord = isInRecord;
      const record: Record<string, unknown> = {};
      for (const name of names) if (values[name] !== undefined) setOwn(record, name, values[name]);
      return record;
    });
}

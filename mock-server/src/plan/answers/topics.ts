// Which entity, field or records a part of an answer is about.
import type { Schema } from "@aesop/sdk";
import { countWords, summaryWords } from "../../language/aggregates.js";
import { rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName, wholeNounStrength } from "../../model/entities/naming.js";
import { RuleSet } from "../../model/rules.js";
import { memberOf } from "../../schema/collections.js";
import { isSameType } from "../../schema/compatibility.js";
import { isNumber, partsOf, type Field } from "../../schema/fields.js";
import { tableOfApi, type Planning } from "../arguments/naming.js";
import { relate } from "../arguments/relations.js";
import type { Condition } from "../operation/selection.js";

/** What settles a choice between entities that are named about as well. */
const tableBonus = 0.3;
const expectedBonus = 0.5;

/** Whether an entity's records are in a table, or in lists inside one. */
export function isInTable(entity: Entity): boolean {
  return rootOf(entity).storage.kind === "table";
}

/** The entities that a type shows, apart from getters' values. */
export function storedIn({ model }: Planning, schema: Schema): Entity[] {
  return model.links.shownBy(schema).filter(({ storage }) => storage.kind !== "value");
}

/** The entities of which a type shows one record: by itself, or as the one in a tuple or a wrapper. */
export function shownIn(planning: Planning, schema: Schema): readonly Entity[] {
  const direct = storedIn(planning, schema);
  const [inner, ...others] = partsOf(schema)
    .map((part) => storedIn(planning, part.schema))
    .filter(({ length }) => length > 0);
  const isWrapper = inner && others.length === 0 && !direct.some(isInTable);
  return isWrapper ? inner.filter(({ storage }) => storage.kind === "table") : direct;
}

/** The stored entity that some words name most surely. `expected` and its children are preferred. */
export function namedEntity(
  { model }: Planning,
  words: readonly string[],
  expected?: Entity,
): Entity | undefined {
  const scoreOf = (entity: Entity): number => {
    const match = matchEntityName(entity, words);
    const parent = entity.storage.kind === "list" ? entity.storage.parent : undefined;
    if (!match || match.words.every((word) => countWords.has(word))) return 0;
    if (parent && match.strength < wholeNounStrength) return 0;
    const isExpected = !!expected && (entity === expected || parent === expected);
    return match.strength + (parent ? 0 : tableBonus) + (isExpected ? expectedBonus : 0);
  };
  const stored = model.entities.filter(isInTable);
  const scores = stored.map(scoreOf);
  const best = Math.max(0, ...scores);
  return best > 0 ? stored[scores.indexOf(best)] : undefined;
}

/** The field that some words name most surely, with the words that do. */
export function bestNamedField(
  fields: readonly Field[],
  words: readonly string[],
  bonus: (field: Field) => number = () => 0,
): { field: Field; words: readonly string[] } | undefined {
  const named = fields.flatMap((field) => {
    const match = matchFieldName(field, words);
    return match ? { field, words: match.words, score: match.strength + bonus(field) } : [];
  });
  return named.sort((left, right) => right.score - left.score)[0];
}

/** For a record of numbers, the table beside whose list some method shows it. */
export function tableBeside(planning: Planning, record: Schema): Entity | undefined {
  if (!partsOf(record).every(({ schema }) => isNumber(schema))) return undefined;
  return planning.model.methods
    .map(({ form }) => partsOf(form.payload))
    .filter((parts) => parts.some(({ schema }) => isSameType(schema, record)))
    .flatMap((parts) => parts.flatMap(({ schema }) => memberOf(schema) ?? []))
    .flatMap((member) => shownIn(planning, member))
    .find(({ storage }) => storage.kind === "table");
}

/** A record in an answer, by the words of the field that holds it and of its type. */
interface NamedRecord {
  readonly schema: Schema;
  readonly words: readonly string[];
  readonly typeWords: readonly string[];
  /** The entity that the answer around it is about. */
  readonly outer?: Entity;
}

/** What the figures in a record are about, where their own names do not say. */
export const topics = new RuleSet<[Planning, NamedRecord], Entity | undefined>("answerTopic", {
  // Its field or its type names an entity: `Orders: Stats`, `OrderStats`.
  named: (planning, { words, typeWords }) =>
    namedEntity(planning, words) ?? namedEntity(planning, typeWords),
  // It stands beside a list, or inside a record that has a topic: `{ Orders; Tally }`.
  inherited: (_, { outer }) => outer,
  // A summary is of what its method names, or of its API's table: `getOrderStats`, `getStats`.
  // Any other record of numbers is of the list that it stands beside elsewhere.
  method: (planning, { schema, typeWords }) => {
    const { words, subject } = planning.method.intent;
    const names = [...typeWords, ...words];
    if (!summaryWords.isIn(names)) return tableBeside(planning, schema);
    return namedEntity(planning, names) ?? (subject.length > 1 ? undefined : tableOfApi(planning));
  },
});

/** The condition that an entity's records belong to the record that an answer is about. */
export function belongingTo(
  planning: Planning,
  entity: Entity,
  subject: Entity | undefined,
  words: readonly string[],
): Condition[] {
  const field = subject && soleKey(subject);
  const relation = field && relate(planning, entity, subject, { from: "subject", field }, words);
  return relation ? [relation.condition] : [];
}

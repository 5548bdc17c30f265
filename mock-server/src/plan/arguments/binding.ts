import type { Schema } from "@aesop/sdk";
import { shapeOf } from "@aesop/sdk/internal";
import { authorNames } from "../../language/ownership.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import type { Link } from "../../model/links/links.js";
import type { Argument, KeepsWhole } from "../../model/methods/arguments.js";
import { dataArgumentsKeeping } from "../../model/methods/methods.js";
import { canConvert, counterpartOf, isSameType } from "../../schema/compatibility.js";
import {
  isInteger,
  isString,
  isWithin,
  itemOf,
  nameOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { canBeId, kindOf, unwrap } from "../../schema/ids.js";
import { memoizePairs } from "../../schema/memoize.js";
import type { Assignment } from "../operation/action.js";
import { fromArgument } from "../operation/selection.js";
import { explainingWords, isRecordOf, type Planning } from "./naming.js";

/** An argument, and the field that it stands for. */
export interface Binding {
  readonly argument: Argument;
  readonly field: Field;
}

/** Whether a nameless record has only an entity's fields, one of which links to `target`. */
function isFormLinkingTo(
  planning: Planning,
  entity: Entity,
  record: Schema,
  target: Entity,
): boolean {
  if (recordOf(record)?.name) return false;
  const fields = partsOf(record).map((part) =>
    entity.fields.find((field) => nameOf(field) === nameOf(part)),
  );
  return (
    fields.every((field) => !!field) &&
    fields.some((field) => linkAt(planning, entity, field)?.target === target)
  );
}

/** Which records among the arguments are not taken apart: a field's value, or another table's record. */
export function keepsWholeFor(planning: Planning, entity: Entity): KeepsWhole {
  const { model } = planning;
  return (record, words) => {
    if (words.length === 0 && isRecordOf(planning, entity, record)) return false;
    const isValueOf = ({ schema, nameWords }: Field): boolean =>
      isSameType(schema, record) ||
      (isSameName(nameWords, words) && canConvert(record, schema)) ||
      !!caseHolding(schema, record, explainingWords(planning));
    if (entity.fields.some(isValueOf)) return true;
    const table = model.links.embeddedAs(record);
    if (!table || table === entity || isRecordOf(planning, entity, record)) return false;
    // A book's `{ Name; AuthorId }` looks like a view of an `Author`, but is sent for the book.
    return words.length > 0 || !isFormLinkingTo(planning, entity, record, table);
  };
}

/** A method's arguments as they look to an entity, without tokens and context. */
export const argumentsFor = memoizePairs(
  (planning: Planning, entity: Entity): readonly Argument[] =>
    dataArgumentsKeeping(planning.method, keepsWholeFor(planning, entity)),
);

/** The link that a field of an entity makes, if it makes one. */
export function linkAt({ model }: Planning, entity: Entity, field: Field): Link | undefined {
  return model.links.at(entity, field);
}

/** The entity whose key or record an argument holds, as its own name or type says. */
export function targetOf({ model: { links } }: Planning, argument: Argument): Entity | undefined {
  const schema = itemOf(argument.schema) ?? argument.schema;
  const inPath =
    argument.isParent && links.referenceTo(schema, [...argument.outer, ...argument.words]);
  return (
    links.embeddedAs(schema) ?? links.referenceTo(schema, argument.words) ?? (inPath || undefined)
  );
}

/** An argument that holds a record, narrowed to that record's key. */
export function keyArgumentOf(argument: Argument, target: Entity): Argument {
  const key = soleKey(target);
  const record = itemOf(argument.schema) ?? argument.schema;
  const part = key && recordOf(record) ? counterpartOf(key, record) : undefined;
  return part
    ? { ...argument, path: [...argument.path, ...part.path], schema: part.schema }
    : argument;
}

/** Whether a value of some type can say which record a link is to. */
export function canPoint(planning: Planning, schema: Schema, { target }: Link): boolean {
  const key = soleKey(target);
  if (recordOf(schema)) return planning.model.links.shownBy(schema).includes(target);
  return !!key && (isSameType(schema, key.schema) || isSpelledKey(schema, key));
}

/** Whether a type may hold a key in another spelling, as text does a `Guid`. */
export function isSpelledKey(schema: Schema, key: Pick<Field, "schema">): boolean {
  const areWhole = isInteger(schema) && isInteger(key.schema);
  const isGuidText = kindOf(schema) === "guid" && kindOf(key.schema) === "string";
  return (
    (kindOf(schema) === "string" || areWhole || isGuidText) &&
    canBeId(key.schema) &&
    canBeId(schema) &&
    canConvert(schema, key.schema)
  );
}

/** The case of a union that a method names, and whose one field has this type. */
export function caseHolding(
  union: Schema,
  held: Schema,
  words: readonly string[],
): string | undefined {
  const shape = shapeOf(unwrap(union));
  const cases = shape.kind === "union" ? shape.cases : [];
  return cases.find(
    ({ name, fields: [only, ...others] }) =>
      only && others.length === 0 && isSameType(only, held) && findRun(words, wordsOf(name)),
  )?.name;
}

/** The fields that a write may set: none inside a copy of another record. */
export function writableFields({ model }: Planning, entity: Entity): Field[] {
  const copies = model.links.within(entity).filter(({ isEmbedded }) => isEmbedded);
  return entity.fields.filter(
    (field) =>
      !copies.some((copy) => copy.field !== field && isWithin(field.path, copy.field.path)),
  );
}

/** The text field that holds the name of whoever made a record, in an app that has a sign-in. */
export function authorFieldOf(planning: Planning, entity: Entity): Field | undefined {
  const { sessionRoles, users } = planning.model;
  if (sessionRoles.size === 0 || entity === users?.entity) return undefined;
  return entity.fields.find(
    (field) =>
      authorNames.isName(field.pathWords) &&
      isString(field.schema) &&
      !linkAt(planning, entity, field),
  );
}

/** Sets each bound field to its argument. */
export function assignmentsOf(bound: readonly Binding[]): Assignment[] {
  return bound.map(({ argument, field }) => ({
    field,
    mode: "set",
    source: fromArgument(argument),
  }));
}

import type { Schema } from "@aesop/sdk";
import { memoize, shapeOf } from "@aesop/sdk/internal";
import { stem } from "../../language/inflection.js";
import { idWords } from "../../language/nouns.js";
import { findRun, isSameName, wordsOf } from "../../language/words.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import type { Link } from "../../model/links/links.js";
import {
  argumentsOf,
  isData,
  type Argument,
  type KeepsWhole,
} from "../../model/methods/arguments.js";
import {
  canConvert,
  counterpartOf,
  isDistinctive,
  isSameType,
} from "../../schema/compatibility.js";
import {
  isInteger,
  isString,
  isWithin,
  itemOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { canBeId, kindOf, unwrap, wrapperOf } from "../../schema/ids.js";
import { memoizePairs } from "../../schema/memoize.js";
import { fromArgument, type Assignment } from "../operation.js";
import { isRecordOf, type Planning } from "./naming.js";

/** An argument, and the field that it stands for. */
export interface Binding {
  readonly argument: Argument;
  readonly field: Field;
}

/** Which records among the arguments are one value to an entity: its fields', and other tables'. */
export function wholeFor(planning: Planning, entity: Entity): KeepsWhole {
  const { links } = planning.model;
  return (record, words) => {
    const isField = ({ schema, nameWords }: Field): boolean =>
      isSameType(schema, record) || (isSameName(nameWords, words) && canConvert(record, schema));
    if (words.length === 0 && isRecordOf(planning, entity, record)) return false;
    const isCase = entity.fields.some(({ schema }) =>
      caseHolding(schema, record, planning.method.intent.words),
    );
    const table = links.embeddedAs(record);
    return (
      entity.fields.some(isField) ||
      isCase ||
      (!!table && table !== entity && !isRecordOf(planning, entity, record))
    );
  };
}

/** A method's arguments as they look to an entity, without tokens and context. */
export const argumentsFor = memoizePairs(
  (planning: Planning, entity: Entity): readonly Argument[] => {
    const { endpoint, args } = planning.method;
    const tokens = args.filter(({ role }) => role === "token").map(({ path }) => path.join());
    return argumentsOf(endpoint, wholeFor(planning, entity)).filter(
      (argument) => isData(argument) && !tokens.includes(argument.path.join()),
    );
  },
);

const byField = memoize(
  (links: readonly Link[]) => new Map(links.toReversed().map((link) => [link.field, link])),
);

/** The link that a field of an entity makes, if it makes one. */
export function linkAt({ model }: Planning, entity: Entity, field: Field): Link | undefined {
  return byField(model.links.within(entity)).get(field);
}

/** The entity whose key or record a slot holds, as its own name or type says. */
export function targetOf({ model: { links } }: Planning, argument: Argument): Entity | undefined {
  const schema = itemOf(argument.schema) ?? argument.schema;
  const inPath =
    argument.isParent && links.referenceTo(schema, [...argument.outer, ...argument.words]);
  return (
    links.embeddedAs(schema) ?? links.referenceTo(schema, argument.words) ?? (inPath || undefined)
  );
}

/** A slot that holds a record, narrowed to that record's key. */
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

/** Whether an argument can be stored in a field, as it is or as the record that it points at. */
export function fits(planning: Planning, argument: Argument, field: Field, link?: Link): boolean {
  if (canConvert(argument.schema, field.schema)) return true;
  const item = itemOf(argument.schema);
  return !!link && link.isMany === !!item && canPoint(planning, item ?? argument.schema, link);
}

/** A name without what a request adds to it: `name` for `NewName`, `id` for a todo's `TodoId`. */
function core(words: readonly string[], entity: Entity): readonly string[] {
  const plain =
    words.length > 1 && /^(new|is|updated?)$/.test(words[0] ?? "") ? words.slice(1) : words;
  const noun = matchEntityName(entity, plain.slice(0, -1))?.words ?? [];
  const isPrefix = noun.length > 0 && plain.length > noun.length && plain[0] === noun[0];
  return isPrefix ? plain.slice(noun.length) : plain;
}

/** The first two letters of some words and their stems, hashed to one bit each. */
const initialsOf = memoize((words: readonly string[]): number =>
  [...words, ...words.map(stem)].reduce(
    (bits, word) => bits | (1 << ((word.charCodeAt(0) * 7 + (word.charCodeAt(1) || 0)) % 31)),
    0,
  ),
);

function nameAffinity(entity: Entity, argument: Argument, field: Field, link?: Link): number {
  const { words } = argument;
  if (words.length === 0) return 0;
  const keyWord = link && soleKey(link.target)?.nameWords.at(-1);
  const isKeyWord = (word = ""): boolean =>
    idWords.has(word) || isSameName([word], [keyWord ?? ""]);
  const withoutKey = (name: readonly string[]): readonly string[] =>
    name.length > 1 && isKeyWord(name.at(-1)) ? name.slice(0, -1) : name;
  if ([...argument.outer, ...words].join("") === field.pathWords.join("")) return 11;
  if (words.join("") === field.pathWords.join("")) return 10;
  if (
    isSameName(words, field.pathWords) ||
    isSameName(core(words, entity), core(field.pathWords, entity))
  )
    return 9;
  const isExact = isSameType(argument.schema, field.schema);
  if ((link ?? isExact) && isSameName(withoutKey(core(words, entity)), withoutKey(field.pathWords)))
    return 8;
  // A `status` that is sent may be shown as `{ value, label }`.
  const isBoxed =
    field.nameWords.join() === "value" && isSameName(words, field.pathWords.slice(0, -1));
  if (field.path.length > 1 && (isBoxed || isSameName(words, field.nameWords))) return 7;
  const [mine, theirs] = [core(words, entity).map(stem), field.nameWords.map(stem)];
  const isPart = mine.every((word) => theirs.includes(word)) && !isKeyWord(words.at(-1)) && !link;
  return isExact && isPart && field.path.length === 1 ? 5 : 0;
}

/** How surely an argument stands for a field, by its name and type; 0 if it does not. */
export function affinity(
  planning: Planning,
  entity: Entity,
  argument: Argument,
  field: Field,
): number {
  const link = linkAt(planning, entity, field);
  // Most pairs of a wide record have nothing in common, which is quickly seen.
  const isByNameAlone =
    argument.isNamed && !link && !wrapperOf(argument.schema) && !entity.key.includes(field);
  if (isByNameAlone && !(initialsOf(argument.words) & initialsOf(field.pathWords))) return 0;
  if (!fits(planning, argument, field, link)) return 0;
  const target = targetOf(planning, argument);
  const isOwnKey = entity.key.includes(field) && target === entity;
  const isSameWrapper =
    !!wrapperOf(argument.schema) && wrapperOf(argument.schema) === wrapperOf(field.schema);
  const isTyped =
    [argument, field].every(({ schema }) => isDistinctive(schema)) &&
    isSameType(argument.schema, field.schema);
  const byType = isOwnKey
    ? 6.5
    : (link && link.target === target) || isSameWrapper
      ? 6
      : isTyped && !argument.isNamed
        ? 4
        : 0;
  const best = Math.max(nameAffinity(entity, argument, field, link), byType);
  const match = best < 8 ? matchFieldName(field, planning.method.intent.words) : undefined;
  return best > 0 ? best + (match?.strength ?? 0) / 2 - field.path.length / 10 : 0;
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
export function signatureOf(planning: Planning, entity: Entity): Field | undefined {
  const { sessionRoles, users: caller } = planning.model;
  const name = /^((author|sender|owner|creator|createdby|postedby|user)(name)?)$/;
  if (sessionRoles.size === 0 || entity === caller?.entity) return undefined;
  return entity.fields.find(
    (field) =>
      name.test(field.pathWords.join("")) &&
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

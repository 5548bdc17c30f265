import { singular } from "../../language/inflection.js";
import type { Entity } from "../../model/entities/entity.js";
import { argumentsAt, isData, type Argument } from "../../model/methods/arguments.js";
import { isString, itemOf, recordOf } from "../../schema/fields.js";
import { keepsWholeFor } from "./binding.js";
import { lookupFields } from "./key-lookups.js";
import { isRecordOf, type Planning } from "./naming.js";

/** A request with more lists than this is one record, and not a batch of some list's items. */
const maxLists = 4;

/** The arguments with a list among them replaced by one of its items. */
function withOneItem(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  list: Argument,
): Argument[] {
  const item = itemOf(list.schema) ?? list.schema;
  const parts =
    recordOf(item) || !list.isNamed
      ? argumentsAt(list.path, item, keepsWholeFor(planning, entity)).filter(isData)
      : [{ ...list, schema: item, words: list.words.map(singular) }];
  return args.flatMap((argument) => (argument === list ? parts : argument));
}

/** A list among the arguments, for a write that is done once for each of its items. */
export interface Batch {
  readonly each: Argument;
  /** The arguments, with one item in place of the list. */
  readonly args: readonly Argument[];
}

/** The lists among some arguments that may be batches of an entity's records, or of their keys. */
export function batchesOf(planning: Planning, entity: Entity, args: readonly Argument[]): Batch[] {
  const lists = entity.storage.kind === "value" ? [] : args.filter(({ schema }) => itemOf(schema));
  return lists
    .filter(
      ({ schema }) => lists.length <= maxLists || isRecordOf(planning, entity, itemOf(schema)),
    )
    .map((each) => ({ each, args: withOneItem(planning, entity, args, each) }));
}

/** The arguments without a first plain string, if that may be a token, as it is in many contracts. */
export function withoutLeadingToken(
  { model }: Planning,
  [first, ...rest]: readonly Argument[],
): Argument[] | undefined {
  const isPlainString = ({ words, schema }: Argument): boolean =>
    words.length === 0 && isString(schema);
  const mayBeToken =
    first && isPlainString(first) && (model.sessionRoles.size > 0 || !rest.some(isPlainString));
  return mayBeToken && rest.length > 0 ? rest : undefined;
}

/** For `edit: Book * Book`: the key of the old record, and the fields of the new one. */
export function asReplacement(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): Argument[] | undefined {
  const ofEntity = args.filter(
    ({ holder }) => holder && planning.model.links.shownBy(holder).includes(entity),
  );
  const [old, next, ...others] = new Set(ofEntity.map(({ path }) => path.slice(0, -1).join()));
  if (next === undefined || others.length > 0) return undefined;
  const isKey = ({ words }: Argument): boolean =>
    lookupFields(entity).some((key) => key.nameWords.join() === words.join());
  return args.filter((argument) => argument.path.slice(0, -1).join() !== old || isKey(argument));
}

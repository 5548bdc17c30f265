import { endsInId, isJustId } from "../../language/ids.js";
import { isPasswordName } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import type { Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { isSameType } from "../../schema/compatibility.js";
import {
  isBoolean,
  isInteger,
  isNumber,
  isString,
  isWithin,
  itemOf,
  partsOf,
  type Field,
} from "../../schema/fields.js";
import { isOptional, wrapperOf } from "../../schema/ids.js";
import { affinity, fits, linkAt, targetOf, type Binding } from "./binding.js";
import { isRecordOf, type Planning } from "./naming.js";

/** Some arguments matched to fields, and those that are left. */
export interface Matching {
  readonly bound: readonly Binding[];
  readonly rest: readonly Argument[];
}

const overlaps = (left: Field, right: Field): boolean =>
  isWithin(left.path, right.path) || isWithin(right.path, left.path);

/** Matches arguments to the fields that their names or types point at, the surest first. */
export function matchByName(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  fields: readonly Field[],
): Matching {
  const pairs = args
    .flatMap((argument) =>
      fields.map((field) => ({
        argument,
        field,
        score: affinity(planning, entity, argument, field),
      })),
    )
    .filter(({ score }) => score > 0)
    .sort((left, right) => right.score - left.score);
  const bound: Binding[] = [];
  const unclear = new Set<Argument>();
  const isFree = ({ argument, field }: Binding): boolean =>
    !unclear.has(argument) &&
    !bound.some((each) => each.argument === argument || overlaps(each.field, field));
  for (const pair of pairs) {
    if (!isFree(pair)) continue;
    const equals = pairs.filter((other) => other.score === pair.score && isFree(other));
    const rivalFields = equals.filter(({ argument }) => argument === pair.argument).length;
    const rivalArguments = equals.filter(({ field }) => field === pair.field).length;
    // Two arguments for two like fields go in order. One argument for two could be either.
    if (rivalFields > rivalArguments) unclear.add(pair.argument);
    else bound.push({ argument: pair.argument, field: pair.field });
  }
  return {
    bound,
    rest: args.filter((argument) => !bound.some((each) => each.argument === argument)),
  };
}

/** Curried arguments have no names, but tend to follow the order of the record's fields. */
export function matchByOrder(
  planning: Planning,
  entity: Entity,
  { bound, rest }: Matching,
  fields: readonly Field[],
): Matching {
  const nameless = rest.filter(({ words }) => words.length === 0);
  // A sign-up has taken its password out already; elsewhere it keeps its place in the order.
  const isMasked = (field: Field): boolean =>
    isPasswordName(field.nameWords) &&
    (planning.model.sessionRoles.has(planning.method) || nameless.length < 2);
  const free = fields.filter(
    (field) => field.path.length === 1 && !bound.some((each) => overlaps(each.field, field)),
  );
  const takes = (argument: Argument, field: Field): boolean => {
    const link = linkAt(planning, entity, field);
    const mayBeKey =
      !isString(argument.schema) && (isInteger(argument.schema) || !isNumber(argument.schema));
    return (
      isSameType(argument.schema, field.schema) ||
      (!!link && mayBeKey && fits(planning, argument, field, link))
    );
  };
  // Beside a record that gives the fields, a bare value can only be a reference.
  const hasRecord = bound.some(({ argument }) => argument.holder);
  const isLink = (field: Field): boolean => !!linkAt(planning, entity, field);
  const namesTarget = (field: Field): boolean => {
    const link = linkAt(planning, entity, field);
    return !!link && !!matchEntityName(link.target, planning.method.intent.words);
  };

  const added: Binding[] = [];
  for (const argument of nameless) {
    const open = free.filter(
      (field) => !added.some((each) => each.field === field) && !isMasked(field),
    );
    const exact = open.filter((field) => isSameType(argument.schema, field.schema));
    const same =
      itemOf(argument.schema) && exact.length > 0
        ? exact
        : open.filter((field) => takes(argument, field));
    const references = open.filter(
      (field) => isLink(field) && fits(planning, argument, field, linkAt(planning, entity, field)),
    );
    const alike = nameless.filter(({ schema }) => isSameType(schema, argument.schema));
    const isTitle = alike.length === 1 && entity.title !== undefined && same.includes(entity.title);
    const [reference] =
      [
        references.filter(namesTarget),
        references.filter((field) => !isOptional(field.schema)),
      ].find(({ length }) => length === 1) ?? [];
    const ids = same.filter(
      (each) => isLink(each) || (endsInId(each.nameWords) && !isOptional(each.schema)),
    );
    const preferred =
      alike.length === 1
        ? (same.find(namesTarget) ??
          (isTitle ? entity.title : ids.length === 1 ? ids[0] : undefined))
        : undefined;
    // A lone value among several fields of its type could be any but the first.
    const isOrdered = nameless.length > 1 || same.length === 1 || same[0] === open[0];
    const next =
      same.find((each) => isOptional(each.schema) || !isOptional(argument.schema)) ?? same[0];
    const field = hasRecord ? reference : (preferred ?? (isOrdered ? next : undefined));
    if (field) added.push({ argument, field });
  }
  return {
    bound: [...bound, ...added],
    rest: rest.filter((argument) => !added.some((each) => each.argument === argument)),
  };
}

/** Whether a wrapped type is passed to so many methods that it must be about the call itself. */
function isCommon({ model }: Planning, { schema }: Argument): boolean {
  const wrapper = wrapperOf(schema);
  const users = model.methods.filter(({ args }) =>
    args.some((argument) => wrapperOf(argument.schema) === wrapper),
  );
  return wrapper !== undefined && users.length >= 3;
}

/** The first argument that a write would drop although it means something to the record. */
export function firstDropped(
  planning: Planning,
  entity: Entity,
  rest: readonly Argument[],
  used: number,
  isNew: boolean,
): Argument | undefined {
  const unknown = rest.filter(
    (argument) =>
      argument.isNamed &&
      !isPasswordName(argument.words) &&
      !isRecordOf(planning, entity, argument.holder),
  );
  return rest.find((argument) => {
    const target = targetOf(planning, argument);
    const isOwnId = target === entity || isJustId(argument.words);
    if (isPasswordName(argument.words)) return entity !== planning.model.users?.entity;
    if (isOwnId && argument.holder) return false;
    if (partsOf(entity.schema).some(({ nameWords }) => isSameName(nameWords, argument.words)))
      return true;
    // A record that exists needs no telling whose it is, but a new one would lose its parent.
    if (target)
      return (
        target === entity ||
        (isNew && target !== planning.model.users?.entity && !argument.isParent)
      );
    if (argument.isNamed)
      return (
        unknown.includes(argument) &&
        unknown.length > used &&
        !argument.isParent &&
        argument.path[1] !== "query"
      );
    return (
      !isOptional(argument.schema) && !isBoolean(argument.schema) && !isCommon(planning, argument)
    );
  });
}

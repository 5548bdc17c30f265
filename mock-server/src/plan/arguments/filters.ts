import { shapeOf } from "@aesop/sdk/internal";
import { boundWords, type Test } from "../../language/lists.js";
import { wordsOf } from "../../language/words.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { matchFieldName } from "../../model/entities/naming.js";
import { namedStates, type NamedState } from "../../model/entities/states.js";
import { keyFieldIn } from "../../model/links/links.js";
import { argumentsAt, type Argument } from "../../model/methods/arguments.js";
import { payloadOf } from "../../model/methods/result-form.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import {
  caseNamesOf,
  isBoolean,
  isDate,
  isInteger,
  isNumber,
  isString,
  itemOf,
  type Field,
  type FieldRef,
} from "../../schema/fields.js";
import { isOptional, kindOf, unwrap } from "../../schema/ids.js";
import { constant, fromArgument, type Condition } from "../operation.js";
import { affinity, keyArgumentOf, linkAt, targetOf } from "./binding.js";
import type { Planning } from "./naming.js";
import { relate } from "./relations.js";

/** The condition of being, or not being, in a state. */
export function stateCondition(owner: Entity, { field, value, isNegated }: NamedState): Condition {
  const base = { owner, fields: [field], isStrict: true };
  if (value !== true)
    return { ...base, test: isNegated ? "isNot" : "is", source: { from: "case", name: value } };
  if (isBoolean(field.schema))
    return { ...base, test: isNegated ? "isNot" : "is", source: constant(true) };
  return { ...base, test: isNegated ? "is" : "isNot", source: constant(null) };
}

/** The date that says when a record took place: the one that some words name, else the first. */
export function mainDateOf({ fields }: Entity, words: readonly string[] = []): Field | undefined {
  const dates = fields.filter((field) => isDate(field) && field.path.length < 3);
  const isAside = ({ nameWords }: Field): boolean =>
    /updat|modif|birth|born|expir|end|due/.test(nameWords.join());
  const telling = words.filter((word) => !/^(date|time|at)$/.test(word));
  return (
    dates.find((field) => matchFieldName(field, telling)) ??
    dates.find((field) => !isAside(field) && !isOptional(field.schema)) ??
    dates.find((field) => !isAside(field)) ??
    dates[0]
  );
}

/** The condition that a field, or any item of it, is what an argument says. */
export function equality(
  planning: Planning,
  owner: Entity,
  field: Field,
  argument: Argument,
): Condition {
  const link = linkAt(planning, owner, field);
  const ref: FieldRef = link
    ? keyFieldIn(link)
    : { path: field.path, schema: itemOf(field.schema) ?? field.schema };
  const test = kindOf(field.schema).startsWith("dateTime") ? "onDay" : "is";
  return {
    owner,
    fields: [ref],
    test,
    source: fromArgument(link ? keyArgumentOf(argument, link.target) : argument),
  };
}

/** The field that a named argument filters by. Either may be a list of the other. */
export function filteredField(
  planning: Planning,
  entity: Entity,
  argument: Argument,
): Field | undefined {
  const words = argument.words.filter((word, index) => index === 0 || word !== "filter");
  const single = { ...argument, words, schema: itemOf(argument.schema) ?? argument.schema };
  const score = (field: Field): number => {
    const item = itemOf(field.schema);
    const direct = affinity(planning, entity, single, field);
    return item && !linkAt(planning, entity, field)
      ? affinity(planning, entity, single, { ...field, schema: item })
      : direct;
  };
  // The `{realm}` further up a path is not about some part's field of that name.
  const isAside = (field: Field): boolean =>
    !!argument.isParent && field.path.length > 1 && !linkAt(planning, entity, field);
  const scores = entity.fields.map((field) => (isAside(field) ? 0 : score(field)));
  const best = Math.max(0, ...scores);
  return best > 0 ? entity.fields[scores.indexOf(best)] : undefined;
}

/** The condition of an argument such as `from`, `minPrice` or `year`. */
function rangeOf(owner: Entity, argument: Argument): Condition | undefined {
  const condition = (field: Field | undefined, test: Test): Condition | undefined =>
    field && { owner, fields: [field], test, source: fromArgument(argument) };
  const name = argument.words.join();
  if (isInteger(argument.schema) && (name === "year" || name === "month")) {
    return condition(mainDateOf(owner), name === "year" ? "inYear" : "inMonth");
  }
  const test = argument.words.map((word) => boundWords.get(word)).find(Boolean);
  const rest = argument.words.filter((word) => !boundWords.has(word));
  const named = owner.fields.find((field) => isNumber(field.schema) && matchFieldName(field, rest));
  if (isNumber(argument.schema)) return test && condition(named, test);
  const isMoment = isDate({ schema: argument.schema, nameWords: [...rest, "date"] });
  return isMoment && (test ?? /^(date|day)$/.test(name))
    ? condition(mainDateOf(owner, rest), test ?? "onDay")
    : undefined;
}

/** The conditions of a union such as `All | Active | InYear of int`, each for its own case. */
function byCases(planning: Planning, entity: Entity, argument: Argument): Condition[] {
  const shape = shapeOf(unwrap(argument.schema));
  return caseNamesOf(argument.schema).flatMap((name) => {
    const when = { argument, is: name };
    const unionCase =
      shape.kind === "union" ? shape.cases.find((each) => each.name === name) : undefined;
    if (!unionCase || unionCase.fields.length === 0) {
      return namedStates(entity, wordsOf(name))
        .slice(0, 1)
        .map((state) => ({ ...stateCondition(entity, state), when }));
    }
    const [fieldName] = unionCase.fields.length === 1 ? (unionCase.fieldNames ?? []) : [];
    const path = [...argument.path, "value", ...(fieldName === undefined ? [] : [fieldName])];
    const caseWords = wordsOf(fieldName ?? name).filter((word) => word !== "by");
    return argumentsAt(path, payloadOf(unionCase), () => false)
      .map((inner) =>
        inner.words.length > 0 ? inner : { ...inner, words: caseWords, isNamed: true },
      )
      .flatMap((inner) => conditionsOf(planning, entity, inner, []))
      .map((condition) => ({ ...condition, when }));
  });
}

/** The conditions of a flag such as `includeArchived` or `onlyActive`. */
function bySwitch(entity: Entity, argument: Argument): Condition[] {
  const isInclusive = argument.words.some((word) => /^(include|show|with)$/.test(word));
  const isExclusive = argument.words.some((word) => /^(exclude|hide)$/.test(word));
  return namedStates(entity, argument.words)
    .slice(0, 1)
    .map((state) => ({
      ...stateCondition(entity, {
        ...state,
        isNegated: state.isNegated !== (isInclusive || isExclusive),
      }),
      when: { argument, is: !isInclusive },
    }));
}

/** What an argument with a name or a telling type asks of an entity's records. */
export function conditionsOf(
  planning: Planning,
  entity: Entity,
  argument: Argument,
  words: readonly string[],
): Condition[] {
  const target = targetOf(planning, argument);
  const key = soleKey(entity);
  const source = fromArgument(target ? keyArgumentOf(argument, target) : argument);
  const isOwnIds =
    key &&
    itemOf(argument.schema) &&
    (target === entity ||
      (/^(ids|)$/.test(argument.words.join()) &&
        isSameType(itemOf(argument.schema) ?? argument.schema, key.schema) &&
        !isString(key.schema)));
  if (key && isOwnIds) return [{ owner: entity, fields: [key], test: "is", source }];

  const field = filteredField(planning, entity, argument);
  const isExact = field && field.pathWords.join() === argument.words.join();
  const range = isExact && !isDate(field) ? undefined : rangeOf(entity, argument);
  const isOwnKey =
    field !== undefined && field === key && (target === entity || !!argument.isParent);
  const relation =
    target && (!isExact || isOwnKey) ? relate(planning, entity, target, source, words) : undefined;
  const found =
    relation?.condition ??
    range ??
    (field && !isOwnKey ? equality(planning, entity, field, argument) : undefined);
  if (found) return [found];
  if (isBoolean(argument.schema)) return bySwitch(entity, argument);
  const isOwnUnion = entity.fields.some(
    ({ schema }) =>
      caseNamesOf(argument.schema).length > 0 &&
      canConvert(argument.schema, schema) &&
      !isString(schema),
  );
  return isOwnUnion ? [] : byCases(planning, entity, argument);
}

import { shapeOf } from "@aesop/sdk/internal";
import { byWords } from "../../language/common.js";
import {
  calendarTests,
  dayNames,
  excludeWords,
  filterWords,
  genericDateWords,
  idListNames,
  includeWords,
  secondaryDateWords,
} from "../../language/filters.js";
import { boundWords } from "../../language/lists.js";
import { wordsOf } from "../../language/words.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { matchFieldName } from "../../model/entities/naming.js";
import { namedStates, type NamedState } from "../../model/entities/states.js";
import { keyFieldIn } from "../../model/links/links.js";
import { argumentsAt, type Argument } from "../../model/methods/arguments.js";
import { payloadOf } from "../../model/methods/result-form.js";
import { RuleSet } from "../../model/rules.js";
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
} from "../../schema/fields.js";
import { isOptional, kindOf, unwrap } from "../../schema/ids.js";
import {
  constant,
  fieldIs,
  fromArgument,
  type Condition,
  type Source,
  type Test,
} from "../operation/selection.js";
import { affinity } from "./affinity.js";
import { keyArgumentOf, linkAt, targetOf } from "./binding.js";
import type { Planning } from "./naming.js";
import { anyFieldIs, relate } from "./relations.js";

/** The condition of being, or not being, in a state. */
export function stateCondition(owner: Entity, { field, value, isNegated }: NamedState): Condition {
  const isDateStamp = value === true && !isBoolean(field.schema);
  // A date says that a record is in the state by being set: `ArchivedAt` is not null.
  const flag = constant(isDateStamp ? null : true);
  const source: Source = value === true ? flag : { from: "case", name: value };
  return { ...fieldIs(owner, field, source), test: isNegated === isDateStamp ? "is" : "isNot" };
}

/** The date that says when a record took place: the one that some words name, else the first. */
export function mainDateOf({ fields }: Entity, words: readonly string[] = []): Field | undefined {
  const dates = fields.filter((field) => isDate(field) && field.path.length < 3);
  const primary = dates.filter(({ nameWords }) => !secondaryDateWords.isIn(nameWords));
  const specific = words.filter((word) => !genericDateWords.has(word));
  const named = dates.find((field) => matchFieldName(field, specific));
  return named ?? primary.find(({ schema }) => !isOptional(schema)) ?? primary[0] ?? dates[0];
}

/** The condition that a field, or any item of it, is what an argument says. */
export function equality(
  planning: Planning,
  owner: Entity,
  field: Field,
  argument: Argument,
): Condition {
  const link = linkAt(planning, owner, field);
  const compared = link
    ? keyFieldIn(link)
    : { path: field.path, schema: itemOf(field.schema) ?? field.schema };
  const test = kindOf(field.schema).startsWith("dateTime") ? "onDay" : "is";
  const source = fromArgument(link ? keyArgumentOf(argument, link.target) : argument);
  return { owner, fields: [compared], test, source };
}

/** The field that a named argument filters by. Either may be a list of the other. */
export function filteredField(
  planning: Planning,
  entity: Entity,
  argument: Argument,
): Field | undefined {
  const words = argument.words.filter((word, index) => index === 0 || !filterWords.has(word));
  const single = { ...argument, words, schema: itemOf(argument.schema) ?? argument.schema };
  const scores = entity.fields.map((field) => {
    if (linkAt(planning, entity, field)) return affinity(planning, entity, single, field);
    // A parameter further up a path is not about a nested field: `{region}` and `Address.Region`.
    if (argument.isParent && field.path.length > 1) return 0;
    const item = itemOf(field.schema);
    return affinity(planning, entity, single, item ? { ...field, schema: item } : field);
  });
  const best = Math.max(0, ...scores);
  return best > 0 ? entity.fields[scores.indexOf(best)] : undefined;
}

/** The condition of an argument such as `from`, `minPrice` or `year`. */
function rangeOf(owner: Entity, argument: Argument): Condition | undefined {
  const condition = (field: Field | undefined, test: Test): Condition | undefined =>
    field && { owner, fields: [field], test, source: fromArgument(argument) };
  const { schema, words } = argument;
  const calendarTest = isInteger(schema) && calendarTests.get(words.join());
  if (calendarTest) return condition(mainDateOf(owner), calendarTest);
  const test = words.map((word) => boundWords.get(word)).find(Boolean);
  if (!test && !dayNames.isName(words)) return undefined;
  const rest = words.filter((word) => !boundWords.has(word));
  if (isNumber(schema)) {
    const named = owner.fields.find(
      (field) => isNumber(field.schema) && matchFieldName(field, rest),
    );
    return test && condition(named, test);
  }
  const mayBeDate = isString(schema) || kindOf(schema).startsWith("date");
  return mayBeDate ? condition(mainDateOf(owner, rest), test ?? "onDay") : undefined;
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
    const caseWords = wordsOf(fieldName ?? name).filter((word) => !byWords.has(word));
    return argumentsAt(path, payloadOf(unionCase), () => false)
      .map((inner) =>
        inner.words.length > 0 ? inner : { ...inner, words: caseWords, isNamed: true },
      )
      .flatMap((inner) => conditionsOf(planning, entity, inner, []))
      .map((condition) => ({ ...condition, when }));
  });
}

/** An argument that may filter an entity's records. */
interface Filter {
  readonly planning: Planning;
  readonly entity: Entity;
  readonly argument: Argument;
  /** The words of the method's name. */
  readonly words: readonly string[];
  /** The entity that the argument points at. */
  readonly target?: Entity;
  /** The argument, or its key if it is a record. */
  readonly source: Source;
  /** The field that it fits best. */
  readonly field?: Field;
}

/** Whether an argument has exactly the name of a field. */
export function isNamedAs({ words }: Argument, field: Field | undefined): boolean {
  return field?.pathWords.join() === words.join();
}

/** Whether the argument is the key of one record, which is no filter on that same key. */
function isOwnKey({ entity, argument, target, field }: Filter): boolean {
  return !!field && field === soleKey(entity) && (target === entity || !!argument.isParent);
}

/** The conditions that an argument sets. */
const filters = new RuleSet<[Filter], Condition[] | false | undefined>("filter", {
  // A list of the entity's own keys: `getTodos: TodoId list`, `ids`, or nameless numbers.
  ownKeys: ({ entity, argument: { schema, words }, target, source }) => {
    const [key, item] = [soleKey(entity), itemOf(schema)];
    if (!key || !item) return false;
    const mayBeKeys = words.length === 0 || idListNames.isName(words);
    const areKeys = mayBeKeys && isSameType(item, key.schema) && !isString(key.schema);
    return (target === entity || areKeys) && [anyFieldIs(entity, [key], source)];
  },
  // The key of a related record, where no field has that very name: `studentId` for courses.
  relatedRecord: (filter) => {
    const { planning, entity, argument, words, target, source, field } = filter;
    if (!target || (isNamedAs(argument, field) && !isOwnKey(filter))) return false;
    const relation = relate(planning, entity, target, source, words);
    return relation && [relation.condition];
  },
  // One end of a range, or a period: `minPrice`, `from`, `year`. A field `Year` is compared as it is.
  range: ({ entity, argument, field }) => {
    const range =
      field && isNamedAs(argument, field) && !isDate(field) ? undefined : rangeOf(entity, argument);
    return range && [range];
  },
  // The value of a field: `status`.
  field: (filter) => {
    const { planning, entity, argument, field } = filter;
    return field && !isOwnKey(filter) && [equality(planning, entity, field, argument)];
  },
  // A flag that names a state: `onlyActive`, `includeArchived`, `hideDone`.
  stateFlag: ({ entity, argument }) => {
    const [state] = isBoolean(argument.schema) ? namedStates(entity, argument.words) : [];
    if (!state) return false;
    const includes = includeWords.isIn(argument.words);
    const isNegated = state.isNegated !== (includes || excludeWords.isIn(argument.words));
    return [
      { ...stateCondition(entity, { ...state, isNegated }), when: { argument, is: !includes } },
    ];
  },
  // A union of filters, which is no field's type: `All | Active | InYear of int`.
  unionOfFilters: ({ planning, entity, argument }) =>
    caseNamesOf(argument.schema).length > 0 &&
    !entity.fields.some(({ schema }) => canConvert(argument.schema, schema) && !isString(schema)) &&
    byCases(planning, entity, argument),
});

/** What an argument with a name or a distinctive type asks of an entity's records. */
export function conditionsOf(
  planning: Planning,
  entity: Entity,
  argument: Argument,
  words: readonly string[],
): Condition[] {
  const target = targetOf(planning, argument);
  const source = fromArgument(target ? keyArgumentOf(argument, target) : argument);
  const field = filteredField(planning, entity, argument);
  return filters.first({ planning, entity, argument, words, target, source, field }) ?? [];
}

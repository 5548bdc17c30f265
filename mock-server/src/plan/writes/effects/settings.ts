// Effects that set fields to the arguments.
import { memoize } from "@aesop/sdk/internal";
import { endsInId } from "../../../language/ids.js";
import { isPasswordName } from "../../../language/nouns.js";
import { stateVerbs } from "../../../language/verbs.js";
import { relocateVerbs, rescheduleVerbs, setterVerbs } from "../../../language/write-verbs.js";
import {
  entityAndParentWords,
  matchEntityName,
  matchFieldName,
  partOfFieldStrength,
} from "../../../model/entities/naming.js";
import { namedStates } from "../../../model/entities/states.js";
import type { Argument } from "../../../model/methods/arguments.js";
import { RuleSet } from "../../../model/rules.js";
import { canConvert, isDistinctive, isSameType } from "../../../schema/compatibility.js";
import {
  caseNamesOf,
  isBoolean,
  isDate,
  isNumber,
  isString,
  itemOf,
  type Field,
} from "../../../schema/fields.js";
import { isOptional, wrapperOf } from "../../../schema/ids.js";
import { assignmentsOf, canPoint, linkAt, writableFields } from "../../arguments/binding.js";
import { matchByName, matchByOrder, type Matching } from "../../arguments/matching.js";
import { isRecordOf, unexplainedWords } from "../../arguments/naming.js";
import { wordsAbout } from "../../arguments/new-record.js";
import type { Assignment } from "../../operation/action.js";
import { verbIs, type WriteContext } from "../candidate.js";
import { entering, isUndoing, wordsLeft, type Effect } from "./effect.js";

/** The strength of a link that is named by its target, as `Owner` is in `setUser`. */
const byLinkTarget = 1.5;

/** What the rules for setting fields start from. */
interface Setting {
  /** An update may set any field. Verbs that add, and others such as `assign`, may set only some. */
  readonly verbKind: "update" | "add" | "other";
  readonly fields: readonly Field[];
  /** The arguments that their own names or types match to fields. */
  readonly byName: Matching;
  /** The only argument that is left, not counting passwords. */
  readonly lone?: Argument;
  /** If that is the only value, its effect on each field that the method's name speaks of. */
  readonly onNamedFields: Effect[];
}

function verbKindOf(context: WriteContext): Setting["verbKind"] | undefined {
  if (verbIs(context, "update", "save")) return "update";
  if (verbIs(context, "add", "create")) return "add";
  const isNeutral = !context.verb && !isUndoing(context) && !stateVerbs.has(context.verbWord);
  return isNeutral || verbIs(context, "link", "mark", "toggle") ? "other" : undefined;
}

/** Sets a field to a value that fits it, if the name has the field or what that links to. */
function effectOnNamed(
  context: WriteContext,
  argument: Argument,
  field: Field,
): Effect | undefined {
  const { planning, entity, args } = context;
  const link = linkAt(planning, entity, field);
  const pointsAtTarget = !!link && !link.isMany && canPoint(planning, argument.schema, link);
  // A text may spell a date, a key or a case, but is not taken for a number or for bytes.
  const isMistyped =
    isString(argument.schema) &&
    !isSameType(argument.schema, field.schema) &&
    !(isDate(field) || link || caseNamesOf(field.schema).length > 0);
  if (!pointsAtTarget && (isMistyped || !canConvert(argument.schema, field.schema)))
    return undefined;
  const words = wordsLeft(context);
  const target = pointsAtTarget ? matchEntityName(link.target, words) : undefined;
  const match = matchFieldName(field, words) ?? (target && { ...target, strength: byLinkTarget });
  if (!match) return undefined;
  const assignments = assignmentsOf([{ argument, field }]);
  const explains = [...match.words, ...wordsAbout(planning, entity, assignments)];
  const rest = args.filter((each) => each !== argument);
  return { assignments, explains, rest, strength: match.strength };
}

const settingOf = memoize((context: WriteContext): Setting | null => {
  const { planning, entity, args } = context;
  const verbKind = verbKindOf(context);
  if (!verbKind || args.length === 0) return null;
  const id = entity.storage.kind === "table" ? entity.storage.id : undefined;
  const isUser = entity === planning.model.users?.entity;
  const fields = writableFields(planning, entity).filter(
    ({ path, nameWords }) => path[0] !== id && !(isUser && isPasswordName(nameWords)),
  );
  const byName = matchByName(planning, entity, args, fields);
  const values = byName.rest.filter(({ words }) => !isPasswordName(words));
  const lone = values.length === 1 ? values[0] : undefined;
  const onNamedFields =
    lone && byName.bound.length === 0
      ? fields.flatMap((field) => effectOnNamed(context, lone, field) ?? [])
      : [];
  return { verbKind, fields, byName, lone, onNamedFields };
});

/** A lone value goes in the field that the method's name speaks of. */
export function setNamedField(context: WriteContext): Effect[] {
  const { planning, entity } = context;
  const { verbKind, onNamedFields = [] } = settingOf(context) ?? {};
  if (verbKind !== "add") return onNamedFields;
  // "Add" fills an empty field or a link, as in `addNote`. Lists and numbers have effects of their own.
  const canBeAdded = ({ field }: Assignment): boolean => {
    const isSingle = !itemOf(field.schema) && !isNumber(field.schema);
    if (entity.storage.kind === "value") return isSingle || verbIs(context, "create");
    return isSingle && (isOptional(field.schema) || !!linkAt(planning, entity, field));
  };
  return onNamedFields.filter(({ assignments }) => assignments.every(canBeAdded));
}

/** When a lone nameless value can be placed by its type. `fitting` are the fields of that type. */
const loneValues = new RuleSet<[WriteContext, fitting: readonly Field[]], boolean>(
  "effectOfLoneValue",
  {
    // Only one field has its type: `updateDish: DishId * decimal`.
    onlyField: (_, fitting) => fitting.length === 1,
    // A new time is for the first date: `reschedule: MeetingId * DateTime`.
    firstDate: ({ verbWord }, fitting) => rescheduleVerbs.has(verbWord) && fitting.some(isDate),
    // A text is the title: `rename: DishId * string`.
    title: ({ entity, verbWord }, fitting) =>
      !setterVerbs.has(verbWord) && fitting.some((field) => field === entity.title),
  },
);

/** Adds the nameless arguments in the order of the fields, if the name says no more than "update this". */
function withNameless(
  context: WriteContext,
  { verbKind, fields, byName, lone }: Setting,
): Matching {
  const { planning, entity, verbWord } = context;
  const known = [...entityAndParentWords(entity, planning.method.intent.words), verbWord];
  if (entity.storage.kind === "value" || unexplainedWords(planning.method, known).length > 0)
    return byName;
  // A move changes where or when a record is, and never its text.
  const isText = (field: Field): boolean =>
    isString(field.schema) &&
    !isDate(field) &&
    !endsInId(field.nameWords) &&
    !linkAt(planning, entity, field);
  const free = fields
    .filter((field) => !entity.key.includes(field) || field === entity.title)
    .filter((field) => !relocateVerbs.has(verbWord) || !isText(field));
  const ofType = ({ schema }: Argument): Field[] =>
    free.filter((field) => isSameType(field.schema, schema));
  const isOnlyList = (argument: Argument): boolean =>
    !!itemOf(argument.schema) && ofType(argument).length === 1;
  const mayGuess = verbKind === "update" || (verbKind === "other" && byName.rest.every(isOnlyList));
  const fitting = lone && ofType(lone).filter(({ path }) => path.length === 1);
  const isClear = !fitting || loneValues.some(context, fitting);
  return mayGuess && isClear ? matchByOrder(planning, entity, byName, free) : byName;
}

/** Some fields that a method would set. */
interface Matched extends WriteContext, Pick<Setting, "verbKind"> {
  readonly fields: readonly Field[];
  /** Whether they come from a whole record of the entity. */
  readonly isWhole: boolean;
  readonly isValue: boolean;
  /** How surely the name or a type speaks of them. */
  readonly strength: number;
}

/** Why some fields are not set, although the arguments fit them. */
const settingVetoes = new RuleSet<[Matched], boolean>("effectVeto", {
  // "Add" sets only links, or a getter's whole value: `addDish: Dish` overwrites no dish.
  addOverwrites: ({ planning, entity, verbKind, fields, isWhole, isValue }) =>
    verbKind === "add" &&
    (isWhole
      ? !isValue
      : fields.some((field) => linkAt(planning, entity, field)?.isMany !== false)),
  // Only an update replaces a record or its title: `cook: Dish` does not.
  otherVerbOverwrites: ({ entity, verbKind, fields, isWhole, isValue }) =>
    verbKind === "other" && !isValue && (isWhole || fields.some((field) => field === entity.title)),
  // One argument that merely shares a field's name writes no getter's value: `sketch: { Greeting }`.
  unrelatedValue: ({ fields, isWhole, isValue, strength }) =>
    isValue && !isWhole && strength === 0 && fields.length < 2,
});

/** The arguments go in the fields that their names, their types or their order point at. */
export function setFields(context: WriteContext): Effect[] {
  const { planning, entity, verbWord } = context;
  const setting = settingOf(context);
  if (!setting || setting.onNamedFields.length > 0) return [];
  const { verbKind } = setting;
  const { bound, rest } = withNameless(context, setting);
  if (!bound[0]) return [];

  const fields = bound.map(({ field }) => field);
  const isWhole = bound.some(({ argument }) => isRecordOf(planning, entity, argument.holder));
  const isValue = entity.storage.kind === "value";
  // A type such as `Theme` says which part of a value is meant, whatever the name says.
  const { schema } = bound[0].argument;
  const isTyped = isValue && bound.length === 1 && isDistinctive(schema) && !wrapperOf(schema);
  const strengths = fields.map((field) => matchFieldName(field, wordsLeft(context))?.strength ?? 0);
  const strength = Math.max(isTyped ? partOfFieldStrength : 0, ...strengths);
  if (settingVetoes.some({ ...context, verbKind, fields, isWhole, isValue, strength })) return [];

  // The verb may set a flag as well: `editComment` sets `IsEdited`.
  const flags = (verbKind === "update" ? namedStates(entity, [verbWord]) : [])
    .filter(({ field }) => isBoolean(field.schema) && !fields.includes(field))
    .map((state) => entering(state, true));
  const given = assignmentsOf(bound);
  const explains = [
    ...wordsAbout(planning, entity, given),
    ...(isTyped ? planning.method.intent.words : []),
  ];
  return [{ assignments: [...given, ...flags], explains, rest, strength }];
}

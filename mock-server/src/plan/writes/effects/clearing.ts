// Effects that empty a field.
import { isPluralWord } from "../../../language/inflection.js";
import { emptyVerbs, hasUnPrefix } from "../../../language/write-verbs.js";
import { matchEntityName, matchFieldName, type NameMatch } from "../../../model/entities/naming.js";
import { RuleSet } from "../../../model/rules.js";
import { emptyMapOf, isNumber, itemOf, type Field } from "../../../schema/fields.js";
import { isOptional } from "../../../schema/ids.js";
import { linkAt, targetOf, writableFields } from "../../arguments/binding.js";
import type { Assignment } from "../../operation/action.js";
import { constant } from "../../operation/selection.js";
import type { WriteContext } from "../candidate.js";
import { isUndoing, withUndoneWords, wordsLeft, type Effect } from "./effect.js";

/** To clear a link is never surer than this, so that it stays behind removing the linked record. */
const maxStrength = 2.4;

/** Why a field is cleared, although the name does not have its name. */
const unnamedFields = new RuleSet<[WriteContext, Field, lists: number], boolean>(
  "effectOfClearing",
  {
    // A getter's value has one thing to clear: `clearHistory`, or `reset` beside `getCounter`.
    wholeValue: ({ verb, entity: { storage, fields } }, { schema }, lists) =>
      verb === "clear" &&
      storage.kind === "value" &&
      lists <= 1 &&
      (!!itemOf(schema) || storage.isBoxed || (fields.length === 1 && isNumber(schema))),
    // To empty a record is to empty its only list: `clearCart`.
    onlyList: ({ planning, entity, verbWord }, { schema }, lists) =>
      emptyVerbs.has(verbWord) &&
      lists === 1 &&
      !!itemOf(schema) &&
      !!matchEntityName(entity, planning.method.intent.subject.slice(-1)),
  },
);

/** What a field holds once it is cleared; `undefined` if this verb cannot clear it. */
function emptyValueOf({ verb }: WriteContext, { schema }: Field, match?: NameMatch): unknown {
  if (isOptional(schema)) return null;
  if (itemOf(schema) && (verb === "clear" || isPluralWord(match?.words.at(-1)))) return [];
  if (verb !== "clear") return undefined;
  return isNumber(schema) ? 0 : match && emptyMapOf(schema);
}

/** A field is emptied. The only argument that it may take is the record that the field links to. */
export function clearField(context: WriteContext): Effect[] {
  const { planning, entity, args } = context;
  if (!isUndoing(context) || args.length > 1) return [];
  const words = withUndoneWords(wordsLeft(context));
  const lists = entity.fields.filter(({ schema }) => itemOf(schema)).length;
  return writableFields(planning, entity).flatMap((field): Effect[] => {
    const link = linkAt(planning, entity, field);
    if (args[0] && (!link || link.isMany || targetOf(planning, args[0]) !== link.target)) return [];
    const match = matchFieldName(field, words) ?? (link && matchEntityName(link.target, words));
    const empty = emptyValueOf(context, field, match);
    if (empty === undefined || !(match ?? unnamedFields.some(context, field, lists))) return [];
    const assignments: Assignment[] = [{ field, mode: "set", source: constant(empty) }];
    const explains = [...(match?.words ?? []), ...words.filter(hasUnPrefix)];
    const strength = Math.min(maxStrength, match?.strength ?? 0);
    return [{ assignments, explains, rest: [], strength }];
  });
}

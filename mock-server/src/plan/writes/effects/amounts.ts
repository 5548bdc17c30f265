// Effects on numbers that go up and down.
import {
  amountWords,
  directionOf,
  directionPrefixOf,
  stockField,
  stockWords,
  withoutDirection,
} from "../../../language/amounts.js";
import { plainCountWords } from "../../../language/common.js";
import { endsInId } from "../../../language/ids.js";
import { isPluralWord } from "../../../language/inflection.js";
import { impliedFields } from "../../../language/verbs.js";
import { hasUnPrefix } from "../../../language/write-verbs.js";
import {
  matchFieldName,
  partOfFieldStrength,
  wholeFieldThreshold,
  type NameMatch,
} from "../../../model/entities/naming.js";
import { isNumber, type Field } from "../../../schema/fields.js";
import { linkAt } from "../../arguments/binding.js";
import { constant, fromArgument } from "../../operation/selection.js";
import { verbIs, type WriteContext } from "../candidate.js";
import { isUndoing, withUndoneWords, wordsLeft, type Effect } from "./effect.js";

/** Puts a change of a number ahead of setting it, where the verb allows both. */
const amountLead = 0.3;

/** Whether a number changes, given how the name matches it. A verb such as `increase` needs no more. */
function isMeant(context: WriteContext, field: Field, match: NameMatch): boolean {
  if (verbIs(context, "increase", "decrease")) return true;
  // `add` and `remove` need the field's whole name, and any other verb must be that name: `like`.
  if (verbIs(context, "add", "delete") && match.strength < wholeFieldThreshold) return false;
  const verbWords = withUndoneWords([withoutDirection(context.verbWord)]);
  if (verbIs(context, "link", undefined) && !verbWords.some((word) => match.words.includes(word)))
    return false;
  // With no amount, only a tally goes up by one: `Likes`, `LikeCount`, or that of `voteUp`.
  const isTally =
    isPluralWord(field.nameWords.at(-1)) ||
    plainCountWords.isIn(field.nameWords) ||
    !!directionOf(context.planning.method.intent.words.at(-1));
  return context.args.length > 0 || isTally;
}

/** A number goes up or down: by an argument, or else by one. */
export function changeAmount(context: WriteContext): Effect[] {
  const { planning, entity, args, verbWord } = context;
  const { intent } = planning.method;
  const [amount] = args;
  const isStep = verbIs(context, "increase", "decrease");
  const mayCount = !amount && verbIs(context, "update", "create", "link", undefined);
  if (!isStep && !mayCount && !verbIs(context, "add", "delete")) return [];
  if (args.length > 1 || (amount && !isNumber(amount.schema))) return [];

  const isOfStock =
    stockWords.isName(intent.subject) &&
    !entity.fields.some(({ nameWords }) => stockWords.isIn(nameWords));
  const implied = [impliedFields.get(verbWord) ?? [], isOfStock ? stockField : []].flat();
  const words = [...withUndoneWords(wordsLeft(context)), ...implied];
  const numbers = entity.fields.filter(
    (field) =>
      isNumber(field.schema) &&
      !entity.key.includes(field) &&
      !endsInId(field.nameWords) &&
      !linkAt(planning, entity, field),
  );
  const amounts = numbers.filter(({ nameWords }) => amountWords.isIn(nameWords));
  // A verb such as `increase` need not name the only amount, or the only number.
  const [obvious] = (isStep && [amounts, numbers].find(({ length }) => length === 1)) || [];
  const directions = [directionPrefixOf(verbWord), directionOf(intent.words.at(-1))];
  const isDown = verbIs(context, "decrease") || isUndoing(context) || directions.includes("down");
  const mode = isDown ? "subtract" : "add";
  const source = amount ? fromArgument(amount) : constant(1);

  return numbers.flatMap((field): Effect[] => {
    const match =
      matchFieldName(field, words.map(withoutDirection)) ??
      (isStep && amount ? matchFieldName(field, amount.words) : undefined) ??
      (field === obvious ? { words: [], strength: partOfFieldStrength } : undefined);
    if (!match || !isMeant(context, field, match)) return [];
    // The only tally may go by another name: `incrementPlayCount` for `ListenCount`.
    const isRenamed = plainCountWords.isName(match.words) && amounts.length === 1;
    const tallyAt = words.findIndex((word) => plainCountWords.has(word));
    const explains = [
      ...match.words,
      ...(isRenamed ? words.slice(Math.max(0, tallyAt - 1)) : []),
      ...(isOfStock ? intent.words : []),
      ...words.filter((word) => hasUnPrefix(word) || directionPrefixOf(word)),
    ];
    const strength = match.strength + amountLead;
    return [{ assignments: [{ field, mode, source }], explains, rest: [], strength }];
  });
}

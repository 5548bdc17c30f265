import { endsInId } from "../../../language/ids.js";
import { impliedFields } from "../../../language/verbs.js";
import { matchFieldName } from "../../../model/entities/naming.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { isNumber } from "../../../schema/fields.js";
import { linkAt } from "../../arguments/binding.js";
import { constant, fromArgument, type Assignment } from "../../operation.js";
import { isUndoing, withPlainWords, wordsLeft, type Effect, type EffectContext } from "./effect.js";

const stockName = /balance|stock|quantity|count|amount|credit|points|value/;

/** A number that goes up or down: by an argument, or else by one. */
export function amountEffects(context: EffectContext): Effect[] {
  const { planning, entity, args } = context;
  const { method } = planning;
  const [argument, ...others] = args;
  const isStep = hasVerb(method, "increase", "decrease");
  const isAdding =
    isStep ||
    hasVerb(method, "add", "delete") ||
    (!argument && hasVerb(method, "update", "create", "link", undefined));
  if (!isAdding || others.length > 0 || (argument && !isNumber(argument.schema))) return [];
  const isOfStock =
    method.intent.subject.join() === "stock" &&
    !entity.fields.some(({ nameWords }) => nameWords.includes("stock"));
  const words = [
    ...withPlainWords(wordsLeft(context)),
    ...[impliedFields.get(method.intent.verbWord) ?? []].flat(),
    ...(isOfStock ? ["quantity"] : []),
  ];
  const numbers = entity.fields.filter(
    (field) =>
      isNumber(field.schema) &&
      !entity.key.includes(field) &&
      !endsInId(field.nameWords) &&
      !linkAt(planning, entity, field),
  );
  const stocks = numbers.filter(({ nameWords }) => stockName.test(nameWords.join()));
  const isDown =
    hasVerb(method, "decrease") ||
    isUndoing(planning) ||
    /^down/.test(method.intent.verbWord) ||
    method.intent.words.at(-1) === "down";

  return numbers.flatMap((field): Effect[] => {
    const match =
      matchFieldName(
        field,
        words.map((word) => word.replace(/^(up|down)(?=vot)/, "")),
      ) ?? (isStep && argument ? matchFieldName(field, argument.words) : undefined);
    const isTally =
      /^(up|down)$/.test(method.intent.words.at(-1) ?? "") ||
      field.nameWords.includes("count") ||
      /s$/.test(field.nameWords.at(-1) ?? "");
    const isOnly =
      isStep && [stocks, numbers].some((some) => some.length === 1 && some[0] === field);
    const isVague = !isStep && hasVerb(method, "add", "delete") && (match?.strength ?? 0) < 1.9;
    const isByVerb = withPlainWords([method.intent.verbWord.replace(/^(up|down)(?=vot)/, "")]).some(
      (word) => match?.words.includes(word),
    );
    if (
      !(match ?? isOnly) ||
      isVague ||
      (hasVerb(method, "link", undefined) && !isByVerb) ||
      (!argument && !isStep && !isTally)
    )
      return [];
    // One app's `PlayCount` is another's `ListenCount`.
    const synonym =
      match?.words.join() === "count" && stocks.length === 1
        ? words.slice(Math.max(0, words.indexOf("count") - 1))
        : [];
    const change: Assignment = {
      field,
      mode: isDown ? "subtract" : "add",
      source: argument ? fromArgument(argument) : constant(1),
    };
    const explains = [
      ...(match?.words ?? []),
      ...synonym,
      ...(isOfStock ? method.intent.words : []),
      ...words.filter((word) => /^(un|up|down)/.test(word)),
    ];
    return [{ assignments: [change], explains, rest: [], strength: (match?.strength ?? 1) + 0.3 }];
  });
}

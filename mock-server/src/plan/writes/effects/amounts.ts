import { isNumber } from "../../../schema/fields.js";
import { hasVerb } from "../../../model/methods/methods.js";
import { impliedFields } from "../../../language/verbs.js";
import { linkAt } from "../../arguments/binding.js";
import { isUndoing, withPlainWords, wordsLeft, type Effect, type Remainder } from "./effect.js";
import { fieldNaming } from "../../arguments/naming.js";
import { argument, constant, type Assignment } from "../../operation.js";

const stockName = /balance|stock|quantity|count|amount|credit|points|value/;

/** A number that goes up or down: by an argument, or else by one. */
export function amountEffects(remainder: Remainder): Effect[] {
  const { planning, entity, slots } = remainder;
  const { method } = planning;
  const [slot, ...others] = slots;
  const isStep = hasVerb(method, "increase", "decrease");
  const isAdding =
    isStep ||
    hasVerb(method, "add", "delete") ||
    (!slot && hasVerb(method, "update", "create", "link", undefined));
  if (!isAdding || others.length > 0 || (slot && !isNumber(slot.schema))) return [];
  const isOfStock =
    method.intent.subject.join() === "stock" &&
    !entity.fields.some(({ own }) => own.includes("stock"));
  const words = [
    ...withPlainWords(wordsLeft(remainder)),
    ...[impliedFields.get(method.intent.verbWord) ?? []].flat(),
    ...(isOfStock ? ["quantity"] : []),
  ];
  const numbers = entity.fields.filter(
    (field) =>
      isNumber(field.schema) &&
      !entity.key.includes(field) &&
      field.own.at(-1) !== "id" &&
      !linkAt(planning, entity, field),
  );
  const stocks = numbers.filter(({ own }) => stockName.test(own.join()));
  const isDown =
    hasVerb(method, "decrease") ||
    isUndoing(planning) ||
    /^down/.test(method.intent.verbWord) ||
    method.intent.words.at(-1) === "down";

  return numbers.flatMap((field): Effect[] => {
    const naming =
      fieldNaming(
        field,
        words.map((word) => word.replace(/^(up|down)(?=vot)/, "")),
      ) ?? (isStep && slot ? fieldNaming(field, slot.words) : undefined);
    const isTally =
      /^(up|down)$/.test(method.intent.words.at(-1) ?? "") ||
      field.own.includes("count") ||
      /s$/.test(field.own.at(-1) ?? "");
    const isOnly =
      isStep && [stocks, numbers].some((some) => some.length === 1 && some[0] === field);
    const isVague = !isStep && hasVerb(method, "add", "delete") && (naming?.strength ?? 0) < 1.9;
    const isByVerb = withPlainWords([method.intent.verbWord.replace(/^(up|down)(?=vot)/, "")]).some(
      (word) => naming?.words.includes(word),
    );
    if (
      !(naming ?? isOnly) ||
      isVague ||
      (hasVerb(method, "link", undefined) && !isByVerb) ||
      (!slot && !isStep && !isTally)
    )
      return [];
    // One app's `PlayCount` is another's `ListenCount`.
    const synonym =
      naming?.words.join() === "count" && stocks.length === 1
        ? words.slice(Math.max(0, words.indexOf("count") - 1))
        : [];
    const change: Assignment = {
      field,
      mode: isDown ? "subtract" : "add",
      source: slot ? argument(slot) : constant(1),
    };
    const explains = [
      ...(naming?.words ?? []),
      ...synonym,
      ...(isOfStock ? method.intent.words : []),
      ...words.filter((word) => /^(un|up|down)/.test(word)),
    ];
    return [{ assignments: [change], explains, rest: [], strength: (naming?.strength ?? 1) + 0.3 }];
  });
}

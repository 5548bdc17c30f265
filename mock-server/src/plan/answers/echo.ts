import type { Schema } from "@aesop/sdk";
import {
  caseNamesOf,
  innerSchemas,
  isText,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { canConvert, isDistinctive, isSameType } from "../../schema/compatibility.js";
import { wrapperOf } from "../../schema/ids.js";
import { titleOf } from "../../model/entities/keys.js";
import { hasVerb, tellingSlots } from "../../model/methods/methods.js";
import { isPasswordName } from "../../language/nouns.js";
import { isTelling, slotsOf, type Slot } from "../../model/methods/arguments.js";
import { isSameName } from "../../language/words.js";
import { searchName } from "../../language/lists.js";
import { fieldNaming, type Planning } from "../arguments/naming.js";
import { argument, type Answer } from "../operation.js";

/** The arguments that an answer of some type may repeat. */
function echoSlots({ method }: Planning, answer: Schema): Slot[] {
  const isPart = (record: Schema): boolean =>
    partsOf(answer).some(({ schema }) => isSameType(schema, record));
  return slotsOf(method.endpoint, isPart).filter(
    (slot) => isTelling(slot) && !isPasswordName(slot.words),
  );
}

const askedFor =
  /^(id|key|code|name|slug|symbol|city|location|title|query|term|page|number|date|day|year|version)$/;

function partFor(
  planning: Planning,
  slot: Slot,
  record: Schema,
  slots: readonly Slot[],
): Field | undefined {
  const parts = partsOf(record);
  const same = parts.filter(({ schema }) => isSameType(schema, slot.schema));
  const named = parts.find(
    ({ own, schema }) => isSameName(own, slot.words) && canConvert(slot.schema, schema),
  );
  const isSought =
    isText(slot.schema) &&
    (searchName.test(slot.words.join("")) || (!slot.isNamed && hasVerb(planning.method, "search")));
  if (named) return named;
  if (isSought) return same.find(({ own }) => searchName.test(own.join(""))) ?? titleOf(record, []);
  if (slot.isNamed) return undefined;
  if (isDistinctive(slot.schema))
    return (
      same.find(
        ({ schema }) => wrapperOf(schema) === wrapperOf(slot.schema) && same.length === 1,
      ) ?? same.find((part) => !!wrapperOf(part.schema) && !!wrapperOf(slot.schema))
    );
  const plain = same.filter(({ schema }) => !wrapperOf(schema));
  const rivals = slots.filter(
    (other) => other.words.length === 0 && isSameType(other.schema, slot.schema),
  );
  const said = plain.find((part) => fieldNaming(part, planning.method.intent.by));
  const likely =
    plain.length === rivals.length
      ? plain
      : plain.filter(({ own }) => askedFor.test(own.at(-1) ?? ""));
  return rivals.length === 1 && said ? said : likely[rivals.indexOf(slot)];
}

/** The parts of a record that repeat an argument: the key, the page or the text that was asked for. */
export function echoesIn(planning: Planning, record: Schema): Map<Field, Answer> {
  const slots = echoSlots(planning, record);
  const found = new Map<Field, Answer>();
  for (const slot of slots) {
    const part = partFor(planning, slot, record, slots);
    if (part && !found.has(part)) found.set(part, { from: "source", source: argument(slot) });
  }
  return found;
}

/** The argument that a whole answer repeats, if it is the only record, or list of them, of its type. */
export function wholeEcho({ method }: Planning, schema: Schema): Answer | undefined {
  const slots = slotsOf(method.endpoint, (record) => isSameType(record, schema)).filter(isTelling);
  const [slot, ...others] = slots.filter((each) => isSameType(each.schema, schema));
  const isRich = !!recordOf(itemOf(schema) ?? schema);
  return slot && isRich && others.length === 0
    ? { from: "source", source: argument(slot) }
    : undefined;
}

/** The first argument, for a method whose name says that it gives that back. */
export function saidEcho({ method }: Planning, schema: Schema): Answer | undefined {
  const [first] = method.endpoint.args;
  const isSaid =
    /^(echo|mirror)$/.test(method.intent.verbWord) && first && isSameType(first, schema);
  return isSaid
    ? {
        from: "source",
        source: argument({ path: [0], schema: first, words: [], isNamed: false, outer: [] }),
      }
    : undefined;
}

/** For a union of commands and a union of answers, the answer that goes with each command. */
export function replyOf({ method }: Planning, schema: Schema): Answer | undefined {
  const slot = tellingSlots(method).find(
    (each) => caseNamesOf(each.schema).length > 1 && !isSameType(each.schema, schema),
  );
  const carried = (union: Schema): Schema[] =>
    innerSchemas(union)
      .map((inner) => inner.schema)
      .filter((inner) => recordOf(inner));
  const isPaired =
    slot &&
    caseNamesOf(schema).length > 1 &&
    carried(slot.schema).some((given) =>
      carried(schema).some((wanted) => isSameType(given, wanted)),
    );
  return isPaired ? { from: "reply", slot } : undefined;
}

import type { Schema } from "@aesop/sdk";
import { rootOf, type Entity } from "../../model/entities/entity.js";
import { isFlag, isNumber, partsOf } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { hasVerb, type Method } from "../../model/methods/methods.js";
import { describeSlot } from "../../model/methods/arguments.js";
import { namedStates } from "../../model/entities/states.js";
import { aggregateOf, groupsOf, namedEntity } from "../answers/aggregates.js";
import { answerOf, leavesOf } from "../answers/answers.js";
import { slotsFor, targetOf } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import type { Pick } from "../arguments/key-lookups.js";
import {
  fieldNaming,
  namingOf,
  tableOfApi,
  unexplained,
  type Planning,
} from "../arguments/naming.js";
import type { Answer, Operation } from "../operation.js";
import { picksOf } from "../arguments/lookups.js";
import {
  firstReading,
  listReading,
  none,
  recordReading,
  yesOrNoReadings,
  type Reading,
} from "./candidates.js";
import { memberOf, shownIn } from "../answers/simple-answers.js";

/** The schemas in an answer that may be a list or a record of an entity. */
function placesIn(planning: Planning, schema: Schema, depth = 0): Schema[] {
  const isStored = planning.model.links.shownBy(schema).some(({ home }) => home.kind !== "value");
  const inner = isStored || depth > 2 ? [] : partsOf(schema);
  return [schema, ...inner.flatMap((part) => placesIn(planning, part.schema, depth + 1))];
}

/** The table of a figure whose name has only a state or a field, as `getUnreadCount` has. */
function unnamedTopic(planning: Planning): Entity | undefined {
  const words = unexplained(planning.method, []).filter(
    (word) => !/^(total|average|avg|sum|number|min|max|count)$/.test(word),
  );
  const explainsAll = (table: Entity): boolean => {
    const states = namedStates(table, words).flatMap(({ explains }) => explains);
    const fields = table.fields.flatMap(
      (field) => (isNumber(field.schema) && fieldNaming(field, words)?.words) || [],
    );
    return words.every((word) => states.includes(word) || fields.includes(word));
  };
  const usual = tableOfApi(planning);
  const [only, ...others] =
    words.length > 0 ? [...planning.model.tables.keys()].filter(explainsAll) : [];
  return usual && explainsAll(usual) ? usual : others.length === 0 ? only : undefined;
}

/** Answers with no one record or list at its heart: figures, side lists, echoes and fakes. */
export function looseReading(planning: Planning): Reading {
  const { form, intent } = planning.method;
  const isCounting = hasVerb(planning.method, "count");
  const words = isCounting ? [...intent.words, intent.verbWord] : intent.words;
  const aggregate = aggregateOf(planning, form.payload, words, { entity: unnamedTopic(planning) });
  const counted = aggregate?.selection.entity;
  const unused =
    (counted && criteriaOf(planning, counted, slotsFor(planning, counted), words)?.rest) ?? [];
  const figure: Answer | undefined =
    aggregate && aggregate.measure !== "share"
      ? { from: "aggregate", aggregate }
      : groupsOf(planning, form.payload, words, {
          entity: namedEntity(planning, words) ? undefined : tableOfApi(planning),
        });
  const isRecord = partsOf(form.payload).length > 0;
  const answer =
    figure ?? answerOf(form.payload, isRecord || isNumber(form.payload) ? [] : words, { planning });
  const kinds = leavesOf(answer).map(({ from }) => from);
  const behaviour = kinds.some((kind) => kind === "aggregate" || kind === "groups")
    ? "count"
    : kinds.some((kind) => kind === "list" || kind === "distinct")
      ? "list"
      : "fake";
  return {
    behaviour,
    action: none,
    answer,
    score: figure ? (unused.length > 0 ? 1 : 12) : 0,
    unused,
  };
}

/** Every way to answer a method from stored records, the best first. */
function readingsOf(planning: Planning): Reading[] {
  const { model, method } = planning;
  const places = placesIn(planning, method.form.payload);
  const isUsable = (entity: Entity): boolean => rootOf(entity).home.kind === "table";
  const listed = new Set(
    places
      .flatMap((place) => memberOf(place) ?? [])
      .flatMap((member) => shownIn(planning, member))
      .filter(isUsable),
  );
  const single = new Set(places.flatMap((place) => model.links.shownBy(place)).filter(isUsable));
  const isMentioned = (entity: Entity): boolean =>
    single.has(entity) ||
    !!namingOf(entity, method.intent.words) ||
    entity === tableOfApi(planning) ||
    method.slots.some((slot) => targetOf(planning, slot) === entity) ||
    (isFlag(method.form.payload) && entity === model.caller?.entity);

  const lists = [...listed].flatMap((entity) => {
    const reading = listReading(planning, entity, slotsFor(planning, entity));
    // Among the lists of a dashboard none is the main one, and a child's list needs its parent.
    const isSide =
      listed.size > 1 &&
      places.filter(memberOf).length > 1 &&
      !namingOf(entity, method.intent.words) &&
      method.slots.length === 0;
    return reading && !isSide ? [reading] : [];
  });
  const records = model.entities
    .filter((entity) => isUsable(entity) && isMentioned(entity))
    .flatMap((entity) => {
      const slots = slotsFor(planning, entity);
      const picks = picksOf(planning, entity, slots, single.has(entity));
      const isPlain = (pick: Pick): boolean =>
        pick.rest.every(
          (slot) =>
            slot.words.length > 0 ||
            isOptional(slot.schema) ||
            isFlag(slot.schema) ||
            single.has(entity),
        );
      return [
        ...picks
          .filter(isPlain)
          .flatMap((pick) => recordReading(planning, pick, single.has(entity)) ?? []),
        ...(isFlag(method.form.payload) ? yesOrNoReadings(planning, entity, slots) : []),
        ...(single.has(entity) && listed.size === 0
          ? [firstReading(planning, entity, slots) ?? []].flat()
          : []),
      ];
    });
  return [...lists, ...records, looseReading(planning)].sort(
    (left, right) => right.score - left.score,
  );
}

/** Why a reading was chosen. */
function reasonFor({ entity, behaviour, unused }: Reading): string {
  const idle =
    unused.length > 0 ? ` It has no use for ${unused.map(describeSlot).join(", ")}.` : "";
  if (entity) return `Its result shows ${entity.name}, and its name asks for no change.${idle}`;
  return behaviour === "fake"
    ? "Its result shows nothing that is stored."
    : "The parts of its result are named after stored records.";
}

/** The operation of a method that changes nothing. */
export function readOperation(
  method: Method,
  reading: Reading,
  reason = reasonFor(reading),
): Operation {
  const { behaviour, action, answer, swap } = reading;
  return { method, behaviour, action, answer, swap, reason };
}

/** Of readings that are as good as each other, one whose parent no other method names. */
export function bestReading(planning: Planning): Reading {
  const [best = looseReading(planning), ...others] = readingsOf(planning);
  const isClaimed = ({ entity }: Reading): boolean =>
    entity?.home.kind === "list" &&
    planning.model.methods.some(
      ({ intent }) =>
        entity.home.kind === "list" &&
        namingOf(entity, intent.words) &&
        namingOf(entity.home.parent, intent.words) &&
        intent.verb === planning.method.intent.verb,
    );
  const equals = [best, ...others.filter(({ score }) => score === best.score)];
  return equals.find((reading) => !isClaimed(reading)) ?? best;
}

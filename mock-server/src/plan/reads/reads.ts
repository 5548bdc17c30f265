import type { Schema } from "@aesop/sdk";
import { rootOf, type Entity } from "../../model/entities/entity.js";
import { matchEntityName, matchFieldName } from "../../model/entities/naming.js";
import { namedStates } from "../../model/entities/states.js";
import { describeArgument } from "../../model/methods/arguments.js";
import { hasVerb, type Method } from "../../model/methods/methods.js";
import { memberOf } from "../../schema/collections.js";
import { isBoolean, isNumber, partsOf } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { aggregateOf, groupsOf, namedEntity } from "../answers/aggregates.js";
import { answerOf } from "../answers/answers.js";
import { shownIn } from "../answers/simple-answers.js";
import { argumentsFor, targetOf } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import type { Lookup } from "../arguments/key-lookups.js";
import { lookupsOf } from "../arguments/lookups.js";
import { tableOfApi, unexplained, type Planning } from "../arguments/naming.js";
import { leavesOf, type Answer, type Operation } from "../operation.js";
import {
  firstRecordCandidate,
  listCandidate,
  none,
  recordCandidate,
  yesOrNoCandidates,
  type ReadCandidate,
} from "./candidates.js";

/** The schemas in an answer that may be a list or a record of an entity. */
function placesIn(planning: Planning, schema: Schema, depth = 0): Schema[] {
  const isStored = planning.model.links
    .shownBy(schema)
    .some(({ storage }) => storage.kind !== "value");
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
      (field) => (isNumber(field.schema) && matchFieldName(field, words)?.words) || [],
    );
    return words.every((word) => states.includes(word) || fields.includes(word));
  };
  const usual = tableOfApi(planning);
  const [only, ...others] =
    words.length > 0 ? [...planning.model.tables.keys()].filter(explainsAll) : [];
  return usual && explainsAll(usual) ? usual : others.length === 0 ? only : undefined;
}

/** Answers with no one record or list at its heart: figures, side lists, echoes and fakes. */
export function fallbackCandidate(planning: Planning): ReadCandidate {
  const { form, intent } = planning.method;
  const isCounting = hasVerb(planning.method, "count");
  const words = isCounting ? [...intent.words, intent.verbWord] : intent.words;
  const aggregate = aggregateOf(planning, form.payload, words, { entity: unnamedTopic(planning) });
  const counted = aggregate?.selection.entity;
  const unused =
    (counted && criteriaOf(planning, counted, argumentsFor(planning, counted), words)?.rest) ?? [];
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
function readCandidatesOf(planning: Planning): ReadCandidate[] {
  const { model, method } = planning;
  const places = placesIn(planning, method.form.payload);
  const isUsable = (entity: Entity): boolean => rootOf(entity).storage.kind === "table";
  const listed = new Set(
    places
      .flatMap((place) => memberOf(place) ?? [])
      .flatMap((member) => shownIn(planning, member))
      .filter(isUsable),
  );
  const single = new Set(places.flatMap((place) => model.links.shownBy(place)).filter(isUsable));
  const isMentioned = (entity: Entity): boolean =>
    single.has(entity) ||
    !!matchEntityName(entity, method.intent.words) ||
    entity === tableOfApi(planning) ||
    method.args.some((argument) => targetOf(planning, argument) === entity) ||
    (isBoolean(method.form.payload) && entity === model.users?.entity);

  const lists = [...listed].flatMap((entity) => {
    const read = listCandidate(
      planning,
      entity,
      argumentsFor(planning, entity),
      method.intent.words,
    );
    // Among the lists of a dashboard none is the main one, and a child's list needs its parent.
    const isSide =
      listed.size > 1 &&
      places.filter(memberOf).length > 1 &&
      !matchEntityName(entity, method.intent.words) &&
      method.args.length === 0;
    return read && !isSide ? [read] : [];
  });
  const records = model.entities
    .filter((entity) => isUsable(entity) && isMentioned(entity))
    .flatMap((entity) => {
      const args = argumentsFor(planning, entity);
      const lookups = lookupsOf(planning, entity, args, { byAnyField: single.has(entity) });
      const isPlain = (lookup: Lookup): boolean =>
        lookup.rest.every(
          (argument) =>
            argument.words.length > 0 ||
            isOptional(argument.schema) ||
            isBoolean(argument.schema) ||
            single.has(entity),
        );
      return [
        ...lookups
          .filter(isPlain)
          .flatMap((lookup) => recordCandidate(planning, lookup, single.has(entity)) ?? []),
        ...(isBoolean(method.form.payload) ? yesOrNoCandidates(planning, entity, args) : []),
        ...(single.has(entity) && listed.size === 0
          ? [firstRecordCandidate(planning, entity, args) ?? []].flat()
          : []),
      ];
    });
  return [...lists, ...records, fallbackCandidate(planning)].sort(
    (left, right) => right.score - left.score,
  );
}

/** Why a reading was chosen. */
function reasonFor({ entity, behaviour, unused }: ReadCandidate): string {
  const idle =
    unused.length > 0 ? ` It has no use for ${unused.map(describeArgument).join(", ")}.` : "";
  if (entity) return `Its result shows ${entity.name}, and its name asks for no change.${idle}`;
  return behaviour === "fake"
    ? "Its result shows nothing that is stored."
    : "The parts of its result are named after stored records.";
}

/** The operation of a method that changes nothing. */
export function readOperation(
  method: Method,
  read: ReadCandidate,
  reason = reasonFor(read),
): Operation {
  const { behaviour, action, answer, swap } = read;
  return { method, behaviour, action, answer, swap, reason };
}

/** Of readings that are as good as each other, one whose parent no other method names. */
export function bestRead(planning: Planning): ReadCandidate {
  const [best = fallbackCandidate(planning), ...others] = readCandidatesOf(planning);
  const isClaimed = ({ entity }: ReadCandidate): boolean =>
    entity?.storage.kind === "list" &&
    planning.model.methods.some(
      ({ intent }) =>
        entity.storage.kind === "list" &&
        matchEntityName(entity, intent.words) &&
        matchEntityName(entity.storage.parent, intent.words) &&
        intent.verb === planning.method.intent.verb,
    );
  const equals = [best, ...others.filter(({ score }) => score === best.score)];
  return equals.find((read) => !isClaimed(read)) ?? best;
}

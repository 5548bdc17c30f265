import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { caseNamesOf, isNumber, partsOf } from "../../schema/fields.js";
import { bareKind } from "../../schema/ids.js";
import { hasVerb, isRead } from "../../model/methods/methods.js";
import { stagesOf } from "../../model/methods/progress.js";
import type { Slot } from "../../model/methods/arguments.js";
import { namedStates } from "../../model/entities/states.js";
import { namedEntity } from "../answers/aggregates.js";
import { answerOf, leavesOf, selectionsIn } from "../answers/answers.js";
import { keySlotOf, targetOf } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { stateCondition } from "../arguments/filters.js";
import type { Pick } from "../arguments/key-lookups.js";
import { recentWords } from "../../language/lists.js";
import {
  isRecordOf,
  lineageWords,
  namingOf,
  tableOfApi,
  unexplained,
  type Planning,
} from "../arguments/naming.js";
import {
  argument,
  type Action,
  type Answer,
  type Condition,
  type Selection,
} from "../operation.js";
import { picksOf } from "../arguments/lookups.js";
import { relate } from "../arguments/relations.js";
import { askedField } from "../answers/simple-answers.js";

/** One way to answer a read. */
export interface Reading {
  readonly behaviour: string;
  readonly action: Action;
  readonly answer: Answer;
  readonly score: number;
  readonly entity?: Entity;
  readonly swap?: readonly [Slot, Slot];
  /** The arguments that it has no use for. */
  readonly unused: readonly Slot[];
}

/** The action of a method that needs no record. */
export const none: Action = { kind: "none" };

function scoreOf(
  planning: Planning,
  entity: Entity,
  explains: readonly string[],
  unused: readonly Slot[],
): number {
  const { words } = planning.method.intent;
  const nouns = lineageWords(entity, words);
  const own = namingOf(entity, words)?.words ?? [];
  const others = words.filter((word) => !own.includes(word));
  const named = lineageOf(entity).reduce(
    (sum, each) => sum + (namingOf(each, each === entity ? words : others)?.strength ?? 0),
    0,
  );
  const left = unexplained(planning.method, [...nouns, ...explains]);
  return named / 2 - left.length / 2 - unused.length + (entity.home.kind === "table" ? 0.2 : 0);
}

/** Two ids of one type that cannot be mistaken for each other, so that either order can be tried. */
export function swappable([first, second, ...others]: readonly Slot[]):
  readonly [Slot, Slot] | undefined {
  const isSafe = (slot?: Slot): slot is Slot =>
    !!slot && ["guid", "string"].includes(bareKind(slot.schema));
  return isSafe(first) &&
    isSafe(second) &&
    others.length === 0 &&
    bareKind(first.schema) === bareKind(second.schema)
    ? [first, second]
    : undefined;
}

/** Answers with some of an entity's records. */
export function listReading(
  planning: Planning,
  entity: Entity,
  slots: readonly Slot[],
  adjust = (selection: Selection): Selection => selection,
): Reading | undefined {
  const { form, intent } = planning.method;
  const isPaged = partsOf(form.payload).some(
    ({ own, schema }) => isNumber(schema) && /page/.test(own.join()),
  );
  const criteria = criteriaOf(planning, entity, slots, intent.words, isPaged);
  if (!criteria) return undefined;
  const list = adjust(criteria.selection);
  const { roles = {} } = list;
  const isCut = roles.page ?? roles.pageIndex ?? roles.offset ?? roles.after ?? roles.before;
  return {
    behaviour: isCut ? "page" : roles.search ? "search" : "list",
    action: none,
    answer: answerOf(form.payload, [], { planning, list }),
    score: 4 + scoreOf(planning, entity, criteria.explains, criteria.rest),
    entity,
    unused: criteria.rest,
  };
}

/** Whether callers can learn an entity's keys, so that any other key is a miss. */
function isKnown({ model }: Planning, entity: Entity): boolean {
  const { sightings = [], declaration } = model.tables.get(rootOf(entity)) ?? {};
  return !!declaration || sightings.some(({ isListed, method }) => isListed || !isRead(method));
}

const isOfSubject = ({ conditions }: Selection): boolean =>
  conditions.some(
    ({ source }) =>
      source.from === "subject" || (source.from === "records" && isOfSubject(source.selection)),
  );

/** Answers with one record, or with something about it. */
export function recordReading(
  planning: Planning,
  pick: Pick,
  isShown: boolean,
): Reading | undefined {
  const { form, intent } = planning.method;
  const { selection } = pick;
  const { entity } = selection;
  const unused = pick.rest.filter((slot) => !isRecordOf(planning, entity, slot.holder));
  const isGuess = selection.conditions.some(({ test }) => test === "identifies");
  const isNamed = !!namingOf(entity, intent.words);
  if (isGuess && !isKnown(planning, entity)) return undefined;
  if (!isShown && !isNamed && !pick.isTyped && tableOfApi(planning) !== entity) return undefined;

  const asked = isShown ? undefined : askedField(planning, entity);
  const words = intent.words.filter((word) => !lineageWords(entity, intent.words).includes(word));
  const answer: Answer = asked
    ? { from: "record", entity, spot: asked.field }
    : answerOf(form.payload, isShown ? [] : words, { planning, subject: entity });
  const isAbout = (leaf: Answer): boolean =>
    leaf.from === "record" || selectionsIn(leaf).some(isOfSubject);
  if (!leavesOf(answer).some(isAbout) || (!isShown && !isKnown(planning, entity))) return undefined;
  const score =
    (isShown ? 6 : partsOf(form.payload).length > 0 ? 5 : 3) +
    pick.bonus +
    scoreOf(planning, entity, [...pick.explains, ...(asked?.words ?? [])], unused);
  const behaviour = answer.from === "aggregate" ? "count" : "get";
  return {
    behaviour,
    action: { kind: "select", selection },
    answer,
    score,
    entity,
    unused,
    swap: swappable(pick.ids),
  };
}

/** The one record of a selection, unless its status says that its work is over. */
function whileUnderWay(selection: Selection): Selection {
  const { entity } = selection;
  const [key, status] = [
    soleKey(entity),
    entity.fields.find(({ schema, path }) => path.length === 1 && stagesOf(schema)),
  ];
  if (!key || !status) return selection;
  const ends = caseNamesOf(status.schema).filter(
    (name) => !stagesOf(status.schema)?.underWay.includes(name),
  );
  const isIt: Condition = {
    owner: entity,
    spots: [key],
    test: "is",
    source: { from: "records", selection, spot: key },
  };
  const goesOn = ends.map((name): Condition => ({
    owner: entity,
    spots: [status],
    test: "isNot",
    source: { from: "case", name },
  }));
  return { entity, conditions: [isIt, ...goesOn] };
}

/** Answers with the last or the first of some records, as `getLatestReport` does. */
export function firstReading(
  planning: Planning,
  entity: Entity,
  slots: readonly Slot[],
): Reading | undefined {
  const { form, intent } = planning.method;
  const isLatest = intent.words.some((word) => recentWords.has(word) || word === "current");
  const criteria = criteriaOf(planning, entity, slots, intent.words);
  if (!criteria || criteria.rest.length > 0) return undefined;
  const { conditions, order } = criteria.selection;
  if (!isLatest && !order && conditions.length === 0) return undefined;
  const latest = { ...criteria.selection, order: order ?? { descending: isLatest }, limit: 1 };
  const mayBeNone =
    intent.words.includes("current") && form.layers.some(({ kind }) => kind === "option");
  const selection = mayBeNone ? whileUnderWay(latest) : latest;
  const answer = answerOf(form.payload, [], { planning, subject: entity });
  return {
    behaviour: "get",
    action: { kind: "select", selection },
    answer,
    // The latest of some records is not found by an id of its own.
    score:
      (order && conditions.length > 0 ? 7 : 3) + scoreOf(planning, entity, criteria.explains, []),
    entity,
    unused: [],
  };
}

/** Answers yes or no: whether a record exists, is in a state, or is linked to another. */
export function yesOrNoReadings(
  planning: Planning,
  entity: Entity,
  slots: readonly Slot[],
): Reading[] {
  const { intent } = planning.method;
  const nouns = lineageWords(entity, intent.words);
  const words = intent.words.filter((word) => !nouns.includes(word));
  const isFree = words.some((word) => /^(available|free|unique|unused)$/.test(word));
  const field = entity.fields.find(
    (each) =>
      each.path.length === 1 &&
      each.own.join("") ===
        words
          .filter(
            (word) =>
              !/^(available|free|unique|unused|taken|used|in|use|registered|availability)$/.test(
                word,
              ),
          )
          .join(""),
  );
  const named =
    field && slots.length === 1
      ? slots.map((slot) => ({ ...slot, words: field.own, isNamed: true }))
      : slots;
  if (nouns.length === 0 && !field && !slots.some((slot) => targetOf(planning, slot) === entity))
    return [];

  return picksOf(planning, entity, named, true).flatMap((pick): Reading[] => {
    const [state] = namedStates(entity, words);
    const [other, ...unused] = pick.rest;
    const target = other && (targetOf(planning, other) ?? namedEntity(planning, words));
    const relation =
      other && target
        ? relate(planning, entity, target, argument(keySlotOf(other, target)), words)
        : undefined;
    const isOfBeing = hasVerb(planning.method, "ask")
      ? intent.verbWord !== "can" && intent.verbWord !== "has"
      : isFree || words.some((word) => /^(exist|taken)/.test(word));
    const isPlain =
      field ??
      words.every(
        (word) =>
          /^(listed|known|present|registered|taken|used|valid|stored|saved|available|free|unique|id|exists?)$/.test(
            word,
          ) || !unexplained(planning.method, []).includes(word),
      );
    if ((other && !relation) || !(state ?? relation ?? (isOfBeing && isPlain))) return [];
    const conditions = [
      ...pick.selection.conditions,
      ...(state ? [stateCondition(entity, state)] : []),
      ...(relation ? [relation.condition] : []),
    ];
    const aggregate = {
      selection: { ...pick.selection, conditions },
      measure: isFree && !state ? "lacks" : "exists",
    } as const;
    const score = 4 + pick.bonus + (state ? 1 : 0) + scoreOf(planning, entity, words, unused);
    return [
      {
        behaviour: "get",
        action: none,
        answer: { from: "aggregate", aggregate },
        score,
        entity,
        unused,
      },
    ];
  });
}

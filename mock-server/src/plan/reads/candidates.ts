import { recentWords } from "../../language/lists.js";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { lineageWords, matchEntityName } from "../../model/entities/naming.js";
import { namedStates } from "../../model/entities/states.js";
import type { Argument } from "../../model/methods/arguments.js";
import { hasVerb, isRead } from "../../model/methods/methods.js";
import { stagesOf } from "../../model/methods/progress.js";
import { caseNamesOf, isNumber, partsOf } from "../../schema/fields.js";
import { namedEntity } from "../answers/aggregates.js";
import { answerOf } from "../answers/answers.js";
import { askedField } from "../answers/simple-answers.js";
import { keyArgumentOf, targetOf } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { stateCondition } from "../arguments/filters.js";
import { swappable, type Lookup } from "../arguments/key-lookups.js";
import { lookupsOf } from "../arguments/lookups.js";
import { isRecordOf, tableOfApi, unexplained, type Planning } from "../arguments/naming.js";
import { relate } from "../arguments/relations.js";
import {
  fromArgument,
  leavesOf,
  selectionsIn,
  type Action,
  type Answer,
  type Condition,
  type Selection,
} from "../operation.js";

/** One way to answer a read. */
export interface ReadCandidate {
  readonly behaviour: string;
  readonly action: Action;
  readonly answer: Answer;
  readonly score: number;
  readonly entity?: Entity;
  readonly swap?: readonly [Argument, Argument];
  /** The arguments that it has no use for. */
  readonly unused: readonly Argument[];
}

/** The action of a method that needs no record. */
export const none: Action = { kind: "none" };

function scoreOf(
  planning: Planning,
  entity: Entity,
  explains: readonly string[],
  unused: readonly Argument[],
): number {
  const { words } = planning.method.intent;
  const nouns = lineageWords(entity, words);
  const own = matchEntityName(entity, words)?.words ?? [];
  const others = words.filter((word) => !own.includes(word));
  const named = lineageOf(entity).reduce(
    (sum, each) => sum + (matchEntityName(each, each === entity ? words : others)?.strength ?? 0),
    0,
  );
  const left = unexplained(planning.method, [...nouns, ...explains]);
  return named / 2 - left.length / 2 - unused.length + (entity.storage.kind === "table" ? 0.2 : 0);
}

/** Answers with some of an entity's records. */
export function listCandidate(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  words: readonly string[],
  adjust = (selection: Selection): Selection => selection,
): ReadCandidate | undefined {
  const { form } = planning.method;
  const isPaged = partsOf(form.payload).some(
    ({ nameWords, schema }) => isNumber(schema) && /page/.test(nameWords.join()),
  );
  const criteria = criteriaOf(planning, entity, args, words, isPaged);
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
  const { usages = [], declaration } = model.tables.get(rootOf(entity)) ?? {};
  return !!declaration || usages.some(({ isListed, method }) => isListed || !isRead(method));
}

const isOfSubject = ({ conditions }: Selection): boolean =>
  conditions.some(
    ({ source }) =>
      source.from === "subject" || (source.from === "records" && isOfSubject(source.selection)),
  );

/** Answers with one record, or with something about it. */
export function recordCandidate(
  planning: Planning,
  lookup: Lookup,
  isShown: boolean,
): ReadCandidate | undefined {
  const { form, intent } = planning.method;
  const { selection } = lookup;
  const { entity } = selection;
  const unused = lookup.rest.filter((argument) => !isRecordOf(planning, entity, argument.holder));
  const isGuess = selection.conditions.some(({ test }) => test === "identifies");
  const isNamed = !!matchEntityName(entity, intent.words);
  if (isGuess && !isKnown(planning, entity)) return undefined;
  if (!isShown && !isNamed && !lookup.isTyped && tableOfApi(planning) !== entity) return undefined;

  const asked = isShown ? undefined : askedField(planning, entity);
  const words = intent.words.filter((word) => !lineageWords(entity, intent.words).includes(word));
  const answer: Answer = asked
    ? { from: "record", entity, field: asked.field }
    : answerOf(form.payload, isShown ? [] : words, { planning, subject: entity });
  const isAbout = (leaf: Answer): boolean =>
    leaf.from === "record" || selectionsIn(leaf).some(isOfSubject);
  if (!leavesOf(answer).some(isAbout) || (!isShown && !isKnown(planning, entity))) return undefined;
  const score =
    (isShown ? 6 : partsOf(form.payload).length > 0 ? 5 : 3) +
    lookup.bonus +
    scoreOf(planning, entity, [...lookup.explains, ...(asked?.words ?? [])], unused);
  const behaviour = answer.from === "aggregate" ? "count" : "get";
  return {
    behaviour,
    action: { kind: "select", selection },
    answer,
    score,
    entity,
    unused,
    swap: swappable(lookup.ids),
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
    fields: [key],
    test: "is",
    source: { from: "records", selection, field: key },
  };
  const goesOn = ends.map((name): Condition => ({
    owner: entity,
    fields: [status],
    test: "isNot",
    source: { from: "case", name },
  }));
  return { entity, conditions: [isIt, ...goesOn] };
}

/** Answers with the last or the first of some records, as `getLatestReport` does. */
export function firstRecordCandidate(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): ReadCandidate | undefined {
  const { form, intent } = planning.method;
  const isLatest = intent.words.some((word) => recentWords.has(word) || word === "current");
  const criteria = criteriaOf(planning, entity, args, intent.words);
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
export function yesOrNoCandidates(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): ReadCandidate[] {
  const { intent } = planning.method;
  const nouns = lineageWords(entity, intent.words);
  const words = intent.words.filter((word) => !nouns.includes(word));
  const isFree = words.some((word) => /^(available|free|unique|unused)$/.test(word));
  const field = entity.fields.find(
    (each) =>
      each.path.length === 1 &&
      each.nameWords.join("") ===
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
    field && args.length === 1
      ? args.map((argument) => ({ ...argument, words: field.nameWords, isNamed: true }))
      : args;
  if (
    nouns.length === 0 &&
    !field &&
    !args.some((argument) => targetOf(planning, argument) === entity)
  )
    return [];

  return lookupsOf(planning, entity, named, { byAnyField: true }).flatMap(
    (lookup): ReadCandidate[] => {
      const [state] = namedStates(entity, words);
      const [other, ...unused] = lookup.rest;
      const target = other && (targetOf(planning, other) ?? namedEntity(planning, words));
      const relation =
        other && target
          ? relate(planning, entity, target, fromArgument(keyArgumentOf(other, target)), words)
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
        ...lookup.selection.conditions,
        ...(state ? [stateCondition(entity, state)] : []),
        ...(relation ? [relation.condition] : []),
      ];
      const aggregate = {
        selection: { ...lookup.selection, conditions },
        measure: isFree && !state ? "lacks" : "exists",
      } as const;
      const score = 4 + lookup.bonus + (state ? 1 : 0) + scoreOf(planning, entity, words, unused);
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
    },
  );
}

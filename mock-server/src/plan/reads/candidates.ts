// The ways to answer a read with a list or a record, and how any such way is scored.
import { pageNumberWords } from "../../language/aggregates.js";
import { recentWords } from "../../language/lists.js";
import { currentWords } from "../../language/ownership.js";
import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { entityAndParentWords, matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { isRead, type Method } from "../../model/methods/methods.js";
import { stagesOf } from "../../model/methods/progress.js";
import { RuleSet, type Chosen } from "../../model/rules.js";
import { canConvert } from "../../schema/compatibility.js";
import { caseNamesOf, isNumber, partsOf, type Field } from "../../schema/fields.js";
import { answerOf } from "../answers/answers.js";
import { bestNamedField } from "../answers/topics.js";
import { argumentsFor } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { swappableIds, type Lookup } from "../arguments/key-lookups.js";
import {
  explainingWords,
  isRecordOf,
  unexplainedWords,
  type Planning,
} from "../arguments/naming.js";
import type { Action } from "../operation/action.js";
import { leavesOf, selectionsIn, type Answer } from "../operation/answer.js";
import type { Condition, Selection, Source, Test } from "../operation/selection.js";

/** One way to answer a read. Its `rules` are the one that offered it and the evidence that counted. */
export interface ReadCandidate extends Chosen {
  readonly behaviour: string;
  readonly action: Action;
  readonly answer: Answer;
  readonly score: number;
  readonly entity?: Entity;
  readonly swap?: readonly [Argument, Argument];
  /** The arguments that it has no use for. */
  readonly unused: readonly Argument[];
}

/** The score with which each kind of candidate starts, before the evidence. */
export const baseScores = {
  /** A figure that uses every argument. */
  figure: 12,
  /** The latest or best of the records that the arguments select, ahead of taking them as its key. */
  firstOfMatches: 7,
  record: 6,
  /** Several things about a record that the result does not show. */
  partsAboutRecord: 5,
  list: 4,
  yesOrNo: 4,
  valueAboutRecord: 3,
  firstRecord: 3,
  figureIgnoringArguments: 1,
};

/** How much of a method's name and arguments a candidate accounts for. */
interface Fit {
  readonly entity: Entity;
  /** The words that it explains, besides the names of the entity and its parents. */
  readonly explains: readonly string[];
  readonly unused: readonly Argument[];
  readonly lookup?: Lookup;
}

const evidence = new RuleSet<[Fit, Method], number>("readEvidence", {
  // The name has the entity's noun, or its parents' too: `getOrderLines`.
  namesEntity: ({ entity }, { intent: { words } }) => {
    const noun = matchEntityName(entity, words)?.words ?? [];
    const others = words.filter((word) => !noun.includes(word));
    const matches = lineageOf(entity).map((each) =>
      matchEntityName(each, each === entity ? words : others),
    );
    return matches.reduce((sum, match) => sum + (match?.strength ?? 0), 0) / 2;
  },
  // Each word that it leaves unexplained counts against it.
  unexplainedWords: ({ entity, explains }, method) =>
    -0.5 *
    unexplainedWords(method, [...entityAndParentWords(entity, method.intent.words), ...explains])
      .length,
  // So does each argument that it ignores.
  unusedArguments: ({ unused }) => -unused.length,
  // Of equals, a table is likelier than a list inside another record.
  hasTable: ({ entity }) => (entity.storage.kind === "table" ? 0.2 : 0),
  // The surer the way in which the arguments find the record, the better.
  lookupFits: ({ lookup }) => lookup?.bonus ?? 0,
});

/** The part of a candidate that follows from its base score and the evidence. */
export function scored(
  { method }: Planning,
  base: number,
  fit: Fit,
): Pick<ReadCandidate, "score" | "rules" | "entity" | "unused"> {
  const { score, rules } = evidence.weigh(fit, method);
  return { score: base + score, rules, entity: fit.entity, unused: fit.unused };
}

/** Answers with some of an entity's records. */
export function listCandidate(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
  adjust = (selection: Selection): Selection => selection,
): ReadCandidate | undefined {
  const { payload } = planning.method.form;
  const hasPageNumber = partsOf(payload).some(
    ({ nameWords, schema }) => isNumber(schema) && pageNumberWords.isIn(nameWords),
  );
  const criteria = criteriaOf(planning, entity, args, explainingWords(planning), hasPageNumber);
  if (!criteria) return undefined;
  const list = adjust(criteria.selection);
  const { page, pageIndex, offset, after, before, search } = list.roles ?? {};
  const unpaged = search ? "search" : "list";
  const { explains, rest: unused } = criteria;
  return {
    behaviour: (page ?? pageIndex ?? offset ?? after ?? before) ? "page" : unpaged,
    action: { kind: "none" },
    answer: answerOf(payload, [], { planning, list }),
    ...scored(planning, baseScores.list, { entity, explains, unused }),
  };
}

/** Reasons not to look a record up. */
const vetoes = new RuleSet<[Planning, Lookup, isShown: boolean], boolean>("readVeto", {
  // If nothing lists or writes the records, a guessed title or key would always miss: `getTide: string -> Tide`.
  unknowableKey({ model }, { selection: { entity, conditions } }, isShown) {
    const { usages = [], declaration } = model.tables.get(rootOf(entity)) ?? {};
    const isKnown =
      !!declaration || usages.some(({ isListed, method }) => isListed || !isRead(method));
    return !isKnown && (!isShown || conditions.some(({ test }) => test === "identifies"));
  },
});

function dependsOnSubject({ conditions }: Selection): boolean {
  return conditions.some(
    ({ source }) =>
      source.from === "subject" ||
      (source.from === "records" && dependsOnSubject(source.selection)),
  );
}

/** The words of a method's name, without those that name an entity or its parents. */
export function wordsBeside(entity: Entity, { intent }: Method): string[] {
  const nouns = entityAndParentWords(entity, intent.words);
  return intent.words.filter((word) => !nouns.includes(word));
}

/** Answers with one record if the result shows it, and else with something about it: `getOrderStatus`. */
export function recordCandidate(
  planning: Planning,
  lookup: Lookup,
  isShown: boolean,
): ReadCandidate | undefined {
  if (vetoes.some(planning, lookup, isShown)) return undefined;
  const { payload } = planning.method.form;
  const { selection } = lookup;
  const { entity } = selection;
  const words = isShown ? [] : wordsBeside(entity, planning.method);
  const fitting = isShown ? [] : entity.fields.filter(({ schema }) => canConvert(schema, payload));
  const asked = bestNamedField(fitting, words);
  const answer: Answer = asked
    ? { from: "record", entity, field: asked.field }
    : answerOf(payload, words, { planning, subject: entity });
  const usesRecord = (leaf: Answer): boolean =>
    leaf.from === "record" || selectionsIn(leaf).some(dependsOnSubject);
  if (!leavesOf(answer).some(usesRecord)) return undefined;

  const { record, partsAboutRecord, valueAboutRecord } = baseScores;
  const about = partsOf(payload).length > 0 ? partsAboutRecord : valueAboutRecord;
  const explains = [...lookup.explains, ...(asked?.words ?? [])];
  const unused = lookup.rest.filter(({ holder }) => !isRecordOf(planning, entity, holder));
  return {
    behaviour: answer.from === "aggregate" ? "count" : "get",
    action: { kind: "select", selection },
    answer,
    swap: swappableIds(lookup.ids),
    ...scored(planning, isShown ? record : about, { entity, explains, unused, lookup }),
  };
}

/** The one record of a selection, unless its status says that its work is over. */
function whileUnderWay(selection: Selection): Selection {
  const { entity } = selection;
  const key = soleKey(entity);
  const status = entity.fields.find(({ schema, path }) => path.length === 1 && stagesOf(schema));
  if (!key || !status) return selection;
  const condition = (field: Field, test: Test, source: Source): Condition => ({
    owner: entity,
    fields: [field],
    test,
    source,
  });
  const notEnded = caseNamesOf(status.schema)
    .filter((name) => !stagesOf(status.schema)?.underWay.includes(name))
    .map((name) => condition(status, "isNot", { from: "case", name }));
  const isSelected = condition(key, "is", { from: "records", selection, field: key });
  return { entity, conditions: [isSelected, ...notEnded] };
}

/** Answers with the last or the first of some records, as `getLatestReport` does. */
export function firstRecordCandidate(
  planning: Planning,
  entity: Entity,
): ReadCandidate | undefined {
  const { form, intent } = planning.method;
  const isCurrent = currentWords.isIn(intent.words);
  const isLatest = isCurrent || recentWords.isIn(intent.words);
  const criteria = criteriaOf(planning, entity, argumentsFor(planning, entity), intent.words);
  if (!criteria || criteria.rest.length > 0) return undefined;
  const { conditions, order } = criteria.selection;
  if (!isLatest && !order && conditions.length === 0) return undefined;
  const first = { ...criteria.selection, order: order ?? { descending: isLatest }, limit: 1 };
  const mayBeOver = isCurrent && form.layers.some(({ kind }) => kind === "option");
  const base = order && conditions.length > 0 ? baseScores.firstOfMatches : baseScores.firstRecord;
  return {
    behaviour: "get",
    action: { kind: "select", selection: mayBeOver ? whileUnderWay(first) : first },
    answer: answerOf(form.payload, [], { planning, subject: entity }),
    ...scored(planning, base, { entity, explains: criteria.explains, unused: [] }),
  };
}

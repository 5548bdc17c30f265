import { isIdleWord } from "../../language/filters.js";
import { nounOfApi, nounOfRequest } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import { rootOf, type Entity } from "../../model/entities/entity.js";
import { matchEntityName, wholeNounStrength } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Method } from "../../model/methods/methods.js";
import type { Model } from "../../model/model.js";
import { memberOf } from "../../schema/collections.js";
import { partsOf, recordOf } from "../../schema/fields.js";
import { memoizeByWords } from "../../schema/memoize.js";

/** One method in the course of being planned. */
export interface Planning {
  readonly model: Model;
  readonly method: Method;
  /** Where a hint or a path says what the method does, the only words that may explain its arguments. */
  readonly declaredWords?: readonly string[];
}

/** The words that may explain a method's arguments. */
export function explainingWords({ method, declaredWords }: Planning): readonly string[] {
  return declaredWords ?? method.intent.words;
}

/** The stored entities that some words name most surely. */
export const bestNamedEntities = memoizeByWords((model: Model, words): readonly Entity[] => {
  const stored = model.entities.filter((entity) => rootOf(entity).storage.kind === "table");
  const best = Math.max(
    wholeNounStrength,
    ...stored.map((entity) => matchEntityName(entity, words)?.strength ?? 0),
  );
  return stored.filter((entity) => matchEntityName(entity, words)?.strength === best);
});

/** The words of a method's name that nothing has explained. */
export function unexplainedWords({ intent }: Method, explained: readonly string[]): string[] {
  return intent.words.filter((word) => !isIdleWord(word) && !explained.includes(word));
}

/** Whether a record type is an entity's, or a request that is named after it. */
export function isRecordOf(
  { model }: Planning,
  entity: Entity,
  record: Argument["holder"],
): boolean {
  if (!record) return false;
  const shown = model.links.shownBy(record);
  const noun = nounOfRequest(recordOf(record)?.name ?? "");
  return shown.length > 0
    ? shown.includes(entity)
    : entity.nouns.some((each) => isSameName(each, noun));
}

/** The one table that a method's API is about, if there is one. */
export function tableOfApi({ model, method }: Planning): Entity | undefined {
  return tableOfApiNamed(model, [method.endpoint.apiName]);
}

const tableOfApiNamed = memoizeByWords((model: Model, [apiName = ""]): Entity | undefined => {
  const tables = [...model.tables];
  const used = tables.filter(([, { usages }]) =>
    usages.some((each) => each.method.endpoint.apiName === apiName),
  );
  const isNamed = ([{ nouns }]: (typeof tables)[number]): boolean =>
    nouns.some((noun) =>
      noun.some((_, start) => isSameName(noun.slice(start), nounOfApi(apiName))),
    );
  return [used.filter(isNamed), tables.filter(isNamed), used].find(
    ({ length }) => length === 1,
  )?.[0]?.[0];
});

/** Whether a method answers with an entity's record, alone or beside something else. */
export function answersWith({ model, method }: Planning, entity: Entity): boolean {
  const { payload } = method.form;
  const schemas = [payload, ...partsOf(payload).map(({ schema }) => schema)];
  return schemas.some((schema) => model.links.shownBy(memberOf(schema) ?? schema).includes(entity));
}

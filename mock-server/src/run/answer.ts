import type { Schema } from "@aesop/sdk";
import { brokenRules, memoize, shapeOf } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { ascend, type FoundRecord } from "../data/records.js";
import { isPasswordName } from "../language/nouns.js";
import { wordsOf } from "../language/words.js";
import { soleKey } from "../model/entities/entity.js";
import { resultFormOf, type Answer, type Selection } from "../plan/operation.js";
import { collect, memberOf } from "../schema/collections.js";
import { convertScalar, project } from "../schema/convert.js";
import { itemOf, partsOf, recordOf } from "../schema/fields.js";
import { isOptional, kindOf, unwrap } from "../schema/ids.js";
import {
  absent,
  itemsOf,
  textOf,
  valueAt,
  valuesAt,
  withValueAt,
  type Typed,
} from "../schema/values.js";
import { aggregateValue, groupedValue } from "./aggregate.js";
import { pageValue } from "./page-figures.js";
import { replyTo } from "./reply.js";
import type { Run } from "./run.js";
import { readSource, select, selectOne, type Page } from "./select.js";
import { expiryAs, tokenFor } from "./tokens.js";

/** A part of a result that is being built. */
interface Place {
  readonly schema: Schema;
  readonly words: readonly string[];
  readonly owner: readonly string[];
  /** Decides its fake data. */
  readonly label: string;
  /** Whether it is, or is inside, a field that speaks of refreshing. */
  readonly isForRefresh?: boolean;
}

/** The pages that a call has found, since a list and its figures share one. */
const pagesOf = memoize<Run, Map<Selection, Promise<Page>>>(() => new Map());

function pageOf(run: Run, selection: Selection): Promise<Page> {
  const pages = pagesOf(run);
  return (
    pages.get(selection) ??
    (pages.set(selection, select(run, selection)).get(selection) as Promise<Page>)
  );
}

function fakeAt({ records }: Run, { schema, words, owner, label }: Place): Promise<unknown> {
  return records.withFakes((fakes) => fakes.value(schema, { words, owner }, label));
}

/** A value as the type of a place; fake if it cannot be. */
async function shown(run: Run, { value, schema }: Typed, place: Place): Promise<unknown> {
  if (value == null) return isOptional(place.schema) ? absent(place.schema) : fakeAt(run, place);
  const projected = await run.records.withFakes((fakes) =>
    project(value, schema ?? place.schema, place.schema, fakes.fill(place.label)),
  );
  return projected ?? fakeAt(run, place);
}

async function listAt(
  run: Run,
  found: readonly FoundRecord[],
  item: Answer,
  place: Place,
): Promise<unknown> {
  const shape = shapeOf(unwrap(place.schema));
  const schema = memberOf(place.schema) ?? place.schema;
  const isPlain = item.from === "record" && !item.field;
  const values = isPlain
    ? await run.records.withFakes((fakes) =>
        found.map(({ entity, entry }) => fakes.show(entity, entry, schema)),
      )
    : [];
  for (const subject of isPlain ? [] : found) {
    const label = `${subject.entity.name} ${subject.row} ${subject.index}`;
    values.push(await build({ ...run, subject }, item, { ...place, schema, label }));
  }
  if (shape.kind !== "map" && shape.kind !== "dictionary") return collect(place, values);

  const entries = found.map(({ entity, entry, row }, index): [unknown, unknown] => {
    const keys = [soleKey(entity), entity.title].map(
      (key) => key && convertScalar(valueAt(entry, key.path), key.schema, shape.key),
    );
    return [
      keys.find((key) => key != null) ?? convertScalar(row, z.string(), shape.key),
      values[index],
    ];
  });
  const keyed = entries.filter(([key]) => key !== undefined);
  return shape.kind === "map" ? new Map(keyed) : Object.fromEntries(keyed);
}

async function partsAt(
  run: Run,
  { base, parts }: Extract<Answer, { from: "parts" }>,
  place: Place,
  given?: unknown,
): Promise<unknown> {
  const fields = partsOf(place.schema);
  const isCovered = parts.length === fields.length;
  const empty = kindOf(place.schema) === "tuple" ? [] : {};
  let value =
    given ??
    (isCovered ? empty : await build(run, base, { ...place, schema: unwrap(place.schema) }));
  const owner = wordsOf(recordOf(place.schema)?.name ?? "");
  for (const [path, answer] of parts) {
    const field = fields.find((each) => each.path[0] === path[0]);
    if (!field) continue;
    const words = field.nameWords.length > 0 ? field.nameWords : place.words;
    const part = await build(run, answer, {
      schema: field.schema,
      words,
      owner,
      label: `${place.label}.${path.join()}`,
      isForRefresh: place.isForRefresh === true || field.nameWords.includes("refresh"),
    });
    value = withValueAt(value, path, part);
  }
  return value;
}

async function build(run: Run, answer: Answer, place: Place): Promise<unknown> {
  const { schema } = place;
  switch (answer.from) {
    case "fake":
      return fakeAt(
        run,
        answer.seed === undefined ? place : { ...place, words: [], owner: [], label: answer.seed },
      );
    case "record": {
      const record = run.subject && ascend(run.subject, answer.entity);
      if (!record || answer.field)
        return shown(
          run,
          { value: valueAt(record?.entry, answer.field?.path ?? []), schema: answer.field?.schema },
          place,
        );
      return run.records.withFakes((fakes) => fakes.show(record.entity, record.entry, schema));
    }
    case "list":
      return listAt(
        run,
        answer.selection ? (await pageOf(run, answer.selection)).items : (run.written ?? []),
        answer.item,
        place,
      );
    case "first":
      return build({ ...run, subject: await selectOne(run, answer.selection) }, answer.item, place);
    case "distinct": {
      const values = (await select(run, answer.selection)).items.flatMap(({ entry }) =>
        valuesAt(entry, answer.field.path),
      );
      return collect(place, [
        ...new Map(
          values.filter((value) => value != null).map((value) => [textOf(value), value]),
        ).values(),
      ]);
    }
    case "aggregate": {
      const figure = await aggregateValue(run, answer.aggregate, schema, place.words.join());
      return brokenRules(schema, figure).length === 0 ? figure : fakeAt(run, place);
    }
    case "groups":
      return groupedValue(run, answer, schema, place.words.join());
    case "page":
      return pageValue(
        run,
        answer.selection,
        await pageOf(run, answer.selection),
        answer.figure,
        schema,
      );
    case "source":
      return shown(run, await readSource(run, answer.source), place);
    case "parts":
      return partsAt(run, answer, place);
    case "each": {
      const { item } = answer;
      const inner = { ...place, schema: itemOf(schema) ?? schema };
      const items = itemsOf((await fakeAt(run, place)) ?? []);
      return collect(
        place,
        await Promise.all(
          items.map((each) =>
            item.from === "parts" ? partsAt(run, item, inner, each) : Promise.resolve(each),
          ),
        ),
      );
    }
    case "reply": {
      const { path, schema: from } = answer.argument;
      const reply = await run.records.withFakes((fakes) =>
        replyTo(valueAt(run.args, path), from, schema, fakes.fill(place.label)),
      );
      return reply ?? fakeAt(run, place);
    }
    case "written":
      return convertScalar(String(run.written?.length ?? 0), z.string(), schema);
    case "taskId":
      return shown(run, { value: run.task?.id, schema: run.task?.schema }, place);
    case "taskStatus":
      return run.task?.status;
    case "expiry":
      return expiryAs(schema) ?? fakeAt(run, place);
    default:
      return ofCaller(run, answer.from, place);
  }
}

async function ofCaller(
  run: Run,
  part: "token" | "login" | "signedIn",
  place: Place,
): Promise<unknown> {
  const caller = await run.caller();
  if (part === "signedIn") return !!caller;
  const purpose = place.isForRefresh ? "refresh" : "access";
  return (
    (part === "login" ? caller?.name : caller && tokenFor(caller, purpose)) ?? fakeAt(run, place)
  );
}

/** Builds what a success holds. Fake parts depend on the seed, the method and its arguments alone. */
export function buildAnswer(run: Run): Promise<unknown> {
  const { answer, method } = run.operation;
  const { label, endpoint } = method;
  const words = wordsOf(endpoint.name.replace(/^(get|fetch|load|try)+/i, ""));
  const given = method.args
    .filter(({ role, words: own }) => role !== "token" && !isPasswordName(own))
    .map(({ path }) => valueAt(run.args, path));
  return build(run, answer, {
    schema: resultFormOf(run.operation).payload,
    words,
    owner: [],
    label: `${label} ${textOf(given)}`,
  });
}

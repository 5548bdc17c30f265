import type { Schema } from "@aesop/sdk";
import { brokenRules, memoize, shapeOf } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { ancestorOf, type FoundRecord } from "../data/records.js";
import { noName } from "../fake/generator.js";
import { partContext, resultContext } from "../fake/name-context.js";
import type { NameContext } from "../fake/scope.js";
import { soleKey } from "../model/entities/entity.js";
import { seedArguments } from "../model/methods/first-answers.js";
import type { Answer } from "../plan/operation/answer.js";
import { resultFormOf } from "../plan/operation/operation.js";
import type { Selection } from "../plan/operation/selection.js";
import { collect, memberOf } from "../schema/collections.js";
import { convertScalar, project } from "../schema/convert.js";
import { itemOf, partsOf } from "../schema/fields.js";
import { isOptional, kindOf, unwrap } from "../schema/ids.js";
import { replyTo } from "../schema/replies.js";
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
import type { Run } from "./run.js";
import { readSource, select, selectOne, type Page } from "./select.js";
import { expiryAs, tokenFor } from "./tokens.js";

/** A part of a result that is being built. */
interface AnswerPart {
  readonly schema: Schema;
  /** What it is called, for fake data to go by. */
  readonly name: NameContext;
  /** Decides its fake data. */
  readonly label: string;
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

function fakeAt({ records }: Run, { schema, name, label }: AnswerPart): Promise<unknown> {
  return records.withFakes((fakes) => fakes.value(schema, name, label));
}

/** A value as the type of a part of the answer; fake if it cannot be. */
async function shown(run: Run, { value, schema }: Typed, target: AnswerPart): Promise<unknown> {
  if (value == null) return isOptional(target.schema) ? absent(target.schema) : fakeAt(run, target);
  const projected = await run.records.withFakes((fakes) =>
    project(value, schema ?? target.schema, target.schema, fakes.fill(target.label)),
  );
  return projected ?? fakeAt(run, target);
}

async function listAt(
  run: Run,
  found: readonly FoundRecord[],
  item: Answer,
  target: AnswerPart,
): Promise<unknown> {
  const shape = shapeOf(unwrap(target.schema));
  const schema = memberOf(target.schema) ?? target.schema;
  const isPlain = item.from === "record" && !item.field;
  const values = isPlain
    ? await run.records.withFakes((fakes) =>
        found.map(({ entity, entry }) => fakes.show(entity, entry, schema)),
      )
    : [];
  for (const subject of isPlain ? [] : found) {
    const label = `${subject.entity.name} ${subject.row} ${subject.index}`;
    values.push(await build({ ...run, subject }, item, { ...target, schema, label }));
  }
  if (shape.kind !== "map" && shape.kind !== "dictionary") return collect(target, values);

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
  target: AnswerPart,
  given?: unknown,
): Promise<unknown> {
  const fields = partsOf(target.schema);
  const isCovered = parts.length === fields.length;
  const empty = kindOf(target.schema) === "tuple" ? [] : {};
  let value =
    given ??
    (isCovered ? empty : await build(run, base, { ...target, schema: unwrap(target.schema) }));

  for (const [path, answer] of parts) {
    const field = fields.find((each) => each.path[0] === path[0]);
    if (!field) continue;

    const part = await build(run, answer, {
      schema: field.schema,
      name: partContext(field, target.schema, target.name),
      label: `${target.label}.${path.join()}`,
    });
    value = withValueAt(value, path, part);
  }
  return value;
}

async function build(run: Run, answer: Answer, target: AnswerPart): Promise<unknown> {
  const { schema } = target;
  switch (answer.from) {
    case "fake":
      return fakeAt(
        run,
        answer.seed === undefined ? target : { ...target, name: noName, label: answer.seed },
      );
    case "record": {
      const record = run.subject && ancestorOf(run.subject, answer.entity);
      if (!record || answer.field)
        return shown(
          run,
          { value: valueAt(record?.entry, answer.field?.path ?? []), schema: answer.field?.schema },
          target,
        );
      return run.records.withFakes((fakes) => fakes.show(record.entity, record.entry, schema));
    }
    case "list":
      return listAt(
        run,
        answer.selection ? (await pageOf(run, answer.selection)).items : (run.written ?? []),
        answer.item,
        target,
      );
    case "first":
      return build(
        { ...run, subject: await selectOne(run, answer.selection) },
        answer.item,
        target,
      );
    case "distinct": {
      const values = (await select(run, answer.selection)).items.flatMap(({ entry }) =>
        valuesAt(entry, answer.field.path),
      );
      return collect(target, [
        ...new Map(
          values.filter((value) => value != null).map((value) => [textOf(value), value]),
        ).values(),
      ]);
    }
    case "aggregate": {
      const figure = await aggregateValue(run, answer.aggregate, schema, target.name.words.join());
      return brokenRules(schema, figure).length === 0 ? figure : fakeAt(run, target);
    }
    case "groups":
      return groupedValue(run, answer, schema, target.name.words.join());
    case "page":
      return pageValue(
        run,
        answer.selection,
        await pageOf(run, answer.selection),
        answer.figure,
        schema,
      );
    case "source":
      return shown(run, await readSource(run, answer.source), target);
    case "parts":
      return partsAt(run, answer, target);
    case "each": {
      const { item } = answer;
      const inner = { ...target, schema: itemOf(schema) ?? schema };
      const items = itemsOf((await fakeAt(run, target)) ?? []);
      return collect(
        target,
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
        replyTo(valueAt(run.args, path), from, schema, fakes.fill(target.label)),
      );
      return reply ?? fakeAt(run, target);
    }
    case "written":
      return convertScalar(String(run.written?.length ?? 0), z.string(), schema);
    case "taskId":
      return shown(run, { value: run.task?.id, schema: run.task?.schema }, target);
    case "taskStatus":
      return run.task?.status;
    case "expiry":
      return expiryAs(schema) ?? fakeAt(run, target);
    case "signedIn":
      return !!(await run.caller());
    case "login":
      return (await run.caller())?.name ?? fakeAt(run, target);
    case "token": {
      const caller = await run.caller();
      return caller
        ? tokenFor(caller, answer.isForRefresh ? "refresh" : "access")
        : fakeAt(run, target);
    }
  }
}

/** Builds what a success holds. Fake parts depend on the seed, the method and its arguments alone. */
export function buildAnswer(run: Run): Promise<unknown> {
  const { answer, method } = run.operation;
  const { label, endpoint } = method;
  const given = seedArguments(method).map(({ path }) => valueAt(run.args, path));
  return build(run, answer, {
    schema: resultFormOf(run.operation).payload,
    name: resultContext(endpoint.name),
    label: `${label} ${textOf(given)}`,
  });
}

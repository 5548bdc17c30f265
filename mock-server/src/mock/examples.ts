import { brokenRules, fieldsOf, inputOf, isObject } from "@aesop/sdk/internal";
import { ancestorOf, type FoundRecord, type Records } from "../data/records.js";
import { noName } from "../fake/generator.js";
import { rootOf, soleKey } from "../model/entities/entity.js";
import type { Argument } from "../model/methods/arguments.js";
import { entityOf, type Assignment } from "../plan/operation/action.js";
import { selectionsIn } from "../plan/operation/answer.js";
import type { Operation } from "../plan/operation/operation.js";
import type { Selection } from "../plan/operation/selection.js";
import { select } from "../run/select.js";
import { collect } from "../schema/collections.js";
import { project } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import {
  caseNamesOf,
  isInteger,
  isString,
  itemOf,
  recordOf,
  type FieldRef,
} from "../schema/fields.js";
import { isOptional } from "../schema/ids.js";
import { valueAt, valuesAt, withValueAt } from "../schema/values.js";

const firstPage = { offset: 0, page: 1, pageIndex: 0, limit: 10 };

/** Changes fake arguments so that they name stored records. */
class ExampleBuilder {
  constructor(
    public args: unknown[],
    readonly records: Records,
    readonly operation: Operation,
  ) {}

  /** Sets an argument, unless something around it is absent. A list gets the one value. */
  set(argument: Argument, value: unknown): void {
    const { each } = this.operation;
    const isItem = each?.path.every((step, index) => argument.path[index] === step);
    const path =
      each && isItem ? [...each.path, 0, ...argument.path.slice(each.path.length)] : argument.path;
    const holder = valueAt(this.args, path.slice(0, -1));
    const isInList = Array.isArray(holder) && typeof path.at(-1) === "string";
    if (holder != null && !isInList && value !== undefined)
      this.args = withValueAt(
        this.args,
        path,
        itemOf(argument.schema) ? collect(argument, [value]) : value,
      );
  }

  async point(
    argument: Argument,
    record: FoundRecord | undefined,
    ref: FieldRef | undefined,
  ): Promise<void> {
    const [value] = record && ref ? valuesAt(record.entry, ref.path) : [];
    if (!ref || value == null) return;
    this.set(
      argument,
      await this.records.withFakes((fakes) =>
        project(value, ref.schema, itemOf(argument.schema) ?? argument.schema, fakes.fill()),
      ),
    );
  }

  /** Makes a selection find its first record, or its last. */
  async at(selection: Selection, isLast = false): Promise<void> {
    const { records, operation, args } = this;
    // Only a selection knows which value's lists are meant.
    const run = {
      records,
      operation,
      args,
      caller: () => Promise.resolve(undefined),
      isShown: () => true,
    };
    const { entity, valueKeys } = selection;
    const all =
      rootOf(entity).storage.kind === "value"
        ? (await select(run, { entity, valueKeys, conditions: [] })).items
        : await records.all(entity);
    const canBeFound = (each: FoundRecord): boolean =>
      selection.conditions.every(
        ({ owner, fields: [ref], source, isStrict }) =>
          !isStrict ||
          !ref ||
          source.from !== "argument" ||
          valuesAt(ancestorOf(each, owner).entry, ref.path).some((value) => value != null),
      );
    const record =
      (isLast ? all.findLast(canBeFound) : all.find(canBeFound)) ?? all.at(isLast ? -1 : 0);
    for (const { owner, fields, source, test } of selection.conditions) {
      if (source.from === "records") await this.at(source.selection);
      const isExact = ["is", "identifies", "spells", "onDay", "has"].includes(test);
      if (source.from === "argument" && isExact)
        await this.point(source.argument, record && ancestorOf(record, owner), fields[0]);
    }
    for (const [role, argument] of Object.entries<Argument | undefined>(selection.roles ?? {})) {
      if (!argument) continue;
      const start = firstPage[role as keyof typeof firstPage] as number | undefined;
      if (start !== undefined && isInteger(argument.schema))
        this.set(argument, asNumber(argument.schema, exact(start)));
      if (
        ["search", "after", "before"].includes(role) &&
        (isOptional(argument.schema) || role === "search")
      )
        this.set(argument, isOptional(argument.schema) ? null : "a");
    }
  }

  /** Makes the references that a write is given point at records, and its text name a case. */
  async link(assignments: readonly Assignment[]): Promise<void> {
    const entity = entityOf(this.operation.action);
    for (const { field, source } of assignments) {
      const link = entity && this.records.model.links.at(entity, field);
      if (source.from !== "argument") continue;
      const [firstCase] = caseNamesOf(field.schema);
      if (
        firstCase !== undefined &&
        isString(source.argument.schema) &&
        caseNamesOf(source.argument.schema).length === 0
      )
        this.set(source.argument, firstCase);
      if (!link) continue;
      const [target] = await this.records.all(link.target);
      const isRecord = recordOf(itemOf(source.argument.schema) ?? source.argument.schema);
      await this.point(
        source.argument,
        target,
        isRecord ? { path: [], schema: link.target.schema } : soleKey(link.target),
      );
    }
  }
}

/** A route's arguments with only the query and headers that it needs, since a fake filter would find nothing. */
function withoutSpareFields(
  { action, method: { endpoint } }: Operation,
  args: unknown[],
): unknown[] {
  const conditions =
    "selection" in action && action.kind !== "select" ? action.selection.conditions : [];
  const picking = conditions.map(
    ({ source }) => source.from === "argument" && source.argument.path[2],
  );
  const schemas = endpoint.http ? inputOf(endpoint) : {};
  return (["query", "headers"] as const).reduce((all, part) => {
    const given = valueAt(all, [0, part]);
    const isNeeded = ([name]: [string, unknown]): boolean =>
      fieldsOf(schemas[part])[name]?._zod.optin === undefined || picking.includes(name);
    return schemas[part] && isObject(given)
      ? withValueAt(all, [0, part], Object.fromEntries(Object.entries(given).filter(isNeeded)))
      : all;
  }, args);
}

/** Arguments for an operation that the stored data accepts. A delete takes the last record, and all else the first. */
export async function exampleArguments(records: Records, operation: Operation): Promise<unknown[]> {
  const { action, answer, each, parents = [], method } = operation;
  const fakeArguments = method.endpoint.args.map((schema, index) =>
    records.seeds.unlinkedFake(schema, noName, method.label, index),
  );
  const example = new ExampleBuilder(fakeArguments, records, operation);
  const list = each && valueAt(fakeArguments, each.path);
  if (each && Array.isArray(list))
    example.args = withValueAt(example.args, each.path, list.slice(0, 1));

  const listed = selectionsIn(answer);
  const parent =
    action.kind === "insert"
      ? (action.parent ?? action.original)
      : action.kind === "password"
        ? action.user
        : undefined;
  for (const selection of [
    ...parents,
    ...(action.kind === "none" ? listed : []),
    ...(parent ? [parent] : []),
  ])
    await example.at(selection);
  if (action.kind === "insert" || action.kind === "update") await example.link(action.assignments);
  if ("selection" in action) await example.at(action.selection, action.kind === "remove");
  if ("task" in action && action.id && action.task.entity) {
    await example.point(
      action.id,
      (await records.all(action.task.entity))[0],
      soleKey(action.task.entity),
    );
  }
  const isValid = method.endpoint.args.every(
    (schema, index) => brokenRules(schema, example.args[index]).length === 0,
  );
  return withoutSpareFields(operation, isValid ? example.args : fakeArguments);
}

// An operation as JSON. It names an entity, and gives the path of a field or an argument:
//   { "field": ["Points"], "mode": "set", "source": { "from": "argument", "argument": [0, "Points"] } }
import { decodeStored, encodeStored, isObject, memoize } from "@aesop/sdk/internal";
import { rootOf, type Entity } from "../model/entities/entity.js";
import type { Argument } from "../model/methods/arguments.js";
import { dataArguments, type Method } from "../model/methods/methods.js";
import { resultForm } from "../model/methods/result-form.js";
import type { Model } from "../model/model.js";
import { itemOf, type FieldRef, type Path } from "../schema/fields.js";
import { isEqual } from "../schema/values.js";
import { readArgument, readField, writeArgument, type ArgumentJson } from "./json-paths.js";
import type { Assignment, Task } from "./operation/action.js";
import type { Operation } from "./operation/operation.js";
import { constant, type Condition } from "./operation/selection.js";

/** The plan of one endpoint. Only a user's own function in `hint.remember` is no JSON. */
export type PlanJson = Readonly<Record<string, unknown>>;

/** What a key of an operation holds, where that is more than plain data. */
type Reference = "entity" | "field" | "itemField" | "argument" | "selection" | "task" | "data";

const references: Readonly<Record<string, Reference | undefined>> = {
  entity: "entity",
  owner: "entity",
  field: "field",
  searchIn: "field",
  by: "field",
  stamp: "field",
  quantity: "field",
  list: "field",
  factors: "field",
  addressFields: "field",
  nameFields: "field",
  displayFields: "field",
  // A condition on a list is about its items.
  fields: "itemField",
  argument: "argument",
  each: "argument",
  swap: "argument",
  valueKeys: "argument",
  roles: "argument",
  keys: "argument",
  index: "argument",
  id: "argument",
  name: "argument",
  password: "argument",
  old: "argument",
  tokens: "argument",
  proofs: "argument",
  among: "argument",
  selection: "selection",
  task: "task",
  // These have the user's own names for keys.
  origins: "data",
  headers: "data",
  shows: "data",
  stages: "data",
};

/** What the references inside a part of an operation are relative to. */
interface Scope {
  readonly model: Model;
  readonly method: Method;
  /** The entity whose fields are meant. */
  readonly entity?: Entity;
  /** The entity of the record that the answer is about. */
  readonly subject?: Entity;
  /** The field that a constant is a value of. */
  readonly field?: FieldRef;
  /** The path of the list for each of whose items the action is done. */
  readonly each?: Path;
  /** The selections that have been read, by their text. Equal ones become one, which a call runs once. */
  readonly selections?: Map<string, unknown>;
}

const isPath = (value: unknown): value is Path =>
  Array.isArray(value) && value.length > 0 && !value.some((step) => typeof step === "object");

/** A getter's value and its lists get `value` before their names, since the getter `Board.notices` may be named like a table's list. */
function nameInPlan(entity: Entity): string {
  return rootOf(entity).storage.kind === "value" ? `value ${entity.name}` : entity.name;
}

function mapValues(value: object, change: (part: unknown, key: string) => unknown): PlanJson {
  const entries = Object.entries(value).map(
    ([key, part]) => [key, part === undefined ? part : change(part, key)] as const,
  );
  return Object.fromEntries(entries.filter(([, part]) => part !== undefined));
}

/** Changes one reference, or each in a list or a table of them. */
function mapReferences<T>(value: unknown, change: (reference: T) => unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isPath(value) || "path" in value) return change(value as T);
  const each = (part: unknown): unknown => mapReferences(part, change);
  return Array.isArray(value) ? value.map(each) : mapValues(value, each);
}

/** A constant that JSON has no form for, such as a `Date`, is written as a store would keep it. */
function writeConstant(value: unknown, { field }: Scope): PlanJson {
  const isPlain =
    value == null ||
    ["string", "boolean"].includes(typeof value) ||
    Number.isFinite(value) ||
    isEqual(value, []);
  if (isPlain || !field) return { from: "constant", value };
  return { from: "constant", stored: encodeStored(field.schema, value) };
}

function write(value: unknown, outer: Scope): unknown {
  if (Array.isArray(value)) return value.map((item) => write(item, outer));
  if (!isObject(value)) return value;
  if (value.from === "constant") return writeConstant(value.value, outer);
  const { field, fields } = value as Partial<Assignment & Condition>;
  const scope = { ...outer, field: field ?? fields?.[0] };
  return mapValues(value, (part, key) => {
    switch (references[key]) {
      case "entity":
        return nameInPlan(part as Entity);
      case "field":
      case "itemField":
        return mapReferences(part, ({ path }: FieldRef) => path);
      case "argument":
        return mapReferences(part, (each: Argument) =>
          writeArgument(scope.method, each, key === "each" ? undefined : scope.each),
        );
      case "task":
        return write({ ...(part as Task), status: undefined, id: undefined }, scope);
      case "data":
        return part;
      default:
        return write(part, scope);
    }
  });
}

/** Writes an operation as JSON. */
export function writePlan(model: Model, { method, ...operation }: Operation): PlanJson {
  return write(operation, { model, method, each: operation.each?.path }) as PlanJson;
}

const entitiesByName = memoize(
  ({ entities }: Model) => new Map(entities.map((entity) => [nameInPlan(entity), entity])),
);

function entityNamed(model: Model, name: unknown): Entity | undefined {
  if (typeof name !== "string") return undefined;
  const entity = entitiesByName(model).get(name);
  if (!entity)
    throw new TypeError(`A plan names the entity ${name}, which the contract does not have.`);
  return entity;
}

/** The entity that a part of a plan names, by itself or in what it selects. */
function entityIn(model: Model, json: unknown): Entity | undefined {
  if (!isObject(json)) return undefined;
  return (
    entityNamed(model, json.owner ?? json.entity) ??
    entityIn(model, json.selection ?? json.aggregate ?? json.task)
  );
}

/** A task's types are those of the method that polls it. */
function readTask(json: PlanJson, scope: Scope): unknown {
  const poll = scope.model.methods.find(({ label }) => label === json.name);
  if (!poll)
    throw new TypeError(
      `A plan names the method ${String(json.name)}, which the contract does not have.`,
    );
  const status = resultForm(poll.endpoint.result, true).payload;
  return { ...(read(json, scope) as PlanJson), status, id: dataArguments(poll)[0]?.schema };
}

function read(json: unknown, outer: Scope): unknown {
  if (Array.isArray(json)) return json.map((item) => read(item, outer));
  if (!isObject(json)) return json;
  if (json.from === "constant") {
    const { stored, value } = json;
    return constant(
      typeof stored === "string" && outer.field ? decodeStored(outer.field.schema, stored) : value,
    );
  }
  const { model, method } = outer;
  const entity = (json.from === "subject" ? outer.subject : entityIn(model, json)) ?? outer.entity;
  const fieldAt = (path: Path): FieldRef => readField(entity as Entity, path);
  const [path] = [json.field, ...[json.fields].flat()].filter(isPath);
  const scope = { ...outer, entity, field: path && fieldAt(path) };
  return mapValues(json, (part, key) => {
    switch (references[key]) {
      case "entity":
        return entityNamed(model, part);
      case "field":
        return mapReferences(part, fieldAt);
      case "itemField":
        return mapReferences(part, (each: Path) => itemFieldOf(fieldAt(each)));
      case "argument":
        return mapReferences(part, (each: ArgumentJson) =>
          readArgument(method, each, key === "each" ? undefined : scope.each),
        );
      case "task":
        return readTask(part as PlanJson, scope);
      case "selection":
        return readSelection(part, scope);
      case "data":
        return part;
      default:
        // Each item of a list is the subject of its own answer.
        return read(part, key === "item" && json.selection ? { ...scope, subject: entity } : scope);
    }
  });
}

function readSelection(json: unknown, scope: Scope): unknown {
  const text = JSON.stringify([json, scope.subject?.name]);
  const selection = scope.selections?.get(text) ?? read(json, scope);
  scope.selections?.set(text, selection);
  return selection;
}

function itemFieldOf(field: FieldRef): FieldRef {
  const item = itemOf(field.schema);
  return item ? { path: field.path, schema: item } : field;
}

/** The operation that a plan stands for. Throws if the plan names what the contract does not have. */
export function readPlan(model: Model, method: Method, json: PlanJson): Operation {
  const subject = entityIn(model, json.action) ?? model.users?.entity;
  const each =
    json.each === undefined ? undefined : readArgument(method, json.each as ArgumentJson).path;
  const operation = read(json, {
    model,
    method,
    entity: subject,
    subject,
    each,
    selections: new Map(),
  });
  return { ...(operation as Omit<Operation, "method">), method };
}

import type { Schema } from "@aesop/sdk";
import { rootOf, type Entity } from "../model/entities/entity.js";
import { dataArguments, hasVerb, isRead, mayRead } from "../model/methods/methods.js";
import type { Model } from "../model/model.js";
import { targetOf } from "../plan/arguments/binding.js";
import { answersWith, bestNamedEntities, tableOfApi } from "../plan/arguments/naming.js";
import type { RecordHint } from "../plan/declared/hint-fields.js";
import { hintedOperation, type HintData } from "../plan/declared/hints.js";
import { entityOf, type Action } from "../plan/operation/action.js";
import { selectionsIn } from "../plan/operation/answer.js";
import type { Operation } from "../plan/operation/operation.js";
import { isDistinctive, isSameType, recordIdentity } from "../schema/compatibility.js";
import { buildNamedCase } from "../schema/convert.js";
import { caseNamesOf, isBoolean, itemOf, nameOf, partsOf } from "../schema/fields.js";
import { kindOf } from "../schema/ids.js";

/** The names under which a contract's module exports its types and APIs. */
export class ExportNames {
  readonly #entries: [string, unknown][];
  /** Those that have been asked for. */
  readonly used = new Set<string>();

  constructor(exports: Record<string, unknown>) {
    this.#entries = Object.entries(exports);
  }

  #find(isIt: (value: object) => boolean): string | undefined {
    const [name] =
      this.#entries.find(
        ([, value]) => typeof value === "object" && value !== null && isIt(value),
      ) ?? [];
    if (name !== undefined) this.used.add(name);
    return name;
  }

  ofType(schema: Schema): string | undefined {
    return this.#find(
      (value) =>
        "_zod" in value &&
        (value === schema ||
          (kindOf(schema) === "record" &&
            "shape" in value &&
            recordIdentity(value as unknown as Schema) === recordIdentity(schema))),
    );
  }

  /** An expression for an API: its own name, or else its place among `apis`. */
  ofApi(apiName: string): string {
    const isIt = (value: unknown): boolean =>
      typeof value === "object" &&
      value !== null &&
      "procedures" in value &&
      "name" in value &&
      value.name === apiName;
    const [list, apis] = this.#entries.find(
      ([, value]) => Array.isArray(value) && value.some(isIt),
    ) ?? ["apis", []];
    return (
      this.#find(isIt) ?? `${this.used.add(list) && list}[${(apis as unknown[]).findIndex(isIt)}]!`
    );
  }
}

/** A name as the key of an object in source code. */
export function keyText(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) && name !== "__proto__"
    ? name
    : `[${JSON.stringify(name)}]`;
}

const memberText = (name: string): string => (keyText(name) === name ? `.${name}` : keyText(name));

/** The fixed values that an action sets, or else an example of one that the entity could be given. */
function settingsOf(entity: Entity, action?: Action): Record<string, unknown> {
  const assignments = action && "assignments" in action ? action.assignments : [];
  const fixed = assignments.flatMap(({ field, mode, source }): [string, unknown][] => {
    const isPlain = mode === "set" && field.path.length === 1;
    if (isPlain && source.from === "case")
      return [[nameOf(field), caseValue(field.schema, source.name)]];
    return isPlain && source.from === "constant" ? [[nameOf(field), source.value]] : [];
  });
  const state = partsOf(entity.schema).find(
    ({ schema }) => isBoolean(schema) || caseNamesOf(schema).length > 0,
  );
  const example =
    state &&
    (isBoolean(state.schema) || caseValue(state.schema, caseNamesOf(state.schema).at(-1) ?? ""));
  const examples = assignments.length === 0 && state ? [[nameOf(state), example] as const] : [];
  return Object.fromEntries([...fixed, ...examples].filter(([, value]) => value !== undefined));
}

/** A case as a value, if it has no fields to make up. */
function caseValue(schema: Schema, name: string): unknown {
  let hasFields = false;
  const value = buildNamedCase(schema, name, () => (hasFields = true));
  return hasFields ? undefined : value;
}

const kindOfAction: Partial<Record<Action["kind"], RecordHint["kind"]>> = {
  insert: "create",
  update: "update",
  remove: "remove",
  select: "get",
};

/** The hints that might suit a method, the likeliest first. */
function guessesFor(model: Model, operation: Operation): HintData[] {
  const { method, nearest } = operation;
  const planning = { model, method };
  const action = nearest ?? operation.action;
  const pointedAt = method.args.flatMap((argument) => targetOf(planning, argument) ?? []);
  const answered = [...model.tables.keys()].filter((table) => answersWith(planning, table));
  const entities = [
    entityOf(action),
    selectionsIn(operation.answer)[0]?.entity,
    ...bestNamedEntities(model, method.intent.words),
    ...pointedAt,
    ...answered,
    tableOfApi(planning),
  ];
  const usual =
    isRead(method) || (mayRead(method) && method.args.length === 0) || itemOf(method.form.payload)
      ? (["list", "get", "count"] as const)
      : hasVerb(method, "delete", "clear") && method.intent.verbWord !== "reset"
        ? (["remove"] as const)
        : hasVerb(method, "create", "add")
          ? (["create"] as const)
          : (["update", "get"] as const);
  const kinds = [kindOfAction[action.kind] ?? [], usual].flat();

  const getters = model.entities.filter(
    ({ storage }) =>
      storage.kind === "value" &&
      storage.getter !== method &&
      isSameType(storage.getter.form.payload, method.form.payload) &&
      isDistinctive(method.form.payload),
  );
  const remembered = isRead(method)
    ? []
    : getters.map(({ name }): HintData => ({ kind: "remember", getter: name }));
  const ofRecords = entities
    .filter((entity) => entity !== undefined && rootOf(entity).storage.kind === "table")
    .flatMap((entity) =>
      kinds.flatMap((kind): HintData[] => {
        const { storage, schema: stored } = entity as Entity;
        const schema = storage.kind === "table" ? storage.shownAs : stored;
        const visible = Object.entries(
          settingsOf(entity as Entity, entityOf(action) === entity ? action : undefined),
        ).filter(([name]) => partsOf(schema).some((part) => nameOf(part) === name));
        const base = {
          kind,
          schema,
          ...(kind === "update" && visible.length > 0 && { set: Object.fromEntries(visible) }),
        };
        const key = nameOf((entity as Entity).key[0] ?? { path: [] });
        const args = dataArguments(method).map((_, index) =>
          index === 0 && kind !== "create" && kind !== "list" ? key : null,
        );
        // A second argument more likely picks a part to take out, so the record must not go.
        return kind === "remove" && args.length > 1 ? [base] : [base, { ...base, args }];
      }),
    );
  return [...remembered, ...ofRecords];
}

function holds(model: Model, { method }: Operation, hint: HintData): boolean {
  try {
    hintedOperation(model, method, hint);
    return true;
  } catch {
    return false;
  }
}

/** A hint for a method, as source code. It is one that the mock accepts, and a guess at what is meant. */
export function suggestHint(
  model: Model,
  operation: Operation,
  names: ExportNames,
): string | undefined {
  const hint = guessesFor(model, operation).find((each) => holds(model, operation, each));
  if (hint?.kind === "remember") {
    const getter = model.methods.find(({ label }) => label === hint.getter)?.endpoint;
    return (
      getter && `hint.remember(${names.ofApi(getter.apiName)}.procedures${memberText(getter.name)})`
    );
  }
  const type = hint && "schema" in hint ? names.ofType(hint.schema) : undefined;
  if (!hint || !("schema" in hint) || type === undefined) return undefined;
  const set =
    hint.set &&
    `set: { ${Object.entries(hint.set)
      .map(([name, value]) => `${keyText(name)}: ${JSON.stringify(value)}`)
      .join(", ")} }`;
  const options = [
    hint.args && `args: [${hint.args.map((name) => JSON.stringify(name)).join(", ")}]`,
    set,
  ].filter(Boolean);
  return `hint.${hint.kind}(${type}${options.length > 0 ? `, { ${options.join(", ")} }` : ""})`;
}

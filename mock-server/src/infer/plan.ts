import type { Api, Endpoint, Placement, Schema } from "@aesop/sdk";
import { fakeReply } from "../behaviour/fake-reply.js";
import type { Behaviour } from "../behaviour/override.js";
import { resultForm } from "../behaviour/result-form.js";
import type { CollectionDefinition, Table } from "../store/table.js";
import { findEntities } from "./entities.js";
import { isSameType, recordOf } from "./fields.js";
import type { Entity, Inference, Method } from "./inference.js";
import { intentOf, isNamed, nounOfApi, nounOfType, type Verb } from "./intent.js";
import { listForm } from "./pages.js";
import { inferCount, inferRead, singleRecord } from "./reads.js";
import { checkingParents, intentOfRoute, withParamNames } from "./routes.js";
import { slotsOf, withoutPlainToken, type Slot } from "./slots.js";
import { inferValues } from "./values.js";
import { inferCreate, inferDelete, inferToggle, inferUpdate } from "./writes.js";

/** The collections of a contract, and what each endpoint does. */
export interface Plan {
  readonly tables: readonly Table[];
  inferenceFor(endpoint: Endpoint & Placement): Inference;
}

type Infer = (
  method: Method,
  entity: Entity,
  slots: readonly Slot[],
  field?: readonly string[],
) => Inference | undefined;

const byVerb: Record<Verb, Infer> = {
  read: inferRead,
  search: inferRead,
  count: inferCount,
  create: inferCreate,
  update: inferUpdate,
  save: inferUpdate,
  toggle: inferToggle,
  delete: inferDelete,
};

/** Stable fake data, which is a success wherever the type could also be a failure. */
function faking({ endpoint, form }: Method): Inference {
  const isPlain = form.payload === endpoint.result;
  const fakeValue: Behaviour = (_args, call) =>
    isPlain ? call.fake(endpoint.result) : form.succeed(call.fake(form.payload));
  return { behaviour: "fake", bind: () => fakeReply(endpoint) ?? fakeValue };
}

function mentions({ endpoint, form }: Method, { isView }: Entity): boolean {
  const result = listForm(form.payload)?.item ?? singleRecord(form.payload);
  return [result, ...slotsOf(endpoint.args, isView).map(({ schema }) => schema)].some(isView);
}

/** The entities that a method may act on, each with the words left over that may name a field. */
function targetsOf(
  method: Method,
  siblings: readonly Method[],
  entities: readonly Entity[],
): [Entity, string[]?][] {
  const { subject, verb } = method.intent;
  const named = (words: readonly string[]): Entity[] => {
    const found = entities.filter(({ nouns }) => nouns.some((noun) => isNamed(noun, words)));
    // Among namesakes, the one that this method or else its API deals with.
    const narrowings = [[method], siblings].map((scope) =>
      found.filter((entity) => scope.some((each) => mentions(each, entity))),
    );
    return [found, ...narrowings].find(({ length }) => length === 1) ?? [];
  };
  const ofApi = (): Entity[] => {
    const used = entities.filter((entity) => siblings.some((sibling) => mentions(sibling, entity)));
    const own = entities.filter((entity) => mentions(method, entity));
    return (
      [own, named(nounOfApi(method.endpoint.apiName)), used].find(({ length }) => length === 1) ??
      []
    );
  };

  const whole = (subject.length === 0 ? ofApi() : named(subject)).map((entity): [Entity] => [
    entity,
  ]);
  if (verb !== "update" && verb !== "toggle") return whole;
  // `setTodoTitle`, or just `setTitle` in an API about todos.
  const parts = subject.flatMap((_, split) =>
    (split === 0 ? ofApi() : named(subject.slice(0, split))).map((entity): [Entity, string[]] => [
      entity,
      subject.slice(split),
    ]),
  );
  return [...whole, ...parts];
}

function inferMethod(
  method: Method,
  siblings: readonly Method[],
  entities: readonly Entity[],
): Inference | undefined {
  const { http } = method.endpoint;
  if (http && http.kind !== "json" && http.kind !== "empty") return undefined;
  const infer = byVerb[method.intent.verb];
  for (const [entity, field] of targetsOf(method, siblings, entities)) {
    const keepsWhole = (record: Schema): boolean =>
      entity.isView(record) ||
      entity.nouns.some(
        (noun) => noun.join() === nounOfType(recordOf(record)?.name ?? "").join(),
      ) ||
      Object.values(entity.table.fields).some((type) => isSameType(type, record));
    const slots = withParamNames(http, slotsOf(method.endpoint.args, keepsWhole));
    // A resource is stateful by declaration, so a query parameter with no clear use is passed over.
    const isUsable = (slot: Slot): boolean =>
      slot.path[1] !== "query" || !!infer(method, entity, [slot]);
    const rest = http?.resource ? slots.filter(isUsable) : withoutPlainToken(slots);
    const inference =
      infer(method, entity, slots, field) ?? (rest && infer(method, entity, rest, field));
    if (inference) return inference;
  }
  return undefined;
}

/** Works out a contract's collections and behaviours from its types and names. */
export function planMock(apis: readonly Api[], declared: readonly CollectionDefinition[]): Plan {
  const groups = apis.map(({ procedures }) =>
    Object.values(procedures).map((endpoint): Method => ({
      endpoint,
      intent: endpoint.http ? intentOfRoute(endpoint.http) : intentOf(endpoint.name),
      form: resultForm(endpoint.result),
    })),
  );
  const { entities, declaredTables } = findEntities(groups.flat(), declared);

  const inferred = new Map<Method, Inference | undefined>();
  for (const methods of groups) {
    for (const method of methods) inferred.set(method, inferMethod(method, methods, entities));
  }
  // A write that no read can show would only pretend to be stateful.
  const reads = [...inferred].filter(([{ intent }]) => byVerb[intent.verb] === inferRead);
  const tables = new Set([
    ...declaredTables,
    ...reads.flatMap(([, inference]) => inference?.table ?? []),
  ]);

  const stored = entities.filter(({ table }) => tables.has(table));
  const byEndpoint = new Map<Endpoint, Inference>();
  for (const methods of groups) {
    const isSettled = (method: Method): boolean => tables.has(inferred.get(method)?.table as Table);
    const values = inferValues(methods.filter((method) => !isSettled(method)));
    for (const method of methods) {
      const inference = isSettled(method) ? inferred.get(method) : values.get(method);
      byEndpoint.set(
        method.endpoint,
        inference ? checkingParents(method, inference, stored) : faking(method),
      );
    }
  }
  return { tables: [...tables], inferenceFor: (endpoint) => byEndpoint.get(endpoint) as Inference };
}

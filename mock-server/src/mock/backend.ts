import type { Api, Endpoint, Placement } from "@aesop/sdk";
import type { CollectionDefinition } from "../data/define-collection.js";
import { Failure } from "../data/failure.js";
import type { SeedSettings } from "../data/fakes.js";
import { layoutOf } from "../data/layout.js";
import { Records, type FoundRecord } from "../data/records.js";
import { Seeds } from "../data/seed/seeds.js";
import { soleKey } from "../model/entities/entity.js";
import type { Method } from "../model/methods/methods.js";
import { buildModel, type Model } from "../model/model.js";
import { hintedOperation } from "../plan/declared/hints.js";
import { readPlan, type PlanJson } from "../plan/json.js";
import { resultFormOf, type Operation } from "../plan/operation/operation.js";
import { labelOf, Planner, type Plans } from "../plan/planner.js";
import { openSession, sessionOf, type Credentials } from "../run/caller.js";
import { execute, isWrite } from "../run/execute.js";
import { failure, success } from "../run/outcome.js";
import { recordOf } from "../schema/fields.js";
import { memoizePairs } from "../schema/memoize.js";
import { textOf, valueAt } from "../schema/values.js";
import { Database } from "../store/database.js";
import type { Store } from "../store/store.js";
import { asResult } from "./overrides/envelope.js";
import { fakeReply } from "./overrides/fake-reply.js";
import { hintsIn } from "./overrides/hints.js";
import type { MockCall, Override } from "./overrides/override.js";

/** What a backend is made from, beside its contract. */
export interface BackendSetup {
  readonly collections?: readonly CollectionDefinition[];
  readonly overrides?: readonly Override[];
}

/** The model of a contract. A type that a hint stores records of gets a table if it has no place yet. */
function modelOf(apis: readonly Api[], { collections = [], overrides = [] }: BackendSetup): Model {
  const model = buildModel(apis, collections);
  const hinted = new Set(
    [...hintsIn(overrides).values()].flatMap((hint) => ("schema" in hint ? [hint.schema] : [])),
  );
  const withoutTable = [...hinted].filter(
    (schema) =>
      recordOf(schema)?.name &&
      model.links.shownBy(schema).every(({ storage }) => storage.kind === "value"),
  );
  return withoutTable.length > 0
    ? buildModel(apis, [...collections, ...withoutTable.map((schema) => ({ schema }))])
    : model;
}

function keyTextOf(record: FoundRecord | undefined): string | undefined {
  const key = record && soleKey(record.entity);
  return key ? textOf(valueAt(record.entry, key.path), key.schema) : record?.row;
}

/** What a mock does by itself: a contract's model, its plan, and the data that they run on. */
export class Backend {
  readonly model: Model;
  readonly database: Database<Seeds>;
  readonly #inferredPlans: Plans;
  #plans: Plans;
  /** What each written plan stands for. */
  readonly #operations = memoizePairs((method: Method, plan: PlanJson) =>
    readPlan(this.model, method, plan),
  );
  readonly #methods: ReadonlyMap<string, Method>;
  /** The records that calls have been about while a scenario hid the lists. */
  readonly #shown = new Set<string>();

  constructor(
    apis: readonly Api[],
    setup: BackendSetup,
    store: Store | Promise<Store>,
    settings: Promise<SeedSettings>,
  ) {
    this.model = modelOf(apis, setup);
    this.#methods = new Map(this.model.methods.map((method) => [method.label, method]));
    this.database = new Database(store, [...layoutOf(this.model).values()], this.#seeds(settings));
    this.#plans = this.#inferredPlans = new Planner(this.model, new Map());
    this.follow(setup.overrides ?? []);
  }

  /** Takes the hints among some overrides in place of those that it had. Throws for one that cannot hold. */
  follow(overrides: readonly Override[]): void {
    const { model } = this;
    const hints = hintsIn(overrides);
    const hinted = model.methods.flatMap((method): [string, Operation][] => {
      const hint = hints.get(method.label);
      return hint ? [[method.label, hintedOperation(model, method, hint)]] : [];
    });
    this.#plans = hinted.length > 0 ? new Planner(model, new Map(hinted)) : this.#inferredPlans;
  }

  /** Takes written plans in place of those that it has worked out. */
  usePlans(plans: Plans): void {
    this.#plans = plans;
  }

  /** What an endpoint does, as JSON. */
  planOf(endpoint: Placement): PlanJson {
    return this.#plans.planOf(this.#methodOf(endpoint));
  }

  /** What an endpoint does, as it is read from that JSON and from nothing else. */
  operationOf(endpoint: Placement): Operation {
    return this.#operations(this.#methodOf(endpoint), this.planOf(endpoint));
  }

  /** Does what the plan says for one call. With `hidesLists`, only records that were asked for are known to the caller. */
  async answer(
    endpoint: Endpoint & Placement,
    args: unknown[],
    call: MockCall,
    credentials: Credentials,
    hidesLists = false,
  ): Promise<unknown> {
    const reply = fakeReply(endpoint);
    if (reply) return asResult(endpoint, reply(args, call), call);
    const operation = this.operationOf(this.#getFor(endpoint) ?? endpoint);
    const nameOf = ({ entity, row }: FoundRecord): string => `${entity.name} ${row}`;
    const isShown = (record: FoundRecord): boolean =>
      !hidesLists || this.#shown.has(nameOf(record));
    try {
      const { payload, records, headers } = await this.database[
        isWrite(operation) ? "write" : "read"
      ]((transaction, seeds) =>
        execute(new Records(transaction, seeds), operation, args, credentials, {
          isShown,
          url: call.request.url,
        }),
      );
      for (const record of hidesLists ? records : []) this.#shown.add(nameOf(record));
      const createdKey = operation.action.kind === "insert" ? keyTextOf(records.at(-1)) : undefined;
      const body = success(resultFormOf(operation), payload, call.fake);
      return asResult(endpoint, body, call, { headers, createdKey });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      return asResult(endpoint, failure(operation, error, call.fake), call);
    }
  }

  /** Whether the caller has signed out, and can sign in again. */
  async isSignedOut(token: string | undefined): Promise<boolean> {
    const canSignIn = [...this.model.sessionRoles.values()].includes("signIn");
    return (
      canSignIn &&
      this.database.read(async (transaction) => !!(await sessionOf(transaction, [token])).isEnded)
    );
  }

  /** Ends being signed out once an override has signed somebody in, which the mock cannot see. */
  async noteOverridden(endpoint: Placement): Promise<void> {
    const isSignIn = this.model.sessionRoles.get(this.#methodOf(endpoint)) === "signIn";
    if (isSignIn && (await this.isSignedOut(undefined)))
      await this.database.write((transaction) => openSession(transaction, {}));
  }

  /** Throws all data away and seeds it again. */
  reset(settings?: Promise<SeedSettings>): Promise<void> {
    this.#shown.clear();
    return this.database.reset(settings && this.#seeds(settings));
  }

  /** Makes fake data by other settings from now on, and keeps what is stored. */
  replaceSeeder(settings: Promise<SeedSettings>): void {
    this.database.replaceSeeder(this.#seeds(settings));
  }

  /** The GET that a HEAD stands for, which knows whether there is such a record. */
  #getFor({ http }: Endpoint): Placement | undefined {
    if (http?.method !== "HEAD") return undefined;
    const isTwin = ({ endpoint }: Method): boolean =>
      endpoint.http?.method === "GET" && endpoint.http.path === http.path;
    return this.model.methods.find(isTwin)?.endpoint;
  }

  #methodOf(endpoint: Placement): Method {
    return this.#methods.get(labelOf(endpoint)) as Method;
  }

  async #seeds(settings: Promise<SeedSettings>): Promise<Seeds> {
    return new Seeds(this.model, await settings);
  }
}

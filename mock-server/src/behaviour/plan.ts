import type { Api, Endpoint } from "@aesop/sdk";
import type { Placement } from "@aesop/sdk/internal";
import type { Database } from "../store/database.js";
import { createTable, type CollectionDefinition, type Table } from "../store/table.js";
import type { Behaviour } from "./override.js";

/** What the mock does for one endpoint. */
export interface Inference {
  bind(database: Database): Behaviour;
}

/** The collections of a contract, and what each endpoint does. */
export interface Plan {
  readonly tables: readonly Table[];
  inferenceFor(endpoint: Endpoint & Placement): Inference;
}

/** Plans a mock: the declared collections, and stable fake data for every endpoint. */
export function planMock(_apis: readonly Api[], declared: readonly CollectionDefinition[]): Plan {
  return {
    tables: declared.map((definition) => createTable(definition)),
    inferenceFor: ({ result }) => ({ bind: () => (_args, call) => call.fake(result) }),
  };
}

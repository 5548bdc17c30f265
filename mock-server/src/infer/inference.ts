import type { Endpoint, Placement, Schema } from "@aesop/sdk";
import { refuse } from "@aesop/sdk/server";
import type { Behaviour, MockCall } from "../behaviour/override.js";
import type { ResultForm } from "../behaviour/result-form.js";
import { bareKind } from "../model/ids.js";
import type { Database } from "../store/database.js";
import type { Entry, Table } from "../store/table.js";
import type { Intent } from "./intent.js";

/** What the mock does for one endpoint. */
export interface Inference {
  /** One word, such as `"list"` or `"delete"`; `"fake"` when nothing was inferred. */
  readonly behaviour: string;
  /** The collection or value that it works on, and how. */
  readonly detail?: string;
  readonly table?: Table;
  bind(database: Database): Behaviour;
  /** Changes fake arguments so that they point at this stored record. */
  aim?(args: unknown[], entry: Entry): void;
}

/** An endpoint, with what its name and result say. */
export interface Method {
  readonly endpoint: Endpoint & Placement;
  readonly intent: Intent;
  readonly form: ResultForm;
}

/** A collection, and the record types that show it, such as `Person` and `PersonSummary`. */
export interface Entity {
  readonly table: Table;
  readonly nouns: readonly (readonly string[])[];
  readonly isView: (schema?: Schema) => boolean;
}

/** Says "no such record" as the result's type allows: `None`, `Error`, `false`, or else a 404. */
export function answerMiss({ form }: Method, table: Table, call: MockCall): unknown {
  const reason = `There is no such ${table.name}.`;
  if (form.miss) return form.miss(reason, call.fake);
  if (bareKind(form.payload) === "boolean") return form.succeed(false);
  throw refuse(404, reason);
}

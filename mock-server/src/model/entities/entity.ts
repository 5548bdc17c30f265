import type { Schema } from "@aesop/sdk";
import type { Field } from "../../schema/fields.js";
import type { Argument } from "../methods/arguments.js";
import type { Method } from "../methods/methods.js";

/** Where an entity's records are kept. */
type EntityStorage =
  | {
      readonly kind: "table";
      /** The field under which rows are stored, if one is an id. */
      readonly id?: string;
      /** The type that code outside the mock knows the rows by. */
      readonly shownAs: Schema;
    }
  | { readonly kind: "list"; readonly parent: Entity; readonly field: Field }
  | {
      /** What a getter answers: one value for each set of its arguments. */
      readonly kind: "value";
      readonly getter: Method;
      readonly keys: readonly Argument[];
      /** Whether the value is no record, and so is held as `{ value }`. */
      readonly isBoxed: boolean;
    };

/** A kind of thing that an app is about. */
export interface Entity {
  readonly name: string;
  /** What method names may call it. */
  readonly nouns: readonly (readonly string[])[];
  readonly storage: EntityStorage;
  /** The record as it is stored. */
  readonly schema: Schema;
  /** The record types that show it, such as `Person` and `PersonSummary`. */
  readonly views: readonly Schema[];
  readonly fields: readonly Field[];
  /** The fields that identify a record; none if nothing does. */
  readonly key: readonly Field[];
  /** The field that holds its main text. */
  readonly title?: Field;
}

/** An entity and those whose lists hold it, the outermost first. */
export function lineageOf(entity: Entity): Entity[] {
  return entity.storage.kind === "list" ? [...lineageOf(entity.storage.parent), entity] : [entity];
}

/** The table or value in which an entity's records are stored. */
export function rootOf(entity: Entity): Entity {
  return entity.storage.kind === "list" ? rootOf(entity.storage.parent) : entity;
}

/** An entity's key, if one field makes it. */
export function soleKey({ key }: Entity): Field | undefined {
  return key.length === 1 ? key[0] : undefined;
}

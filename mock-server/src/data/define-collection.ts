import type { Schema } from "@aesop/sdk";
import type { Rules } from "../fake/factory.js";

/** How a collection is named and filled. */
export interface CollectionOptions<T> {
  /** The name under which it is stored. By default, the F# type's. */
  readonly name?: string;
  /** The field that identifies a record. By default `id` or, in a `Todo`, `todoId`. */
  readonly id?: keyof T & string;
  /** How many records it starts with. */
  readonly count?: number;
  /** Rules for the fields of its fake records. */
  readonly rules?: Partial<Rules<T>>;
  /** Its first records. Fields that are left out get fake data. */
  readonly rows?: readonly Partial<T>[];
  /** More words by which `search` finds a record. Its text fields always count. */
  readonly keywords?: (record: T) => string;
}

/** A collection as it is handed to `createMock`. */
export interface CollectionDefinition extends CollectionOptions<Record<string, unknown>> {
  readonly schema: Schema;
}

/** Declares a collection that is not inferred, or sets how an inferred one is filled. */
export function defineCollection<T extends object>(
  schema: Schema<T>,
  options: CollectionOptions<NoInfer<T>> = {},
): CollectionDefinition {
  return { ...(options as object), schema };
}

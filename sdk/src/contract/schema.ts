import type { $ZodType } from "zod/v4/core";

/** Any schema from `zod` or `zod/mini` whose values have the type `T`. */
export type Schema<T = unknown> = $ZodType<T, unknown>;

/** The part of a schema that holds its type. As a constraint it is far cheaper to check. */
export interface Typed {
  readonly _zod: { readonly output: unknown };
}

/** The type of the values that a schema describes. */
export type Infer<S extends Typed> = S["_zod"]["output"];

/** The value types of a list or a record of schemas. */
export type InferAll<Schemas> = {
  -readonly [K in keyof Schemas]: Schemas[K] extends Typed ? Infer<Schemas[K]> : never;
};

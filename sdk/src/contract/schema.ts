import type { $ZodType, $ZodTypeDef } from "zod/v4/core";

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

type Leaf = Date | File | Uint8Array | Map<unknown, unknown> | Set<unknown>;

type WithOptionalKeys<Output, Input> = {
  [Key in keyof Input & keyof Output as object extends Pick<Input, Key> ? Key : never]?: Given<
    Output[Key],
    Input[Key]
  >;
} & {
  [
    Key in keyof Output as Key extends keyof Input
      ? object extends Pick<Input, Key>
        ? never
        : Key
      : Key
  ]: Given<Output[Key], Input[Key & keyof Input]>;
};

type Relaxed<Output, Input> = Output extends Leaf
  ? Output
  : Output extends readonly unknown[]
    ? {
        [Index in keyof Output]: Given<
          Output[Index],
          Extract<Input, readonly unknown[]>[Index & keyof Extract<Input, readonly unknown[]>]
        >;
      }
    : Output extends object
      ? WithOptionalKeys<Output, Counterpart<Output, Input>>
      : Output;

/** The members of a union of inputs that an output may have come from. */
type Counterpart<Output, Input> = Input extends object
  ? Output extends Input
    ? Input
    : never
  : never;

/**
 * What a caller may give for a value: zod's output, in which a field with a default may be left
 * out. zod's own input would also forget brands, and take anything for a schema of unknown input.
 */
export type Given<Output, Input> = [Input] extends [Output]
  ? Output
  : unknown extends Input
    ? Output
    : Relaxed<Output, Input>;

/** A schema with no default in it. Matching this is far cheaper than working out its input. */
interface WithoutDefaults {
  readonly _zod: {
    readonly def: {
      readonly type: Exclude<$ZodTypeDef["type"], "default" | "prefault" | "lazy" | "intersection">;
      readonly shape?: Readonly<Record<string, WithoutDefaults>>;
      readonly options?: readonly WithoutDefaults[];
      readonly items?: readonly WithoutDefaults[];
      readonly innerType?: WithoutDefaults;
      readonly element?: WithoutDefaults;
      readonly valueType?: WithoutDefaults;
    };
  };
}

/** What a caller may give for a schema. */
export type GivenFor<S> = S extends {
  readonly _zod: { readonly output: infer Output; readonly input: infer Input };
}
  ? Given<Output, Input>
  : never;

/** Says what a caller may give for some arguments, if a default lets that be less than a server gets. */
export type GivingFor<Schemas extends readonly unknown[]> = Schemas[number] extends WithoutDefaults
  ? unknown
  : Giving<InferAll<Schemas>, { -readonly [Index in keyof Schemas]: GivenFor<Schemas[Index]> }>;

/** The same for the types of the values. */
export type Giving<Args, Less> = [Less] extends [Args] ? unknown : { readonly "~given"?: Less };

import type { Api, ArgsOf, Endpoint, Endpoints, Placement, ResultOf, Schema } from "@aesop/sdk";
import type { HintData } from "../../plan/declared/hints.js";
import type { FieldPath } from "../../store/collection.js";
import type { Override } from "./override.js";

/** What a method does, said in one line. `Args` are those of the methods that it suits. */
export interface Hint<Args extends unknown[] = never> {
  /** Read by the mock alone. */
  readonly "~data": object;
  /** Carries the type; never present at run time. */
  readonly "~args"?: (...args: Args) => void;
}

/** What every hint about records can say. */
export interface HintOptions<T> {
  /** The field that each value among the arguments stands for, in order; `null` passes over one. */
  readonly args?: readonly (FieldPath<T> | null)[];
  /** Fields that the records must have, beside what the arguments ask. */
  readonly where?: Partial<T>;
}

/** The fields of a record that hold numbers. */
type Amounts<T> = {
  readonly [
    Name in keyof T as NonNullable<T[Name]> extends number | bigint | string ? Name : never
  ]?: number;
};

/** What a getter gives, without a `Result` or an option around it. */
type Payload<R> = [R] extends [{ ok: boolean }]
  ? R extends { ok: true; value: infer Value }
    ? NonNullable<Value>
    : never
  : NonNullable<R>;

const made = <Args extends unknown[]>(data: HintData): Hint<Args> => ({ "~data": data });
type AnyHint = Hint<unknown[]>;

/** The things that a hint can say of a method. */
export const hint = {
  /** It lists records. */
  list: <T extends object>(
    schema: Schema<T>,
    options: NoInfer<
      HintOptions<T> & {
        readonly orderBy?: FieldPath<T>;
        readonly descending?: boolean;
        readonly limit?: number;
      }
    > = {},
  ): AnyHint => made({ kind: "list", schema, ...options }),
  /** It gives one record. */
  get: <T extends object>(schema: Schema<T>, options: NoInfer<HintOptions<T>> = {}): AnyHint =>
    made({ kind: "get", schema, ...options }),
  /** It counts records. */
  count: <T extends object>(schema: Schema<T>, options: NoInfer<HintOptions<T>> = {}): AnyHint =>
    made({ kind: "count", schema, ...options }),
  /** It adds a record, with its arguments and the fields in `set`. */
  create: <T extends object>(
    schema: Schema<T>,
    options: NoInfer<
      Pick<HintOptions<T>, "args"> & {
        readonly set?: Partial<T>;
        /** What happens when a stored record has the key that the call gives. */
        readonly onDuplicate?: "append" | "replace" | "addQuantity" | "refuse";
        /** Where the fields that no argument gives get their values. */
        readonly origins?: { readonly [Name in keyof T]?: "now" | "caller" | "blank" | "fake" };
      }
    > = {},
  ): AnyHint => made({ kind: "create", schema, ...options }),
  /** It changes the record that its arguments pick, or with no arguments all records. */
  update: <T extends object>(
    schema: Schema<T>,
    options: NoInfer<
      HintOptions<T> & {
        readonly set?: Partial<T>;
        readonly add?: Amounts<T>;
        /** Whether an absent argument leaves its field as it is. With `false`, it clears the field. */
        readonly patch?: boolean;
      }
    > = {},
  ): AnyHint => made({ kind: "update", schema, ...options }),
  /** It removes the record that its arguments pick, or with no arguments all records. */
  remove: <T extends object>(schema: Schema<T>, options: NoInfer<HintOptions<T>> = {}): AnyHint =>
    made({ kind: "remove", schema, ...options }),
  /** A getter repeats what it last answered. `next` works that out from the value so far and the arguments. */
  remember: <Getter extends Endpoint & Placement, Args extends unknown[]>(
    getter: Getter,
    next?: (
      current: Payload<ResultOf<Getter>>,
      ...args: Args
    ) => NoInfer<Payload<ResultOf<Getter>>>,
  ): Hint<Args> => made({ kind: "remember", getter: `${getter.apiName}.${getter.name}`, next }),
  /** It signs in, up or out, renews a token, says who is calling, or changes a password. */
  session: (role: "signIn" | "signUp" | "signOut" | "resume" | "me" | "password"): AnyHint =>
    made({ kind: "session", role }),
  /** It changes nothing, and answers with fake data. */
  fake: (): AnyHint => made({ kind: "fake" }),
};

/** Says what some of an API's methods do, where their names and types do not. It goes in `overrides`. */
export function behave<E extends Endpoints>(
  api: Api<E>,
  hints: NoInfer<{ readonly [Name in keyof E]?: Hint<ArgsOf<E[Name]>> }>,
): Override {
  const given = Object.entries(hints as Record<string, Hint | undefined>);
  const entries = given.flatMap(([name, each]): [string, object][] =>
    each ? [[name, each["~data"]]] : [],
  );
  return { apiName: api.name, behaviours: new Map(), hints: new Map(entries) };
}

/** The hints among some overrides, by the labels of their methods. A later one wins. */
export function hintsIn(overrides: readonly Override[]): Map<string, HintData> {
  const entries = overrides.flatMap(({ apiName, hints = [] }) =>
    [...hints].map(([name, data]): [string, HintData] => [`${apiName}.${name}`, data as HintData]),
  );
  return new Map(entries);
}

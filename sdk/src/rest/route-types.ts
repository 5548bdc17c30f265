// The types that a route's declaration gives its input, its result and its failures.
import type { UnitSchema } from "../contract/endpoint.js";
import type { Reply } from "../contract/http-route.js";
import type { GivenFor, Infer, Schema } from "../contract/schema.js";

/** An object schema, or just its fields. */
export type Fields = Schema | Readonly<Record<string, Schema>>;

/** The schemas of a route's error bodies: by status, by `4XX` or `5XX`, and by `default` for the rest. */
export type ErrorSchemas = Readonly<Record<number, Schema>> & {
  readonly [Range in "4XX" | "5XX" | "default"]?: Schema;
};

/** A schema or a reply for each status of a success. */
export type Responses = Readonly<Record<number, Schema | Reply>>;

/** No fields at all. */
export type None = Record<never, never>;

type Flat<T> = { [Key in keyof T]: T[Key] } & {};

type OptionalNames<F> = {
  [Name in keyof F]: F[Name] extends { _zod: { optout: "optional" } } ? Name : never;
}[keyof F];

/** The value that some `Fields` describe. */
export type ValueOf<F> = F extends Schema
  ? Infer<F>
  : Flat<
      { -readonly [Name in Exclude<keyof F, OptionalNames<F>>]: ValueOf<F[Name]> } & {
        -readonly [Name in OptionalNames<F>]?: ValueOf<F[Name]>;
      }
    >;

type NamesWithDefaults<F> = {
  [Name in keyof F]: F[Name] extends { _zod: { optin: string } } ? Name : never;
}[keyof F];

/** The same as a caller gives it, who may leave out a field with a default. */
export type GivenOf<F> = F extends Schema
  ? GivenFor<F>
  : Flat<
      { -readonly [Name in Exclude<keyof F, NamesWithDefaults<F>>]: GivenFor<F[Name]> } & {
        -readonly [Name in NamesWithDefaults<F>]?: GivenFor<F[Name]>;
      }
    >;

type Specs<Path> = Path extends `${string}{${infer Spec}}${infer Rest}`
  ? Spec | Specs<Rest>
  : never;

type Before<Text, Sign extends string> = Text extends `${infer Start}${Sign}${string}`
  ? Start
  : Text;
type NameIn<Spec> = Spec extends `*${infer Rest}`
  ? NameIn<Rest>
  : Before<Before<Before<Spec, ":">, "=">, "?">;

/** The names of a path's parameters. */
export type ParamNames<Path> = NameIn<Specs<Path>>;

interface Constrained {
  int: number;
  long: bigint;
  bool: boolean;
  double: number;
  float: number;
  datetime: Date;
}

type TypeIn<Spec> = Spec extends `${string}:${infer Rest}`
  ? NameIn<Rest> extends keyof Constrained
    ? Constrained[NameIn<Rest>]
    : TypeIn<Rest>
  : string;

type IsOptional<Spec> = Spec extends `${string}?`
  ? true
  : Before<Spec, "("> extends `${string}=${string}`
    ? true
    : Spec extends `${string})=${string}`
      ? true
      : false;

type Untyped<Spec, Typed, Optional> =
  IsOptional<Spec> extends Optional ? Exclude<NameIn<Spec>, keyof Typed> & string : never;

/** A path's parameters. Those with no schema have the type of their constraint, or else are strings. */
export type ParamsOf<Path, Typed> = Flat<
  Typed & { [Spec in Specs<Path> as Untyped<Spec, Typed, false>]: TypeIn<Spec> } & {
    [Spec in Specs<Path> as Untyped<Spec, Typed, true>]?: TypeIn<Spec>;
  }
>;

type Part<Name extends string, Value> = [keyof Value] extends [never]
  ? unknown
  : object extends Value
    ? { [Key in Name]?: Value }
    : { [Key in Name]: Value };

type Input<Params, Query, Body, Headers> = Flat<
  Part<"params", Params> &
    Part<"query", Query> &
    Part<"headers", Headers> &
    ([Body] extends [never] ? unknown : { body: Body })
>;

type ArgsFor<I> = [keyof I] extends [never] ? [] : object extends I ? [input?: I] : [input: I];

/** The arguments of a route: one object with the parts that it has, or none. */
export type RouteArgs<Params, Query, Body, Headers = None> = ArgsFor<
  Input<Params, Query, Body, Headers>
>;

/** The same as a caller gives them, who may leave an optional body out. */
export type GivenArgs<Params, Query, Body, Headers = None> = undefined extends Body
  ? ArgsFor<Flat<Input<Params, Query, never, Headers> & { body?: Body }>>
  : RouteArgs<Params, Query, Body, Headers>;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type AsNumber<Text> = Text extends `${infer Value extends number}` ? Value : never;
type InRange<Range> = Range extends `${infer First}XX`
  ? AsNumber<`${First}${Digit}${Digit}`>
  : never;

/** Listing the statuses of a range lets a test of `status` narrow the body. */
type StatusesOf<Key, Keys> = Key extends number
  ? Key
  : Exclude<InRange<Key extends "default" ? Exclude<"4XX" | "5XX", Keys> : Key>, Keys>;

/** What a route's server can propagate. */
export type FailureFor<Errors> = {
  [Key in keyof Errors]: { status: StatusesOf<Key, keyof Errors>; body: ValueOf<Errors[Key]> };
}[keyof Errors];

type Side = "result" | "served";

/** What a caller gets for a response, and what a server returns. */
export type TypesOf<Response> = Response extends Reply
  ? NonNullable<Response["~types"]>
  : Response extends UnitSchema
    ? { result: void; served: void }
    : { result: ValueOf<Response>; served: ValueOf<Response> };

type BodyPart<Response, S extends Side> = Response extends UnitSchema
  ? { body?: undefined }
  : { body: TypesOf<Response>[S] };

type HeadersPart<Headers> = [keyof Headers] extends [never]
  ? unknown
  : { headers: ValueOf<Headers> };

/** A route's result: its body, or an object with that and the `status` or `headers` that the route declares. */
export type Outcome<Response, Several, Headers, S extends Side> = [keyof Several] extends [never]
  ? [keyof Headers] extends [never]
    ? TypesOf<Response>[S]
    : Flat<HeadersPart<Headers> & BodyPart<Response, S>>
  : {
      [Status in keyof Several]: Flat<
        { status: Status } & HeadersPart<Headers> & BodyPart<Several[Status], S>
      >;
    }[keyof Several];

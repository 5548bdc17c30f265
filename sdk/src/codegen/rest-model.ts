// The part of the model that only documents have: REST routes.
import type { FieldFormat, HttpMethod } from "../contract/http-route.js";
import type { Field, Nameable, Type } from "./model.js";

/** The data of some events: JSON of a type, or with none plain text. */
export interface EventsModel {
  readonly data: Type | undefined | ReadonlyMap<string, Type | undefined>;
  readonly id?: string;
  readonly isFinite?: boolean;
}

/** The body of a success. */
export type ReplyModel =
  | { readonly kind: "json"; readonly type: Type }
  | { readonly kind: "empty" | "text" | "html" | "file" | "attachment" | "redirect" }
  | ({ readonly kind: "events" } & EventsModel);

/** One operation, with the settings of `route`. */
export interface RestRoute {
  readonly name: string;
  readonly doc: string[];
  readonly method: HttpMethod;
  readonly path: string;
  readonly params: Field[];
  readonly query: Field[];
  readonly headers: Field[];
  readonly formats: ReadonlyMap<string, FieldFormat>;
  readonly body?: {
    readonly type: Type;
    readonly isOptional: boolean;
    readonly contentType?: string;
  };
  /** By status. With more than one, the result says which it was. */
  readonly successes: ReadonlyMap<number, ReplyModel>;
  readonly responseHeaders: Field[];
  readonly accept?: string;
  readonly errors: ReadonlyMap<string, Type>;
  /** Whether an earlier route has the same address. */
  readonly isTwin?: boolean;
}

/** The routes of one tag. */
export interface RestApi extends Nameable {
  readonly title: string;
  readonly doc: string[];
  readonly routes: RestRoute[];
}

import type { Definition, RoutedApi } from "./model.js";
import type { RestApi } from "./rest-model.js";

/** What a reader gives, and the printer takes. */
export interface Contract {
  readonly apis: readonly RoutedApi[];
  readonly restApis?: readonly RestApi[];
  readonly types: readonly Definition[];
}

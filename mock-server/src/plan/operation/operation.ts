// All that the mock does for an endpoint. `../json.ts` writes it with names in place of entities, fields and
// arguments, and `run` carries out what is read back from that.
import type { Argument } from "../../model/methods/arguments.js";
import type { Method } from "../../model/methods/methods.js";
import { resultForm, type FailureKind, type ResultForm } from "../../model/methods/result-form.js";
import type { Action } from "./action.js";
import type { Answer, PageFigure } from "./answer.js";
import type { Selection } from "./selection.js";

/** What the mock does for one endpoint. */
export interface Operation {
  readonly method: Method;
  /** One word, such as `"list"` or `"delete"`; `"fake"` when nothing was inferred. */
  readonly behaviour: string;
  readonly action: Action;
  /** A list among the arguments; the action is done for each of its items. */
  readonly each?: Argument;
  /** After that, those of these records that were not written are removed. */
  readonly removeOthers?: Selection;
  /** Two ids whose order is not known. If they find nothing, they are tried the other way round. */
  readonly swap?: readonly [Argument, Argument];
  /** The same action on other entities, to be tried in turn if it finds nothing. */
  readonly otherwise?: readonly Action[];
  /** Records that must exist, such as those further up a route's path. */
  readonly parents?: readonly Selection[];
  /** A password to keep, hashed, for the user whom the action finds or adds. */
  readonly password?: Argument;
  readonly answer: Answer;
  /** The arguments that may hold a token, which says who is calling. */
  readonly tokens?: readonly Argument[];
  /** The nameless string that is stored as an email address. It changes places with another that looks like one. */
  readonly address?: { readonly argument: Argument; readonly among: readonly Argument[] };
  /** The response headers that tell about the page, by their names. */
  readonly headers?: Readonly<Record<string, PageFigure>>;
  /** For each kind of failure, the cases of the result that tell of it, the best first. */
  readonly refusals?: Readonly<Partial<Record<FailureKind, readonly string[]>>>;
  /** What decided it: a hint, the paths of the document, or names and types. */
  readonly decidedBy?: "hint" | "document" | "names";
  /** Why it was chosen, or why nothing was. */
  readonly reason: string;
  /** The names of the rules that chose it. */
  readonly rules?: readonly string[];
  /** What came closest, where nothing was chosen. */
  readonly nearest?: Action;
}

/** The form of an operation's result. For a poll, a case such as `Failed` is a status and no refusal. */
export function resultFormOf({ method, action }: Pick<Operation, "method" | "action">): ResultForm {
  return action.kind === "poll" ? resultForm(method.endpoint.result, true) : method.form;
}

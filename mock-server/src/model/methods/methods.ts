import type { Api, Endpoint, Placement } from "@aesop/sdk";
import { isPasswordName } from "../../language/nouns.js";
import type { Verb } from "../../language/verbs.js";
import { kindOf } from "../../schema/ids.js";
import { argumentsOf, isData, type Argument } from "./arguments.js";
import { intentOf, intentOfRoute, type Intent } from "./intent.js";
import { resultForm, type ResultForm } from "./result-form.js";

/** An endpoint, with what its name and types say. */
export interface Method {
  readonly endpoint: Endpoint & Placement;
  /** Such as `ITodosApi.addTodo`. */
  readonly label: string;
  readonly intent: Intent;
  readonly form: ResultForm;
  /** Its arguments, with every record taken apart. */
  readonly args: readonly Argument[];
}

/** The endpoints of a contract. */
export function methodsOf(apis: readonly Api[]): Method[] {
  const methods = apis.flatMap(({ procedures }) =>
    Object.values(procedures).map((endpoint) => ({
      endpoint,
      label: `${endpoint.apiName}.${endpoint.name}`,
      intent: endpoint.http ? intentOfRoute(endpoint.http) : intentOf(endpoint.name),
      form: resultForm(endpoint.result),
      args: argumentsOf(endpoint, () => false),
    })),
  );
  return leadWithTokens(methods) ? methods.map(withLeadingToken) : methods;
}

function leadsWithText({ args: [first, second] }: Method): boolean {
  return !!first && !!second && first.words.length === 0 && kindOf(first.schema) === "string";
}

/** Whether a contract with a sign-in passes a plain string before the arguments of every write. */
function leadWithTokens(methods: readonly Method[]): boolean {
  const writes = methods.filter((method) =>
    hasVerb(method, "create", "add", "update", "save", "delete"),
  );
  return (
    methods.some((method) => hasVerb(method, "signIn")) &&
    methods.every(({ args }) => args.every(({ role }) => role !== "token")) &&
    writes.length > 2 &&
    writes.some((method) => hasVerb(method, "delete")) &&
    writes.every(leadsWithText)
  );
}

function withLeadingToken(method: Method): Method {
  if (!leadsWithText(method) || isRead(method) || hasVerb(method, "signIn", "signUp"))
    return method;
  const args = method.args.map((argument, index): Argument =>
    index === 0 ? { ...argument, role: "token" } : argument,
  );
  return { ...method, args };
}

/** Whether a method's verb is one of these. */
export function hasVerb({ intent }: Method, ...kinds: (Verb | undefined)[]): boolean {
  return kinds.includes(intent.verb);
}

/** Whether a method's answer is a value, and no file, page, redirect or stream. */
export function answersValue({ endpoint: { http } }: Method): boolean {
  return !http || http.kind === "json" || http.kind === "empty";
}

/** Whether a method's name, or the contract, says that it changes nothing. */
export function isRead(method: Method): boolean {
  return method.endpoint.read === true || hasVerb(method, "read", "search", "count", "ask");
}

/** Whether a method may be a read: it is one, or its name has no verb and it gives an answer. */
export function mayRead(method: Method): boolean {
  const gives = kindOf(method.form.payload) !== "unit";
  return answersValue(method) && (isRead(method) || (gives && hasVerb(method, undefined)));
}

/** The slots that say something about the records that a call is for. */
export function dataArguments({ args }: Method): Argument[] {
  return args.filter(isData);
}

/** The slots that hold a password. */
export function passwordArguments({ args }: Method): Argument[] {
  return args.filter(({ words, schema }) => isPasswordName(words) && kindOf(schema) === "string");
}

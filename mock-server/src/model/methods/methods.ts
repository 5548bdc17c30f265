import type { Api, Endpoint, Placement, Schema } from "@aesop/sdk";
import { endsInId } from "../../language/ids.js";
import { isPasswordName } from "../../language/nouns.js";
import { identifierEndings } from "../../language/requests.js";
import type { Verb } from "../../language/verbs.js";
import { findRun, wordsOf } from "../../language/words.js";
import { innerSchemas, isInteger, isString, recordOf } from "../../schema/fields.js";
import { kindOf, wrapperOf } from "../../schema/ids.js";
import { argumentsOf, isData, type Argument, type KeepsWhole } from "./arguments.js";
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

function methodOf(endpoint: Endpoint & Placement): Method {
  return {
    endpoint,
    label: `${endpoint.apiName}.${endpoint.name}`,
    intent: endpoint.http ? intentOfRoute(endpoint.http) : intentOf(endpoint.name),
    form: resultForm(endpoint.result),
    args: argumentsOf(endpoint, () => false),
  };
}

/** The endpoints of a contract. */
export function methodsOf(apis: readonly Api[]): Method[] {
  const methods = apis.flatMap(({ procedures }) =>
    withRevisions(Object.values(procedures).map(methodOf)),
  );
  return passesTokensFirst(methods) ? methods.map(withLeadingToken) : methods;
}

/** How many lists, tuples and records may lie between an answer and a revision field. */
const maxRevisionDepth = 5;

function hasFieldOfType(schema: Schema, wrapper: string, depth = 0): boolean {
  return innerSchemas(schema).some(
    (inner) =>
      (recordOf(schema) && wrapperOf(inner.schema) === wrapper) ||
      (depth < maxRevisionDepth && hasFieldOfType(inner.schema, wrapper, depth + 1)),
  );
}

/**
 * Whether a wrapped whole number is a revision. It is a field of a record, and always comes last,
 * to an update that has another value to store and to a delete, but never to a create or a read.
 */
function isRevision(wrapper: string, methods: readonly Method[]): boolean {
  const isIt = ({ schema }: Argument): boolean => wrapperOf(schema) === wrapper;
  const isValue = ({ schema, words }: Argument): boolean => !isInteger(schema) && !endsInId(words);
  const takers = methods.filter(({ args }) => args.some(isIt));
  const isOnlyPassedAlong = (method: Method): boolean =>
    method.args.findIndex(isIt) === method.args.length - 1 &&
    !isRead(method) &&
    !hasVerb(method, "create", "add", "increase", "decrease") &&
    !findRun(method.intent.words, wordsOf(wrapper));
  return (
    takers.every(isOnlyPassedAlong) &&
    takers.some(
      (method) => hasVerb(method, "update", "save") && dataArguments(method).some(isValue),
    ) &&
    takers.some(
      (method) => hasVerb(method, "delete", "clear") && dataArguments(method).length > 1,
    ) &&
    methods.some(({ form }) => hasFieldOfType(form.payload, wrapper))
  );
}

/** The methods of one API, with its revisions marked as context. */
function withRevisions(methods: readonly Method[]): Method[] {
  return methods.map((method) => {
    const last = method.args.at(-1);
    if (!last || last.isNamed || !isInteger(last.schema)) return method;
    const wrapper = wrapperOf(last.schema);
    if (!wrapper || identifierEndings.ends(last.words) || !isRevision(wrapper, methods))
      return method;
    return { ...method, args: method.args.with(-1, { ...last, role: "context" }) };
  });
}

function leadsWithText({ args: [first, second] }: Method): boolean {
  return !!first && !!second && first.words.length === 0 && isString(first.schema);
}

/** Fewer writes than this may all start with a string by chance. */
const minWritesWithToken = 3;

/** Whether a contract with a sign-in passes a plain string before the arguments of every write. */
function passesTokensFirst(methods: readonly Method[]): boolean {
  const writes = methods.filter((method) =>
    hasVerb(method, "create", "add", "update", "save", "delete"),
  );
  return (
    methods.some((method) => hasVerb(method, "signIn")) &&
    !methods.some(takesToken) &&
    writes.length >= minWritesWithToken &&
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

/** A method's data arguments, where some records are left whole and not taken apart. */
export function dataArgumentsKeeping(
  { endpoint, args }: Method,
  keepsWhole: KeepsWhole,
): Argument[] {
  // Leading tokens and revisions are only known from the whole contract.
  const others = args.filter((each) => !isData(each)).map(({ path }) => path.join());
  return argumentsOf(endpoint, keepsWhole).filter(
    (each) => isData(each) && !others.includes(each.path.join()),
  );
}

/** Whether one of a method's arguments is a token. */
export function takesToken({ args }: Method): boolean {
  return args.some(({ role }) => role === "token");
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

/** The arguments that say something about the records that a call is for. */
export function dataArguments({ args }: Method): Argument[] {
  return args.filter(isData);
}

/** The arguments that hold a password. */
export function passwordArguments({ args }: Method): Argument[] {
  return args.filter(({ words, schema }) => isPasswordName(words) && isString(schema));
}

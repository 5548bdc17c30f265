// Fills in the details of an operation, whoever chose it, so that `run` has nothing left to guess.
import type { Schema } from "@aesop/sdk";
import { endsInId } from "../language/ids.js";
import { pageCounts } from "../language/lists.js";
import { displayNames, emailWords, headerPrefixes, refreshWords } from "../language/results.js";
import { hasWordOf } from "../language/run-together.js";
import { soleKey } from "../model/entities/entity.js";
import { argumentTarget } from "../model/entities/hidden-fields.js";
import type { Argument } from "../model/methods/arguments.js";
import { hasVerb } from "../model/methods/methods.js";
import { memberOf } from "../schema/collections.js";
import { innerSchemas, isDate, isInteger, isString, nameOf, partsOf } from "../schema/fields.js";
import { refusalsOf } from "./answers/refusals.js";
import type { Planning } from "./arguments/naming.js";
import { selectionByKey } from "./arguments/relations.js";
import type { Action, NewUser } from "./operation/action.js";
import { selectionsIn, type Answer, type PageFigure } from "./operation/answer.js";
import { resultFormOf, type Operation } from "./operation/operation.js";
import { fromArgument, type Selection } from "./operation/selection.js";
import { completeInsert, completeUpdate } from "./writes/details.js";
import { completeTask } from "./writes/task-status.js";
import { revisionBump } from "./writes/updates.js";

/** Whether a value of some type can be, or hold, a token. */
const mayHoldToken = ({ schema }: Argument): boolean =>
  isString(schema) || innerSchemas(schema).length > 0;

function newUserOf(
  { model: { users } }: Planning,
  name: Argument | undefined,
): NewUser | undefined {
  if (!users) return undefined;
  const { logins } = users;
  const named = logins.filter(({ nameWords }) => nameWords.join("") === name?.words.join(""));
  const emails = logins.filter(({ nameWords }) => emailWords.isIn(nameWords));
  const others = logins.filter((field) => !emails.includes(field));
  return {
    addressFields: [...new Set([...named, ...emails, ...others])],
    nameFields: [...new Set([...named, ...others, ...emails])],
    displayFields: logins.filter(({ nameWords }) => displayNames.isName(nameWords)),
  };
}

function completeAction(planning: Planning, action: Action, isHinted: boolean): Action {
  const { model, method } = planning;
  const insert =
    "insert" in action && action.insert
      ? completeInsert(planning, action.insert, false)
      : undefined;
  switch (action.kind) {
    case "insert":
      return completeInsert(planning, action, isHinted);
    case "update":
      return completeUpdate(planning, action);
    case "signIn":
      return { ...action, newUser: newUserOf(planning, action.name) };
    case "signUp":
      return { ...action, insert };
    case "resume":
    case "me": {
      const proofs = method.args.filter((each) => each.role !== "context" && mayHoldToken(each));
      return { ...action, proofs, renews: hasVerb(method, "refresh") };
    }
    case "password":
      return { ...action, changes: model.users && revisionBump(planning, model.users.entity) };
    case "start":
      return { ...action, insert, task: completeTask(action.task) };
    case "poll":
    case "cancel":
      return { ...action, task: completeTask(action.task) };
    default:
      return action;
  }
}

/** An answer whose tokens know their purpose, and whose groups know whether they go by date. */
function completeAnswer(answer: Answer, schema: Schema, isForRefresh = false): Answer {
  if (answer.from === "token") return { ...answer, isForRefresh };
  if (answer.from === "groups") return { ...answer, isByDate: isDate(answer.by) };
  if ("item" in answer)
    return { ...answer, item: completeAnswer(answer.item, memberOf(schema) ?? schema) };
  if (answer.from !== "parts") return answer;
  const parts = answer.parts.map(([path, part]) => {
    const field = partsOf(schema).find((each) => each.path[0] === path[0]);
    const isRefresh = isForRefresh || refreshWords.isIn(field?.nameWords ?? []);
    return [path, field ? completeAnswer(part, field.schema, isRefresh) : part] as const;
  });
  return { ...answer, parts };
}

/** The nameless string that a write stores as an email address, if other strings may be meant instead. */
function addressOf({ action, method }: Operation): Operation["address"] {
  const write = action.kind === "signUp" ? action.insert : action;
  const assignments = write && "assignments" in write ? write.assignments : [];
  const { source } = assignments.find(({ field }) => hasWordOf(emailWords, field.nameWords)) ?? {};
  const among = method.args.filter(({ words, schema }) => words.length === 0 && isString(schema));
  const isNameless = source?.from === "argument" && source.argument.words.length === 0;
  return isNameless && among.length > 1 ? { argument: source.argument, among } : undefined;
}

/** The response headers that tell about a page, such as `X-Total-Count`. */
function pageHeadersOf({ answer, method }: Operation): Operation["headers"] {
  const declared = method.endpoint.http?.responseHeaders;
  if (!declared || selectionsIn(answer).length === 0) return undefined;
  const figures = partsOf(declared).flatMap((field): [string, PageFigure][] => {
    const figure = pageCounts.get(
      field.nameWords.filter((word) => !headerPrefixes.has(word)).join(""),
    );
    return figure && (isInteger(field.schema) || isString(field.schema))
      ? [[nameOf(field), figure]]
      : [];
  });
  return figures.length > 0 ? Object.fromEntries(figures) : undefined;
}

/** The records further up a route's path, which must exist. */
function parentsOf({ model, method }: Planning): Selection[] {
  const tables = [...model.tables.keys()];
  return method.args
    .filter(({ isParent }) => isParent)
    .flatMap((argument) => {
      const parent = argumentTarget(argument, method, { tables, links: model.links });
      const key = parent && soleKey(parent);
      const isByKey =
        key && (argument.words.at(-1) === key.nameWords.at(-1) || endsInId(argument.words));
      return parent && isByKey ? [selectionByKey(parent, fromArgument(argument))] : [];
    });
}

/** An operation with every detail that `run` needs. */
export function completeOperation(planning: Planning, operation: Operation): Operation {
  const { method, action, answer, otherwise, behaviour, decidedBy } = operation;
  const form = resultFormOf(operation);
  return {
    ...operation,
    action: completeAction(planning, action, decidedBy === "hint"),
    otherwise: otherwise?.map((each) => completeAction(planning, each, false)),
    answer: completeAnswer(answer, form.payload),
    parents: behaviour === "fake" ? [] : parentsOf(planning),
    tokens: method.args.filter(
      (each) => (each.role === "token" || !each.isNamed) && mayHoldToken(each),
    ),
    address: addressOf(operation),
    headers: pageHeadersOf(operation),
    refusals: refusalsOf(form),
  };
}

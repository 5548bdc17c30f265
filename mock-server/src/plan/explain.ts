// An operation in words, a line for each thing that it does. `aesop-mock routes --explain` prints them.
import type { Origin } from "../model/entities/origins.js";
import type { Argument } from "../model/methods/arguments.js";
import type { Method } from "../model/methods/methods.js";
import type { Stages } from "../model/methods/progress.js";
import { nameOf } from "../schema/fields.js";
import { constantText } from "./describe.js";
import {
  entityOf,
  type Action,
  type Assigning,
  type Assignment,
  type Insert,
  type OnDuplicate,
  type Task,
} from "./operation/action.js";
import type { Aggregate, Answer } from "./operation/answer.js";
import type { Operation } from "./operation/operation.js";
import type { Selection, Source, Test } from "./operation/selection.js";

/** A line lists at most this many things, since a route may have hundreds of filters. */
const mostListed = 16;

function listed(items: readonly string[]): string {
  const more = items.length - mostListed;
  return [...items.slice(0, mostListed), ...(more > 0 ? [`and ${more} more`] : [])].join("; ");
}

const tests: Record<Test, string> = {
  is: "is",
  isNot: "is not",
  identifies: "or the title is",
  spells: "has the slug",
  has: "contains",
  atLeast: "is at least",
  atMost: "is at most",
  below: "is below",
  onDay: "is on the day",
  inYear: "is in the year",
  inMonth: "is in the month",
};

const modes: Record<Assignment["mode"], string> = {
  set: "from",
  add: "plus",
  subtract: "minus",
  flip: "flipped",
  link: "gains",
  unlink: "loses",
  toggle: "gains or loses",
};

const origins: Record<Origin, string> = {
  newKey: "is a new key",
  parent: "is the parent's key",
  derived: "follows from other data",
  now: "is now",
  blank: "is blank",
  true: "is true",
  one: "is 1",
  fake: "is fake",
};

const duplicates: Record<OnDuplicate, string> = {
  append: "adds another record",
  replace: "overwrites the record that has this key",
  addQuantity: "adds to the quantity of the record that has this key",
  refuse: "is refused, since the key is taken",
};

const absences: Record<NonNullable<Assigning["onAbsent"]>, string> = {
  clear: "replace, so an absent value clears its field",
  keep: "patch, so an absent value leaves its field as it is",
  keepUnlessNull: "patch, so a missing field stays and null clears it",
};

/** An argument as `arg1.Points`, `arg1[0]` in a tuple, or `body.name` for a route. */
function argumentText({ endpoint }: Method, { path: [position, ...steps] }: Argument): string {
  const text = steps.map((step) => (typeof step === "number" ? `[${step}]` : `.${step}`)).join("");
  return endpoint.http ? text.slice(1) : `arg${Number(position) + 1}${text}`;
}

function sourceText(method: Method, source: Source): string {
  switch (source.from) {
    case "argument":
      return argumentText(method, source.argument) + (source.asCase ? ` as ${source.asCase}` : "");
    case "constant":
      return constantText(source.value);
    case "case":
      return source.name;
    case "now":
      return "now";
    case "caller":
      return "the caller";
    case "callerName":
      return "the caller's name";
    case "subject":
      return `the record's ${nameOf(source.field)}`;
    case "records":
      return `the ${nameOf(source.field)} of (${selectionText(method, source.selection)})`;
  }
}

function selectionText(method: Method, selection: Selection): string {
  const { entity, conditions, valueKeys = [], roles = {}, searchIn, order, limit } = selection;
  const filters = conditions.map(({ owner, fields, test, source, when }) => {
    const names = fields.map((field) => (owner === entity ? "" : `${owner.name}.`) + nameOf(field));
    const guard = when ? ` if ${argumentText(method, when.argument)} is ${when.is}` : "";
    return `${names.join(" or ")} ${tests[test]} ${sourceText(method, source)}${guard}`;
  });
  const given = Object.entries<Argument | undefined>(roles).flatMap(([role, argument]) =>
    argument ? [`${role} ${argumentText(method, argument)}`] : [],
  );
  const parts = [
    entity.name,
    valueKeys.length > 0 && `for ${valueKeys.map((key) => argumentText(method, key)).join(", ")}`,
    filters.length > 0 && `where ${listed(filters)}`,
    given.length > 0 && `with ${given.join(", ")}`,
    searchIn && `searching ${nameOf(searchIn)}`,
    order &&
      `${order.descending ? "descending" : "ascending"} by ${order.field ? nameOf(order.field) : "age"}`,
    limit !== undefined && `at most ${limit}`,
  ];
  return parts.filter(Boolean).join(" ");
}

function aggregateText(method: Method, { measure, terms = [], selection }: Aggregate): string {
  const measured = terms.map(({ factors }) => factors.map(nameOf).join(" × ")).join(" + ");
  return `${measure}(${measured && `${measured} of `}${selectionText(method, selection)})`;
}

function answerText(method: Method, answer: Answer): string {
  switch (answer.from) {
    case "record":
      return answer.field ? `its ${nameOf(answer.field)}` : `the ${answer.entity.name}`;
    case "list":
    case "first": {
      const records = answer.selection
        ? selectionText(method, answer.selection)
        : "what was written";
      const isPlain = answer.item.from === "record" && !answer.item.field;
      return `${answer.from}(${records})${isPlain ? "" : ` as ${answerText(method, answer.item)}`}`;
    }
    case "distinct":
      return `distinct(${nameOf(answer.field)} of ${selectionText(method, answer.selection)})`;
    case "aggregate":
      return aggregateText(method, answer.aggregate);
    case "groups":
      return `${aggregateText(method, answer.aggregate)} by ${answer.isByMonth ? "month of " : ""}${nameOf(answer.by)}`;
    case "page":
      return `paging(${answer.figure})`;
    case "source":
      return sourceText(method, answer.source);
    case "token":
      return answer.isForRefresh ? "refresh token" : "token";
    case "each":
      return `fake items with ${answerText(method, answer.item)}`;
    case "parts": {
      const parts = answer.parts.map(
        ([path, part]) => `${path.join(".")}: ${answerText(method, part)}`,
      );
      const base = answer.base.from === "fake" ? "" : `${answerText(method, answer.base)} with `;
      return `${base}{ ${listed(parts)} }`;
    }
    default:
      return answer.from;
  }
}

function assignmentText(method: Method, { field, mode, source }: Assignment): string {
  if (mode === "flip") return `${nameOf(field)} is flipped`;
  const verb = mode === "set" && source.from !== "argument" ? "is" : modes[mode];
  return `${nameOf(field)} ${verb} ${sourceText(method, source)}`;
}

/** A label and its text, which is left out if there is none. */
type Line = readonly [label: string, text: string | false | undefined];

function insertLines(method: Method, insert: Insert): Line[] {
  const { entity, assignments, parent, original, unique = [], onDuplicate = "append" } = insert;
  const isAssigned = (name: string): boolean =>
    assignments.some(({ field }) => field.path[0] === name);
  const others = Object.entries(insert.origins ?? {}).filter(
    ([name, origin]) => !isAssigned(name) && (!original || origin === "newKey"),
  );
  const isRekeyed =
    onDuplicate === "append" && Object.values(insert.origins ?? {}).includes("newKey");
  const taken = [
    ...unique.map(({ field }) => field),
    ...(insert.refusesTakenSlug ? entity.key : []),
  ];
  return [
    ["Adds to", parent && selectionText(method, parent)],
    ["Copies", original && selectionText(method, original)],
    ["New fields", listed(assignments.map((each) => assignmentText(method, each)))],
    ["Other fields", listed(others.map(([name, origin]) => `${name} ${origins[origin]}`))],
    ["A repeat", duplicates[onDuplicate] + (isRekeyed ? ", under a new key" : "")],
    ["Must be unique", [...new Set(taken.map(nameOf))].join(", ")],
  ];
}

function taskText({ stages, shows = {} }: Task): string {
  const stagesText = ({ underWay, done, cancelled }: Stages): string =>
    [...underWay, done].join(", ") + (cancelled ? ` or ${cancelled}` : "");
  if (stages) return stagesText(stages);
  return listed(
    Object.entries(shows).map(
      ([name, part]) => `${name}: ${typeof part === "string" ? part : stagesText(part)}`,
    ),
  );
}

function actionLines(method: Method, action: Action): Line[] {
  const argument = (each: Argument | undefined): string | undefined =>
    each && argumentText(method, each);
  const finds = (selection?: Selection): Line => [
    "isMany" in action && action.isMany ? "Finds all" : "Finds",
    selection && selectionText(method, selection),
  ];
  const inserts = (insert?: Insert): Line[] => (insert ? insertLines(method, insert) : []);
  switch (action.kind) {
    case "insert":
      return inserts(action);
    case "update": {
      const changes = action.assignments.map((each) => assignmentText(method, each));
      const takesValues = action.assignments.some(
        ({ mode, source }) => mode === "set" && source.from === "argument",
      );
      return [
        finds(action.selection),
        [
          "Changes",
          listed([...changes, ...(action.stamp ? [`${nameOf(action.stamp)} is now`] : [])]),
        ],
        ["Mode", takesValues && absences[action.onAbsent ?? "clear"]],
        ["If there is none", action.orInsert && "adds one"],
        ...inserts(action.orInsert),
      ];
    }
    case "reorder":
      return [finds(action.selection), ["In the order of", argument(action.keys)]];
    case "move":
      return [
        finds(action.selection),
        ["Moves to", selectionText(method, action.parent)],
        ["At", argument(action.index)],
      ];
    case "signIn":
      return [
        ["Name", argument(action.name)],
        ["Password", argument(action.password)],
      ];
    case "signUp":
      return [["Name", argument(action.name)], ...inserts(action.insert)];
    case "password":
      return [finds(action.user), ["Old password", argument(action.old)]];
    case "start":
      return inserts(action.insert);
    case "poll":
      return [["Goes through", taskText(action.task)]];
    default:
      return "selection" in action ? [finds(action.selection)] : [];
  }
}

/** Each thing that an operation does, and the rules that chose it. */
export function explainOperation(operation: Operation): string[] {
  const { method, action, each, swap, removeOthers, otherwise = [], password, answer } = operation;
  const { parents = [], refusals = {}, headers = {}, rules = [] } = operation;
  const text = (argument: Argument): string => argumentText(method, argument);
  const lines: Line[] = [
    ["Needs", listed(parents.map((parent) => selectionText(method, parent)))],
    ["For each of", each && text(each)],
    ...actionLines(method, action),
    ["In either order", swap?.map(text).join(", ")],
    ["Else tries", otherwise.map((other) => entityOf(other)?.name).join(", ")],
    ["Removes all other", removeOthers && selectionText(method, removeOthers)],
    ["Keeps the password", password && text(password)],
    ["Answers", answer.from !== "fake" && answerText(method, answer)],
    ["Headers", listed(Object.entries(headers).map(([name, figure]) => `${name}: ${figure}`))],
    [
      "Fails with",
      listed(Object.entries(refusals).map(([kind, cases]) => `${cases[0]} if ${kind}`)),
    ],
    ["Rules", [...new Set(rules)].join(", ")],
  ];
  return lines.flatMap(([label, line]) => (line ? [`${label}: ${line}`] : []));
}

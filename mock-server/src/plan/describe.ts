import { nameOf } from "../schema/fields.js";
import type { Action, Assignment } from "./operation/action.js";
import { leavesOf, selectionsIn, type Answer } from "./operation/answer.js";
import type { Operation } from "./operation/operation.js";
import type { Condition, Selection } from "./operation/selection.js";

const modes: Record<Assignment["mode"], string> = {
  set: "set",
  add: "add to",
  subtract: "take from",
  flip: "flip",
  link: "put in",
  unlink: "take out of",
  toggle: "put in or take out of",
};

function describeCondition({ fields, source }: Condition): string {
  const names = fields.map(nameOf).join(" or ");
  if (source.from === "caller") return `${names} of the caller`;
  return source.from === "case" ? `${names} ${source.name}` : names;
}

function describeSelection({ entity, conditions, roles = {} }: Selection): string {
  const name =
    entity.storage.kind === "value"
      ? `the value of ${entity.storage.getter.endpoint.name}`
      : entity.name;
  const by = [...new Set(conditions.map(describeCondition))].join(", ");
  const start = (roles.page ?? roles.pageIndex) && `from page ${roles.page ? 1 : 0}`;
  return [name, by && `by ${by}`, start].filter(Boolean).join(" ");
}

/** A fixed value as it is printed. */
export function constantText(value: unknown): string {
  return JSON.stringify(value ?? null, (_, part: unknown) =>
    typeof part === "bigint" ? String(part) : part,
  );
}

function describeAssignments(assignments: readonly Assignment[]): string {
  if (assignments.length > 4) return `set ${assignments.length} fields`;
  const describe = ({ field, mode, source }: Assignment): string => {
    const value =
      source.from === "case"
        ? source.name
        : source.from === "constant" && mode === "set"
          ? constantText(source.value)
          : undefined;
    return `${modes[mode]} ${nameOf(field)}${value === undefined ? "" : ` to ${value}`}`;
  };
  return assignments.map(describe).join(", ");
}

/** What an action works on, and how, such as `Claim by Id: set Stage to Paid`. */
export function describeAction(action: Action): string | undefined {
  if (action.kind === "insert") return action.entity.name;
  if (action.kind === "update")
    return `${describeSelection(action.selection)}: ${describeAssignments(action.assignments)}`;
  if ("selection" in action) return describeSelection(action.selection);
  return "task" in action ? `the work of ${action.task.name}` : undefined;
}

function describeAnswer(answer: Answer): string | undefined {
  const selections = selectionsIn(answer);
  const [first] = selections;
  const names = [...new Set(selections.map(({ entity }) => entity.name))];
  return (
    first &&
    (names.length > 1 || leavesOf(answer).filter((leaf) => "aggregate" in leaf).length > 1
      ? names.join(", ")
      : describeSelection(first))
  );
}

/** What an operation works on, and how. */
export function describeOperation({ action, answer, each }: Operation): string | undefined {
  const text =
    describeAction(action) ?? (action.kind === "none" ? describeAnswer(answer) : undefined);
  return text && each ? `${text}, for each item` : text;
}

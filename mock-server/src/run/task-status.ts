// A task's status as it stands after some polls.
import type { Schema } from "@aesop/sdk";
import type { StagePlan, Task } from "../plan/operation/action.js";
import { nowAs } from "../schema/blanks.js";
import { buildNamedCase, type Fill } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import { nameOf, partsOf, type Field } from "../schema/fields.js";
import { absent, valueAt, withValueAt } from "../schema/values.js";

/** How far a task has got, as it is stored. */
export interface Progress {
  readonly polls: number;
  readonly isCancelled?: boolean;
}

/** A status with the parts that the plan names brought up to some progress. `fill` makes up a result. */
export function statusAt(
  task: Task,
  schema: Schema,
  base: unknown,
  progress: Progress,
  fill: Fill,
): unknown {
  const { polls: lastPoll = 0, stages, shows = {} } = task;
  const { polls, isCancelled = false } = progress;
  const isDone = polls >= lastPoll && !isCancelled;
  const percentage = (type: Schema): unknown =>
    asNumber(type, exact(Math.round((100 * Math.min(polls, lastPoll)) / lastPoll)));

  const stageOf = (union: Schema, plan: StagePlan): unknown => {
    const underWay = isDone ? undefined : plan.underWay[Math.min(polls, plan.underWay.length - 1)];
    const name = (isCancelled ? plan.cancelled : underWay) ?? plan.done;
    return buildNamedCase(union, name, (type, nameWords, index) =>
      plan.progress[name]?.includes(index) ? percentage(type) : fill({ schema: type, nameWords }),
    );
  };
  const valueOf = (field: Field): unknown => {
    const [part, current] = [shows[nameOf(field)], valueAt(base, field.path)];
    if (typeof part === "object") return stageOf(field.schema, part);
    if (part === undefined || part === "id") return current;
    if (part === "progress") return percentage(field.schema);
    if (part === "over" || part === "running") return (isDone || isCancelled) === (part === "over");
    if (part === "error" || !isDone) return absent(field.schema);
    return current ?? (part === "finishTime" ? nowAs(field) : fill(field));
  };

  if (stages) return stageOf(schema, stages);
  return partsOf(schema)
    .filter((field) => Object.hasOwn(shows, nameOf(field)))
    .reduce((record, field) => withValueAt(record, field.path, valueOf(field)), base);
}

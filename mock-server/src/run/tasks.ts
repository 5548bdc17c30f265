import { noSuch } from "../data/failure.js";
import { noName } from "../fake/generator.js";
import { nameContext } from "../fake/name-context.js";
import { soleKey } from "../model/entities/entity.js";
import type { Action, Task } from "../plan/operation/action.js";
import { resultFormOf } from "../plan/operation/operation.js";
import { convertScalar } from "../schema/convert.js";
import { nameOf, partsOf, type StoredRecord } from "../schema/fields.js";
import { idSequence, kindOf, unwrap } from "../schema/ids.js";
import { textOf, valueAt, withValueAt } from "../schema/values.js";
import { insert } from "./insert.js";
import { replace } from "./replace.js";
import type { Run } from "./run.js";
import { statusAt, type Progress } from "./task-status.js";

type TaskAction = Extract<Action, { task: Task }>;

const table = "$tasks";

/** A new id for a task, of the type that its poll takes. */
async function newTaskId({ records }: Run, { name, id }: Task): Promise<unknown> {
  const count = ((await records.transaction.note<number>(table, name)) ?? 0) + 1;
  await records.transaction.setNote(table, name, count);
  const nth = id && kindOf(id) !== "string" ? idSequence(id) : undefined;
  return (
    id && (nth?.(count) ?? records.seeds.unlinkedFake(unwrap(id), nameContext("id"), name, count))
  );
}

/** A task's progress once an action has been done. */
function progressAfter(action: TaskAction, before: Progress | undefined, steps: number): Progress {
  if (action.kind === "start") return { polls: 0 };
  const progress = before ?? { polls: steps };
  const isOver = progress.polls >= steps || progress.isCancelled;
  return action.kind === "cancel" && !isOver ? { ...progress, isCancelled: true } : progress;
}

/** Starts, polls or cancels a task. Work that nobody started here counts as finished. */
export async function actOnTask(
  run: Run,
  action: TaskAction,
): Promise<Pick<Run, "subject" | "task">> {
  const { records, args, operation } = run;
  const { task } = action;
  const { entity } = task;
  const key = entity && soleKey(entity);
  const created =
    action.kind === "start" && action.insert ? await insert(run, action.insert) : undefined;
  const given =
    action.id &&
    convertScalar(
      valueAt(args, action.id.path),
      action.id.schema,
      key?.schema ?? task.id ?? action.id.schema,
    );
  const id =
    key && created
      ? valueAt(created.entry, key.path)
      : (given ?? (action.kind === "start" ? await newTaskId(run, task) : undefined));
  const record = created ?? (entity && (await records.byKey(entity, [id])));
  const name = `${task.name} ${textOf(id ?? "").toLowerCase()}`;
  const before = await records.transaction.note<Progress>(table, name);
  const canMiss = action.kind !== "start" && !!task.id && resultFormOf(operation).layers.length > 0;
  if (entity ? !record : !before && canMiss) throw noSuch(entity?.name ?? "task");
  if (record && !before && action.kind === "poll") return { subject: record };

  const { polls: steps = 0, shows = {} } = task;
  const progress = progressAfter(action, before ?? (record && { polls: 0 }), steps);
  const isGoing = action.kind === "poll" && progress.polls < steps && !progress.isCancelled;
  if (before ?? action.kind === "start")
    await records.transaction.setNote(table, name, {
      ...progress,
      polls: progress.polls + (isGoing ? 1 : 0),
    });
  const status = await records.withFakes((fakes) => {
    const schema = entity?.schema ?? task.status;
    const base = record?.entry ?? fakes.value(schema, noName, name);
    const idPart = partsOf(schema).find((field) => shows[nameOf(field)] === "id");
    const echo = idPart && task.id ? convertScalar(id, task.id, idPart.schema) : undefined;
    const withId = idPart && echo !== undefined ? withValueAt(base, idPart.path, echo) : base;
    return statusAt(task, schema, withId, progress, fakes.fill(name));
  });
  return {
    subject: record && (await replace(run, record, status as StoredRecord)),
    task: { id, schema: key?.schema ?? task.id, status },
  };
}

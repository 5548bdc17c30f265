import type { Schema } from "@aesop/sdk";
import { nowAs } from "../data/blanks.js";
import { noSuch } from "../data/failure.js";
import type { Fakes } from "../data/fakes.js";
import { endsInId } from "../language/ids.js";
import { soleKey } from "../model/entities/entity.js";
import { flagSense, isProgress, stagesOf } from "../model/methods/progress.js";
import { resultFormOf, type Action, type Task } from "../plan/operation.js";
import { buildNamedCase, convertScalar } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import { isDate, isInteger, partsOf, type StoredRecord } from "../schema/fields.js";
import { idSequence, isOptional, kindOf, unwrap } from "../schema/ids.js";
import { absent, textOf, valueAt, withValueAt } from "../schema/values.js";
import { insert } from "./insert.js";
import { replace } from "./replace.js";
import type { Run } from "./run.js";

/** How far a task has got, as it is stored. */
interface Progress {
  readonly polls: number;
  readonly isCancelled?: boolean;
}

type TaskAction = Extract<Action, { task: Task }>;

const table = "$tasks";

/** The number of polls that tell of work under way. The next one tells that it is done. */
function stepsOf(status: Schema): number {
  const stages = [status, ...partsOf(status).map(({ schema }) => schema)]
    .map(stagesOf)
    .find(Boolean);
  return Math.max(3, stages?.underWay.length ?? 0);
}

/** A status as it stands after some polls. */
function statusAt(
  fakes: Fakes,
  schema: Schema,
  base: unknown,
  progress: Progress,
  steps: number,
  label: string,
): unknown {
  const { polls, isCancelled } = progress;
  const isDone = polls >= steps && !isCancelled;
  const share = (part: Schema): unknown =>
    asNumber(part, exact(Math.round((100 * Math.min(polls, steps)) / steps)));
  const stages = stagesOf(schema);
  if (stages) {
    const underWay = stages.underWay[Math.min(polls, stages.underWay.length - 1)];
    const name = (isCancelled ? stages.cancelled : isDone ? undefined : underWay) ?? stages.done;
    return buildNamedCase(schema, name, (part, own) =>
      isProgress({ schema: part, nameWords: own }) || (!isDone && isInteger(part))
        ? share(part)
        : fakes.fill(label)({ schema: part, nameWords: own }),
    );
  }
  return partsOf(schema).reduce((record, part) => {
    const name = part.nameWords.join();
    const sense = flagSense(part);
    const set = (value: unknown): unknown => withValueAt(record, part.path, value);
    if (stagesOf(part.schema))
      return set(statusAt(fakes, part.schema, undefined, progress, steps, label));
    if (isProgress(part)) return set(share(part.schema));
    if (sense) return set((isDone || !!isCancelled) === (sense === "over"));
    if (!isOptional(part.schema) || !/error|fail|result|output|url|finish|complet|end/.test(name))
      return record;
    const outcome = (): unknown =>
      valueAt(record, part.path) ?? (isDate(part) ? nowAs(part) : fakes.fill(label)(part));
    return set(isDone && !/error|fail/.test(name) ? outcome() : absent(part.schema));
  }, base);
}

/** A new id for a task, of the type that its poll takes. */
async function newTaskId({ records }: Run, { name, id }: Task): Promise<unknown> {
  const count = ((await records.transaction.note<number>(table, name)) ?? 0) + 1;
  await records.transaction.setNote(table, name, count);
  const nth = id && kindOf(id) !== "string" ? idSequence(id) : undefined;
  return (
    id &&
    (nth?.(count) ?? records.seeds.loose(unwrap(id), { words: ["id"], owner: [] }, name, count))
  );
}

function advanced(action: TaskAction, before: Progress | undefined, steps: number): Progress {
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

  const steps = stepsOf(task.status);
  const progress = advanced(action, before ?? (record && { polls: 0 }), steps);
  const isGoing = action.kind === "poll" && progress.polls < steps && !progress.isCancelled;
  if (before ?? action.kind === "start")
    await records.transaction.setNote(table, name, {
      ...progress,
      polls: progress.polls + (isGoing ? 1 : 0),
    });
  const status = await records.withFakes((fakes) => {
    const schema = entity?.schema ?? task.status;
    const base = record?.entry ?? fakes.value(schema, { words: [], owner: [] }, name);
    const idPart = record
      ? undefined
      : partsOf(schema).find(({ nameWords }) => endsInId(nameWords));
    const echo = idPart && task.id ? convertScalar(id, task.id, idPart.schema) : undefined;
    return statusAt(
      fakes,
      schema,
      idPart && echo !== undefined ? withValueAt(base, idPart.path, echo) : base,
      progress,
      steps,
      name,
    );
  });
  return {
    subject: record && (await replace(run, record, status as StoredRecord)),
    task: { id, schema: key?.schema ?? task.id, status },
  };
}

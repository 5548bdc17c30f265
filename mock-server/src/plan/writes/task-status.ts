// Plans how the status of a task moves on with each poll.
import type { Schema } from "@aesop/sdk";
import { shapeOf } from "@aesop/sdk/internal";
import { endsInId } from "../../language/ids.js";
import { taskErrorWords, taskResultWords } from "../../language/results.js";
import { hasWordOf } from "../../language/run-together.js";
import { wordsOf } from "../../language/words.js";
import { flagMeaning, isProgress, stagesOf } from "../../model/methods/progress.js";
import { RuleSet } from "../../model/rules.js";
import { isDate, isInteger, nameOf, partsOf, type Field } from "../../schema/fields.js";
import { isOptional, unwrap } from "../../schema/ids.js";
import type { StagePlan, StatusPart, Task } from "../operation/action.js";

/** A task is under way for at least this many polls, so that a progress bar has something to show. */
const fewestPolls = 3;

function stagePlanOf(schema: Schema): StagePlan | undefined {
  const stages = stagesOf(schema);
  if (!stages) return undefined;
  const shape = shapeOf(unwrap(schema));
  // Until the work is done, any whole number in a case is a percentage, as in `Running of int`.
  const progress = (shape.kind === "union" ? shape.cases : []).map(
    ({ name, fields, fieldNames }) => {
      const isPercentage = (field: Schema, index: number): boolean =>
        isProgress({ schema: field, nameWords: wordsOf(fieldNames?.[index] ?? name) }) ||
        (name !== stages.done && isInteger(field));
      return [
        name,
        fields.flatMap((field, index) => (isPercentage(field, index) ? [index] : [])),
      ] as const;
    },
  );
  return {
    ...stages,
    progress: Object.fromEntries(progress.filter(([, fields]) => fields.length > 0)),
  };
}

const statusRules = new RuleSet<[Field], StatusPart | false | undefined>("status", {
  stage: ({ schema }) => stagePlanOf(schema),
  progress: (field) => isProgress(field) && "progress",
  flag: flagMeaning,
  // The work never fails, so `ErrorMessage` stays absent.
  error: ({ schema, nameWords }) =>
    isOptional(schema) && hasWordOf(taskErrorWords, nameWords) && "error",
  // `DownloadUrl` and `FinishedAt` are absent until the work is done.
  result: (field) =>
    isOptional(field.schema) &&
    hasWordOf(taskResultWords, field.nameWords) &&
    (isDate(field) ? "finishTime" : "result"),
});

/** A task with what each part of its status shows. */
export function completeTask(task: Task): Task {
  const fields = partsOf(task.entity?.schema ?? task.status);
  const id = task.entity ? undefined : fields.find(({ nameWords }) => endsInId(nameWords));
  const shows = fields.flatMap((field): [string, StatusPart][] => {
    const part = field === id ? "id" : statusRules.first(field);
    return part ? [[nameOf(field), part]] : [];
  });
  const stages = stagePlanOf(task.status);
  const first = stages ?? shows.map(([, part]) => part).find((part) => typeof part === "object");
  const polls = Math.max(fewestPolls, first?.underWay.length ?? 0);
  return { ...task, polls, stages, shows: Object.fromEntries(shows) };
}

import { endsInId } from "../../language/ids.js";
import { stem } from "../../language/inflection.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { dataArguments, hasVerb, mayRead, type Method } from "../../model/methods/methods.js";
import { isStatus } from "../../model/methods/progress.js";
import { resultForm } from "../../model/methods/result-form.js";
import type { Model } from "../../model/model.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import { isBoolean, partsOf } from "../../schema/fields.js";
import { canBeId, wrapperOf } from "../../schema/ids.js";
import { answerOf } from "../answers/answers.js";
import { argumentsFor } from "../arguments/binding.js";
import { bestNamed, unexplained } from "../arguments/naming.js";
import { insertFrom } from "../arguments/new-record.js";
import { constant, fakeAnswer, type Answer, type Operation, type Task } from "../operation.js";

const statusWords = /^(status|state|progress|result|job|task|current|check|poll)$/;

/** The words that say which work a method is about. */
function topicOf(method: Method): string[] {
  return unexplained(method, [])
    .filter((word) => !statusWords.test(word))
    .map(stem);
}

function isAbout(method: Method, poll: Method): boolean {
  const [mine, its] = [[...topicOf(method), stem(method.intent.verbWord)], topicOf(poll)];
  const isSameApi = method.endpoint.apiName === poll.endpoint.apiName;
  return its.length === 0 ? isSameApi : its.every((word) => mine.includes(word));
}

/** Whether a method starts the work that another reports on. */
function starts(method: Method, poll: Method, { status, entity }: Task, id?: Argument): boolean {
  const { payload } = method.form;
  const gives = [
    payload,
    ...partsOf(payload)
      .filter(({ nameWords }) => endsInId(nameWords))
      .map(({ schema }) => schema),
  ];
  const givesId = !!id && gives.some((schema) => canBeId(schema) && canConvert(schema, id.schema));
  const isTyped =
    givesId &&
    wrapperOf(id.schema) !== undefined &&
    gives.some((schema) => wrapperOf(schema) === wrapperOf(id.schema));
  const takesId = !!id && dataArguments(method).some(({ schema }) => isSameType(schema, id.schema));
  const isWork = entity?.nouns
    .flat()
    .some((word) => /^(job|run|export|import|build|operation|render|scan)$/.test(word));
  // An order that is placed does not ship by being looked at.
  const isStarting =
    hasVerb(method, "start") ||
    ((!entity || !!isWork) && givesId && hasVerb(method, "create", "add", "inspect", undefined));
  // `startGame: GameId -> …` moves a stored record on, and makes no new one.
  const takesKey = !!entity && takesId && !isWork && dataArguments(method).length === 1;
  const isOfIt =
    isAbout(method, poll) ||
    isTyped ||
    isSameType(payload, status) ||
    (givesId && !!entity && !!matchEntityName(entity, method.intent.words));
  return (
    !method.endpoint.read &&
    !takesKey &&
    isStarting &&
    isOfIt &&
    (!id || givesId || isSameType(payload, status) || (takesId && !entity))
  );
}

function startOperation(model: Model, method: Method, task: Task, id?: Argument): Operation {
  const planning = { model, method };
  const { payload } = method.form;
  const { entity } = task;
  const insert = entity && insertFrom(planning, entity, argumentsFor(planning, entity)).insert;
  const idPart = partsOf(payload).find(
    ({ nameWords, schema }) => id && endsInId(nameWords) && canConvert(schema, id.schema),
  );
  const isId = !!id && canBeId(payload) && canConvert(payload, id.schema);
  const isWhole = isSameType(payload, task.status);
  const given =
    id && !entity && !isId && !idPart && !isWhole
      ? dataArguments(method).find(({ schema }) => isSameType(schema, id.schema))
      : undefined;
  const base: Answer = isBoolean(payload)
    ? { from: "source", source: constant(true) }
    : answerOf(payload, [], { planning, subject: entity });
  const withId: Answer = idPart
    ? { from: "parts", base, parts: [[idPart.path, { from: "taskId" }]] }
    : base;
  const answer: Answer = isId
    ? { from: "taskId" }
    : isWhole && !entity
      ? { from: "taskStatus" }
      : withId;
  return {
    method,
    behaviour: "start",
    action: { kind: "start", task, insert, id: given },
    answer,
    reason: `It starts the work that ${task.name} reports on.`,
  };
}

function tasksAround(model: Model, poll: Method): Operation[] {
  const form = resultForm(poll.endpoint.result, true);
  const [id, ...others] = dataArguments(poll);
  const isPoll = mayRead(poll) || poll.intent.verbWord === "check";
  if (!isPoll || !isStatus(form.payload) || others.length > 0 || (id && !canBeId(id.schema)))
    return [];
  const entity: Entity | undefined = model.links.embeddedAs(form.payload);
  const key = entity && soleKey(entity);
  if (entity && !(id && key && canConvert(id.schema, key.schema))) return [];
  const task: Task = { name: poll.label, status: form.payload, id: id?.schema, entity };
  // `uploadDataset` gives a dataset's id, although that looks like a job's.
  const makesOther = (method: Method): boolean =>
    hasVerb(method, "create", "add") &&
    bestNamed(model, method.intent.words).some(
      (other) => other !== entity && !matchEntityName(other, poll.intent.words),
    );
  const starters = model.methods.filter(
    (method) => method !== poll && starts(method, poll, task, id) && !makesOther(method),
  );
  if (starters.length === 0) return [];

  const cancels = model.methods.filter(
    (method) =>
      hasVerb(method, "cancel") &&
      (isAbout(method, poll) || topicOf(method).length === 0) &&
      dataArguments(method).length === (id ? 1 : 0),
  );
  const shown = (method: Method, { payload } = method.form): Answer =>
    entity
      ? answerOf(payload, [], { planning: { model, method }, subject: entity })
      : isSameType(payload, task.status)
        ? { from: "taskStatus" }
        : fakeAnswer;

  return [
    {
      method: poll,
      behaviour: "poll",
      action: { kind: "poll", task, id },
      answer: shown(poll, form),
      reason: `Its result tells how far the work of ${starters[0]?.endpoint.name} has got.`,
    },
    ...starters.map((method) => startOperation(model, method, task, id)),
    ...cancels.map((method): Operation => ({
      method,
      behaviour: "cancel",
      action: { kind: "cancel", task, id: dataArguments(method)[0] },
      answer: isBoolean(method.form.payload)
        ? { from: "source", source: constant(true) }
        : shown(method),
      reason: `It stops the work that ${task.name} reports on.`,
    })),
  ];
}

/** The operations of work that is started, polled and cancelled, by the labels of their methods. */
export function taskOperations(model: Model): Map<string, Operation> {
  const operations = model.methods.flatMap((method) => tasksAround(model, method));
  return new Map(operations.reverse().map((operation) => [operation.method.label, operation]));
}

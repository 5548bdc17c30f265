// Work that one method starts, another reports on, and perhaps a third cancels.
import type { Schema } from "@aesop/sdk";
import { endsInId } from "../../language/ids.js";
import { stem } from "../../language/inflection.js";
import { pollVerbs, pollWords, workNouns } from "../../language/tasks.js";
import { soleKey } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { dataArguments, hasVerb, mayRead, type Method } from "../../model/methods/methods.js";
import { isStatus } from "../../model/methods/progress.js";
import { resultForm } from "../../model/methods/result-form.js";
import type { Model } from "../../model/model.js";
import { RuleSet } from "../../model/rules.js";
import { canConvert, isSameType } from "../../schema/compatibility.js";
import { isBoolean, partsOf } from "../../schema/fields.js";
import { canBeId, wrapperOf } from "../../schema/ids.js";
import { answerOf } from "../answers/answers.js";
import { trueAnswer } from "../answers/simple-answers.js";
import { argumentsFor } from "../arguments/binding.js";
import { bestNamedEntities, unexplainedWords, type Planning } from "../arguments/naming.js";
import { insertFrom } from "../arguments/new-record.js";
import type { Task } from "../operation/action.js";
import { fakeAnswer, type Answer } from "../operation/answer.js";
import type { Operation } from "../operation/operation.js";

/** The stems of the words that say which work a method is about. */
function workWordsOf(method: Method): string[] {
  return unexplainedWords(method, [])
    .filter((word) => !pollWords.has(word))
    .map(stem);
}

/** Whether a method has all of a poll's words; or is in its API, if the poll is just `getStatus`. */
function namesSameWork(method: Method, poll: Method): boolean {
  const wanted = workWordsOf(poll);
  if (wanted.length === 0) return method.endpoint.apiName === poll.endpoint.apiName;
  const words = [...workWordsOf(method), stem(method.intent.verbWord)];
  return wanted.every((word) => words.includes(word));
}

/** The result, or those of its parts that are named as ids, where that may be a task's id. */
function idsGivenBy({ form: { payload } }: Method, { id }: Task): Schema[] {
  const parts = partsOf(payload).filter(({ nameWords }) => endsInId(nameWords));
  return [payload, ...parts.map(({ schema }) => schema)].filter(
    (schema) => id && canBeId(schema) && canConvert(schema, id),
  );
}

function idArgumentOf(method: Method, { id }: Task): Argument | undefined {
  return dataArguments(method).find(({ schema }) => id && isSameType(schema, id));
}

/** Whether tasks are records that are no pieces of work, such as orders or games. */
function isOrdinaryRecord({ entity }: Task): boolean {
  return !!entity && !entity.nouns.flat().some((word) => workNouns.has(word));
}

type Pairing = [method: Method, task: Task, poll: Method, model: Model];

/** Signs that a method starts some work. */
const startSigns = new RuleSet<Pairing, boolean>("taskStart", {
  // Its verb says so: `startExport`.
  startVerb: (method) => hasVerb(method, "start"),
  // It makes something and gives its id: `submitRender`. Polling must not move a placed order on.
  givesId: (method, task) =>
    hasVerb(method, "create", "add", "inspect", undefined) &&
    !isOrdinaryRecord(task) &&
    idsGivenBy(method, task).length > 0,
});

/** Signs that it is the work that a poll reports on. */
const matchSigns = new RuleSet<Pairing, boolean>("taskMatch", {
  // `startExport` and `getExportStatus`.
  sameWords: (method, _, poll) => namesSameWork(method, poll),
  // It gives the type of id that the poll takes: `JobId`.
  sameIdType: (method, task) => {
    const wrapper = task.id && wrapperOf(task.id);
    return !!wrapper && idsGivenBy(method, task).some((id) => wrapperOf(id) === wrapper);
  },
  // It gives what the poll gives.
  sameStatus: ({ form }, { status }) => isSameType(form.payload, status),
  // It names the records that the poll gives, and gives an id: `queueBuild` and `getOutcome`.
  namesEntity: (method, task) =>
    !!task.entity &&
    !!matchEntityName(task.entity, method.intent.words) &&
    idsGivenBy(method, task).length > 0,
});

/** Reasons why it does not start that work after all. */
const vetoes = new RuleSet<Pairing, boolean>("taskVeto", {
  // It moves a stored record on, and makes no new one: `startGame: GameId -> Game`.
  movesRecordOn: (method, task) =>
    isOrdinaryRecord(task) && !!idArgumentOf(method, task) && dataArguments(method).length === 1,
  // The poll takes an id, which the caller neither chooses nor learns.
  noIdToPoll: (method, task) =>
    !!task.id &&
    idsGivenBy(method, task).length === 0 &&
    !isSameType(method.form.payload, task.status) &&
    (!!task.entity || !idArgumentOf(method, task)),
  // It makes another kind of record, whose id only looks like a job's: `uploadDataset`.
  makesOtherRecord: (method, { entity }, poll, model) =>
    hasVerb(method, "create", "add") &&
    bestNamedEntities(model, method.intent.words).some(
      (other) => other !== entity && !matchEntityName(other, poll.intent.words),
    ),
});

/** A start's answer, and the argument that is the task's id if the answer does not give one. */
function startAnswer(planning: Planning, task: Task): { answer: Answer; id?: Argument } {
  const { payload } = planning.method.form;
  const isId = (schema: Schema): boolean => !!task.id && canConvert(schema, task.id);
  if (canBeId(payload) && isId(payload)) return { answer: { from: "taskId" } };
  if (!task.entity && isSameType(payload, task.status)) return { answer: { from: "taskStatus" } };
  const base = isBoolean(payload)
    ? trueAnswer
    : answerOf(payload, [], { planning, subject: task.entity });
  const part = partsOf(payload).find(
    ({ nameWords, schema }) => endsInId(nameWords) && isId(schema),
  );
  if (part) return { answer: { from: "parts", base, parts: [[part.path, { from: "taskId" }]] } };
  return { answer: base, id: task.entity ? undefined : idArgumentOf(planning.method, task) };
}

/** The operation of a method, if it starts the work that a poll reports on. */
function startOperation(...pairing: Pairing): Operation | undefined {
  const [method, task, poll, model] = pairing;
  const start = method === poll || method.endpoint.read ? undefined : startSigns.find(...pairing);
  const match = start && matchSigns.find(...pairing);
  if (!match || vetoes.some(...pairing)) return undefined;
  const planning = { model, method };
  const { entity } = task;
  const insert = entity && insertFrom(planning, entity, argumentsFor(planning, entity)).insert;
  const { answer, id } = startAnswer(planning, task);
  return {
    method,
    behaviour: "start",
    action: { kind: "start", task, insert, id },
    answer,
    reason: `It starts the work that ${task.name} reports on.`,
    rules: [start.rule, match.rule],
  };
}

/** The work that a method may report on: it gives a status, and takes at most an id. */
function taskPolledBy({ links }: Model, poll: Method): Task | undefined {
  if (!mayRead(poll) && !pollVerbs.has(poll.intent.verbWord)) return undefined;
  const status = resultForm(poll.endpoint.result, true).payload;
  const [id, ...others] = dataArguments(poll).map(({ schema }) => schema);
  if (!isStatus(status) || others.length > 0 || (id && !canBeId(id))) return undefined;
  const entity = links.embeddedAs(status);
  const key = entity && soleKey(entity);
  if (entity && !(id && key && canConvert(id, key.schema))) return undefined;
  return { name: poll.label, status, id, entity };
}

function statusAnswer(planning: Planning, schema: Schema, { entity, status }: Task): Answer {
  if (isBoolean(schema)) return trueAnswer;
  if (entity) return answerOf(schema, [], { planning, subject: entity });
  return isSameType(schema, status) ? { from: "taskStatus" } : fakeAnswer;
}

/** The operations of a poll and of the methods that start and cancel its work; none if nothing starts it. */
function operationsAround(model: Model, poll: Method): Operation[] {
  const task = taskPolledBy(model, poll);
  if (!task) return [];
  const starts = model.methods.flatMap((method) => startOperation(method, task, poll, model) ?? []);
  const [start] = starts;
  if (!start) return [];
  const polling: Operation = {
    method: poll,
    behaviour: "poll",
    action: { kind: "poll", task, id: dataArguments(poll)[0] },
    answer: statusAnswer({ model, method: poll }, task.status, task),
    reason: `Its result tells how far the work of ${start.method.endpoint.name} has got.`,
    rules: start.rules,
  };
  const isCancel = (method: Method): boolean =>
    hasVerb(method, "cancel") &&
    (namesSameWork(method, poll) || workWordsOf(method).length === 0) &&
    dataArguments(method).length === dataArguments(poll).length;
  const cancels = model.methods.filter(isCancel).map((method): Operation => ({
    method,
    behaviour: "cancel",
    action: { kind: "cancel", task, id: dataArguments(method)[0] },
    answer: statusAnswer({ model, method }, method.form.payload, task),
    reason: `It stops the work that ${task.name} reports on.`,
  }));
  return [polling, ...starts, ...cancels];
}

/** The operations of work that is started, polled and cancelled, by the labels of their methods. */
export function taskOperations(model: Model): Map<string, Operation> {
  const operations = model.methods.flatMap((method) => operationsAround(model, method));
  return new Map(operations.reverse().map((operation) => [operation.method.label, operation]));
}

// The routes of a collection do what their verbs say, so nothing has to be ranked.
import { generatedKeyWords } from "../../language/ids.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { argumentsAt, isData, type Argument } from "../../model/methods/arguments.js";
import { bodyRecordsOf } from "../../model/methods/paths.js";
import { canConvert, counterpartOf } from "../../schema/compatibility.js";
import { isWithin, type Field } from "../../schema/fields.js";
import { canBeId } from "../../schema/ids.js";
import { answerOf } from "../answers/answers.js";
import { writeOperation } from "../answers/write-answers.js";
import {
  argumentsFor,
  assignmentsOf,
  keepsWholeFor,
  linkAt,
  writableFields,
} from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { filteredField } from "../arguments/filters.js";
import { matchByName } from "../arguments/matching.js";
import type { Planning } from "../arguments/naming.js";
import { insertFrom } from "../arguments/new-record.js";
import type { Action } from "../operation/action.js";
import type { Operation } from "../operation/operation.js";
import { fromArgument, type Condition } from "../operation/selection.js";
import { listCandidate } from "../reads/candidates.js";
import { readOperation } from "../reads/reads.js";

const reason = "Its path is that of a collection, or of one of its records.";

const isParameter = ({ path }: Argument): boolean => path[1] === "params";

/** The fields of a body. Of several kinds of body, any one's may be given. */
function bodyArguments(planning: Planning, entity: Entity): Argument[] {
  const args = bodyRecordsOf(planning.method)
    .flatMap((record) => argumentsAt([0, "body"], record, keepsWholeFor(planning, entity)))
    .map((argument) => (argument.role === "token" ? { ...argument, role: undefined } : argument));
  const isFirst = (argument: Argument): boolean =>
    args.find(({ path }) => path.join() === argument.path.join()) === argument;
  return args.filter((argument) => isData(argument) && isFirst(argument));
}

/** The field that the last parameter of a path holds: its namesake, the end of its name, or the key. */
function addressOf(entity: Entity, { words, schema }: Argument): Field | undefined {
  const name = words.join("");
  const fitting = entity.fields.filter(
    (field) => canBeId(field.schema) && canConvert(schema, field.schema),
  );
  const [key] = entity.key.filter((field) => fitting.includes(field));
  // A hidden field is of no use here, since no caller has seen its values.
  const isShown = (field: Field): boolean =>
    entity.storage.kind !== "table" || !!counterpartOf(field, entity.storage.shownAs);
  const own = fitting.filter((field) => field.path.length === 1 && isShown(field));
  // In `/users/{userId}` a field `userId` is more likely that of a link.
  const isOfKey = key && name.endsWith(key.nameWords.join(""));
  return (
    (isOfKey ? key : undefined) ??
    own.find((field) => field.nameWords.join("") === name) ??
    own.find((field) => name.endsWith(field.nameWords.join(""))) ??
    key ??
    own.find((field) => field.nameWords.at(-1) === words.at(-1)) ??
    fitting.find((field) => field === entity.title)
  );
}

/** The parameters further up a path that a record has a link for. Made-up text would match no record. */
function scopingArguments(
  planning: Planning,
  entity: Entity,
  args: readonly Argument[],
): Argument[] {
  return args.filter((argument) => {
    const field = argument.isParent ? filteredField(planning, entity, argument) : undefined;
    return !!field && !!linkAt(planning, entity, field);
  });
}

function operationFor(planning: Planning): Operation | undefined {
  const { model, method } = planning;
  const { list, create, item } = model.collections.get(method) ?? {};
  const entity = item && model.links.shownBy(item).find(({ storage }) => storage.kind === "table");
  if (!entity) return undefined;
  const args = argumentsFor(planning, entity);
  const parents = scopingArguments(planning, entity, args);
  const write = (action: Action): Operation => writeOperation(planning, { action, entity }, reason);
  // No word of the path counts: the `admin` of `/admin/users` is not a state that its users are in.
  const byPath = { ...planning, declaredWords: [] };
  if (method === list) {
    const asked = [...parents, ...args.filter((argument) => !isParameter(argument))];
    const read = listCandidate(byPath, entity, asked);
    return read && readOperation(method, read, reason);
  }
  if (method === create) {
    const given = [...parents, ...bodyArguments(planning, entity)];
    return write(insertFrom(byPath, entity, given).insert);
  }

  const last = method.args.find((argument) => isParameter(argument) && !argument.isParent);
  const address = last && addressOf(entity, last);
  if (!last || !address) return undefined;
  const source = fromArgument(last);
  const isIt: Condition = { owner: entity, fields: [address], test: "is", source, isStrict: true };
  const scope = criteriaOf(planning, entity, parents, [])?.selection.conditions ?? [];
  const selection = { entity, conditions: [isIt, ...scope] };
  switch (method.endpoint.http?.method) {
    case "GET": {
      const answer = answerOf(method.form.payload, [], { planning, subject: entity });
      return { method, behaviour: "get", action: { kind: "select", selection }, answer, reason };
    }
    case "DELETE":
      return write({ kind: "remove", selection });
    default: {
      // The path says which record it is, and where; a body cannot give it another id.
      const key = soleKey(entity);
      const fixed = [
        ...(key && generatedKeyWords.has(key.nameWords.at(-1)) ? [key] : []),
        ...scope.flatMap(({ fields }) => fields),
      ];
      const fields = writableFields(planning, entity);
      const inBody = bodyArguments(planning, entity);
      const given = inBody.length > 0 ? inBody : args.filter(({ path }) => path[1] === "query");
      const { bound } = matchByName(planning, entity, given, fields);
      const assignments = assignmentsOf(
        bound.filter(({ field }) => !fixed.some(({ path }) => isWithin(path, field.path))),
      );
      return assignments.length > 0 ? write({ kind: "update", selection, assignments }) : undefined;
    }
  }
}

/** What a route of a collection does; nothing if its records cannot be told apart. */
export function pathOperation(planning: Planning): Operation | undefined {
  const operation = operationFor(planning);
  return operation && { ...operation, decidedBy: "document", rules: undefined };
}

// The routes of a collection do what their verbs say, so nothing has to be ranked.
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { isWithin, type Field } from "../../schema/fields.js";
import { canConvert, counterpartOf } from "../../schema/compatibility.js";
import { canBeId } from "../../schema/ids.js";
import { bodyRecordsOf } from "../../model/methods/paths.js";
import { isTelling, slotsAt, type Slot } from "../../model/methods/arguments.js";
import { answerOf } from "../answers/answers.js";
import { linkAt, slotsFor, wholeFor, writableFields } from "../arguments/binding.js";
import { criteriaOf } from "../arguments/criteria.js";
import { filteredField } from "../arguments/filters.js";
import { insertFrom, settings } from "../writes/inserts.js";
import { matchByName } from "../arguments/matching.js";
import type { Planning } from "../arguments/naming.js";
import { argument, type Action, type Condition, type Operation } from "../operation.js";
import { listReading } from "../reads/candidates.js";
import { readOperation } from "../reads/reads.js";
import { writeOperation } from "../writes/writes.js";

const reason = "Its path is that of a collection, or of one of its records.";

const isParameter = ({ path }: Slot): boolean => path[1] === "params";

/** The fields of a body. Of several kinds of body, any one's may be given. */
function bodySlots(planning: Planning, entity: Entity): Slot[] {
  const slots = bodyRecordsOf(planning.method)
    .flatMap((record) => slotsAt([0, "body"], record, wholeFor(planning, entity)))
    .map((slot) => (slot.role === "token" ? { ...slot, role: undefined } : slot));
  const isFirst = (slot: Slot): boolean =>
    slots.find(({ path }) => path.join() === slot.path.join()) === slot;
  return slots.filter((slot) => isTelling(slot) && isFirst(slot));
}

/** The field that the last parameter of a path holds: its namesake, the end of its name, or the key. */
function addressOf(entity: Entity, { words, schema }: Slot): Field | undefined {
  const name = words.join("");
  const fitting = entity.fields.filter(
    (field) => canBeId(field.schema) && canConvert(schema, field.schema),
  );
  const [key] = entity.key.filter((field) => fitting.includes(field));
  // A hidden field is of no use here, since no caller has seen its values.
  const isShown = (field: Field): boolean =>
    entity.home.kind !== "table" || !!counterpartOf(field, entity.home.shownAs);
  const own = fitting.filter((field) => field.path.length === 1 && isShown(field));
  // In `/users/{userId}` a field `userId` is more likely that of a link.
  const isOfKey = key && name.endsWith(key.own.join(""));
  return (
    (isOfKey ? key : undefined) ??
    own.find((field) => field.own.join("") === name) ??
    own.find((field) => name.endsWith(field.own.join(""))) ??
    key ??
    own.find((field) => field.own.at(-1) === words.at(-1)) ??
    fitting.find((field) => field === entity.title)
  );
}

/** The parameters further up a path that a record has a link for. Made-up text would match no record. */
function scopingSlots(planning: Planning, entity: Entity, slots: readonly Slot[]): Slot[] {
  return slots.filter((slot) => {
    const field = slot.isParent ? filteredField(planning, entity, slot) : undefined;
    return !!field && !!linkAt(planning, entity, field);
  });
}

/** What a route of a collection does; nothing if its records cannot be told apart. */
export function pathOperation(planning: Planning): Operation | undefined {
  const { model, method } = planning;
  const { list, create, item } = model.collections.get(method) ?? {};
  const entity = item && model.links.shownBy(item).find(({ home }) => home.kind === "table");
  if (!entity) return undefined;
  const slots = slotsFor(planning, entity);
  const parents = scopingSlots(planning, entity, slots);
  const write = (action: Action): Operation =>
    writeOperation(
      planning,
      { action, entity, slots, explains: [], isPointedAt: true, bonus: 0 },
      reason,
    );
  // The `admin` of `/admin/users` is a place, and no state that its users are in.
  const wordless = { model, method: { ...method, intent: { ...method.intent, words: [] } } };
  if (method === list) {
    const asked = [...parents, ...slots.filter((slot) => !isParameter(slot))];
    const reading = listReading(wordless, entity, asked);
    return reading && readOperation(method, reading, reason);
  }
  if (method === create)
    return write(insertFrom(wordless, entity, [...parents, ...bodySlots(planning, entity)]).insert);

  const last = method.slots.find((slot) => isParameter(slot) && !slot.isParent);
  const address = last && addressOf(entity, last);
  if (!last || !address) return undefined;
  const source = argument(last);
  const isIt: Condition = { owner: entity, spots: [address], test: "is", source, isStrict: true };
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
        ...(key && /^(id|guid|uuid|slug)$/.test(key.own.at(-1) ?? "") ? [key] : []),
        ...scope.flatMap(({ spots }) => spots),
      ];
      const fields = writableFields(planning, entity);
      const inBody = bodySlots(planning, entity);
      const given = inBody.length > 0 ? inBody : slots.filter(({ path }) => path[1] === "query");
      const { bound } = matchByName(planning, entity, given, fields);
      const assignments = settings(
        bound.filter(({ field }) => !fixed.some(({ path }) => isWithin(path, field.path))),
      );
      return assignments.length > 0 ? write({ kind: "change", selection, assignments }) : undefined;
    }
  }
}

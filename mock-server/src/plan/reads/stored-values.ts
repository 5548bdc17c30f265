import type { Entity } from "../../model/entities/entity.js";
import type { Path } from "../../schema/fields.js";
import type { Model } from "../../model/model.js";
import { leavesOf } from "../answers/answers.js";
import type { Ranked } from "../writes/ranking.js";
import type { Answer, Operation, Selection } from "../operation.js";
import type { Reading } from "./candidates.js";

/** The parts of a getter's answer that come from tables, and so are no part of its stored value. */
function liveParts(
  { entities }: Model,
  entity: Entity,
  answer: Answer,
): (readonly [Path, Answer])[] {
  const isOwnList = (path: Path): boolean =>
    entities.some(
      ({ home }) =>
        home.kind === "list" && home.parent === entity && home.field.path[0] === path[0],
    );
  const isLive = (part: Answer): boolean =>
    leavesOf(part).some(({ from }) => from !== "source" && from !== "fake" && from !== "distinct");
  return answer.from === "parts"
    ? answer.parts.filter(([path, part]) => isLive(part) && !isOwnList(path))
    : [];
}

/** A getter's operation once something writes its value: the stored value, under whatever is live in it. */
export function valueOperation(
  model: Model,
  entity: Entity,
  { method, answer }: Operation,
): Operation {
  const { home, fields } = entity;
  const isBoxed = home.kind === "value" && home.isBoxed;
  const base: Answer = { from: "record", entity, spot: isBoxed ? fields[0] : undefined };
  const parts = isBoxed ? [] : liveParts(model, entity, answer);
  const selection: Selection = {
    entity,
    conditions: [],
    valueKeys: home.kind === "value" ? home.keys : [],
  };
  return {
    method,
    behaviour: "get",
    action: { kind: "select", selection },
    answer: parts.length > 0 ? { from: "parts", base, parts } : base,
    reason: "Another method writes what it reads.",
  };
}

/** Whether writes may be about a value, since its getter shows no stored record already. */
export function isWritable(model: Model, value: Entity, reading: Reading): boolean {
  const { home } = value;
  if (home.kind !== "value" || reading.action.kind !== "none") return false;
  if (["fake", "each", "source", "distinct"].includes(reading.answer.from)) return true;
  const sightings = (reading.entity && model.tables.get(reading.entity)?.sightings) ?? [];
  const isPage =
    reading.unused.length === 0 &&
    sightings.some(({ method, isMain }) => method === home.getter && isMain);
  const hasLiveParts = liveParts(model, value, reading.answer).length > 0;
  return reading.answer.from === "parts" && !isPage && !(home.isBoxed && hasLiveParts);
}

/** Whether a candidate would write only parts of a value that its getter takes from tables. */
export function isHidden(model: Model, { entity, action }: Ranked, { answer }: Reading): boolean {
  const live = liveParts(model, entity, answer);
  return (
    action.kind === "change" &&
    action.assignments.every(({ field }) => live.some(([path]) => path[0] === field.path[0]))
  );
}

/** Whether rivals are getters of one record type, which then all show what is written. */
export function areOneValue(rivals: readonly Ranked[]): boolean {
  const isIt = ({ entity: { home, schema } }: Ranked): boolean =>
    home.kind === "value" &&
    !home.isBoxed &&
    home.keys.length === 0 &&
    schema === rivals[0]?.entity.schema;
  return (
    rivals.length > 1 &&
    rivals.every(isIt) &&
    rivals.every(({ slots, entity }) => slots.some(({ holder }) => holder === entity.schema))
  );
}

import type { Entity } from "../../model/entities/entity.js";
import type { Model } from "../../model/model.js";
import type { Path } from "../../schema/fields.js";
import { leavesOf, type Answer } from "../operation/answer.js";
import type { Operation } from "../operation/operation.js";
import type { Selection } from "../operation/selection.js";
import type { RankedWrite } from "../writes/ranking.js";
import type { ReadCandidate } from "./candidates.js";

/** The parts of a getter's answer that come from tables, and so are no part of its stored value. */
function liveParts(
  { entities }: Model,
  entity: Entity,
  answer: Answer,
): (readonly [Path, Answer])[] {
  const isChildList = (path: Path): boolean =>
    entities.some(
      ({ storage }) =>
        storage.kind === "list" && storage.parent === entity && storage.field.path[0] === path[0],
    );
  const isLive = (part: Answer): boolean =>
    leavesOf(part).some(({ from }) => from !== "source" && from !== "fake" && from !== "distinct");
  return answer.from === "parts"
    ? answer.parts.filter(([path, part]) => isLive(part) && !isChildList(path))
    : [];
}

/** The operation of a getter whose value some method writes. Parts that come from tables still do. */
export function storedValueOperation(
  model: Model,
  entity: Entity,
  { method, answer }: Operation,
): Operation {
  const { storage, fields } = entity;
  const isBoxed = storage.kind === "value" && storage.isBoxed;
  const base: Answer = { from: "record", entity, field: isBoxed ? fields[0] : undefined };
  const parts = isBoxed ? [] : liveParts(model, entity, answer);
  const selection: Selection = {
    entity,
    conditions: [],
    valueKeys: storage.kind === "value" ? storage.keys : [],
  };
  return {
    method,
    behaviour: "get",
    action: { kind: "select", selection },
    answer: parts.length > 0 ? { from: "parts", base, parts } : base,
    reason: "Another method writes what it reads.",
  };
}

/** Whether a getter's value can be written. It cannot if the getter already shows stored records. */
export function isWritableValue(model: Model, value: Entity, read: ReadCandidate): boolean {
  const { storage } = value;
  if (storage.kind !== "value" || read.action.kind !== "none") return false;
  if (["fake", "each", "source", "distinct"].includes(read.answer.from)) return true;
  const usages = (read.entity && model.tables.get(read.entity)?.usages) ?? [];
  const isMainList =
    read.unused.length === 0 &&
    usages.some(({ method, isMain }) => method === storage.getter && isMain);
  const hasLiveParts = liveParts(model, value, read.answer).length > 0;
  return read.answer.from === "parts" && !isMainList && !(storage.isBoxed && hasLiveParts);
}

/** Whether a candidate would write only parts of a value that its getter takes from tables. */
export function writesOnlyLiveParts(
  model: Model,
  { entity, action }: RankedWrite,
  { answer }: ReadCandidate,
): boolean {
  const live = liveParts(model, entity, answer);
  return (
    action.kind === "update" &&
    action.assignments.every(({ field }) => live.some(([path]) => path[0] === field.path[0]))
  );
}

/** Whether tied writes are to getters of one record type, which can then share one stored value. */
export function shareOneValue(rivals: readonly RankedWrite[]): boolean {
  const isSameValue = ({ entity: { storage, schema } }: RankedWrite): boolean =>
    storage.kind === "value" &&
    !storage.isBoxed &&
    storage.keys.length === 0 &&
    schema === rivals[0]?.entity.schema;
  return (
    rivals.length > 1 &&
    rivals.every(isSameValue) &&
    rivals.every(({ args, entity }) => args.some(({ holder }) => holder === entity.schema))
  );
}

// Settles what a chosen write leaves open: repeats, absent arguments, origins, links and timestamps.
// Whatever a hint has set already stays.
import { endsInId } from "../../language/ids.js";
import {
  appendingVerbs,
  changeStampStarts,
  idListEndings,
  patchingVerbs,
} from "../../language/new-records.js";
import { splitsOf } from "../../language/run-together.js";
import { findRun, wordsOf } from "../../language/words.js";
import type { Entity } from "../../model/entities/entity.js";
import { keyKindOf, type KeyKind } from "../../model/entities/key-kinds.js";
import { originsOf, quantityOf } from "../../model/entities/origins.js";
import { hasVerb, type Method } from "../../model/methods/methods.js";
import { tellsOf, type ResultForm } from "../../model/methods/result-form.js";
import { RuleSet } from "../../model/rules.js";
import { isDate, isWithin, nameOf, partsOf, type Field } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { failureCases } from "../answers/refusals.js";
import { linkAt } from "../arguments/binding.js";
import type { Planning } from "../arguments/naming.js";
import type { Assigning, Assignment, Insert, OnDuplicate, Update } from "../operation/action.js";

/** An insert that is given its whole key, and so may meet a record that has it. */
interface KeyedInsert {
  readonly action: Insert;
  /** Whether the table's key is made of links, as that of a `Rating { UserId; FilmId; Stars }` is. */
  readonly isKeyedByLinks: boolean;
  /** Whether the method is known to add: by a verb such as "add" or "log", or by `hint.create`. */
  readonly isAppending: boolean;
  readonly keyKind: KeyKind;
}

const duplicateRules = new RuleSet<[KeyedInsert], OnDuplicate | false>("duplicate", {
  // Putting a product in a cart again raises its quantity.
  quantity: ({ action, isKeyedByLinks }) =>
    isKeyedByLinks && !!quantityOf(action.entity) && "addQuantity",
  // `addScore` gives a player a second score in one game.
  event: ({ action: { entity, assignments }, isAppending }) =>
    isAppending &&
    entity.key.length > 1 &&
    assignments.some(
      ({ field, source }) => source.from === "argument" && !entity.key.includes(field),
    ) &&
    "append",
  // `submitScore` and `rateFilm` keep one record for each pair of links.
  sameLinks: ({ isKeyedByLinks }) => isKeyedByLinks && "replace",
  // Two products cannot have one `Sku`.
  naturalKey: ({ action, keyKind }) =>
    action.entity.key.length === 1 && !keyKind.isLink && !keyKind.isReplacedIfTaken && "refuse",
});

const absenceRules = new RuleSet<[Method, readonly Assignment[]], Assigning["onAbsent"] | false>(
  "absence",
  {
    // In a PATCH, `null` clears a field and a missing field stays.
    httpPatch: ({ endpoint }) => endpoint.http?.method === "PATCH" && "keepUnlessNull",
    patchVerb: ({ intent }) => patchingVerbs.has(intent.verbWord) && "keep",
    // An optional argument for a required field can only mean "as it is", and then so do the others.
    optionalForRequired: (_, assignments) =>
      assignments.some(
        ({ field, source }) =>
          source.from === "argument" &&
          isOptional(source.argument.schema) &&
          !isOptional(field.schema) &&
          !endsInId(field.nameWords),
      ) && "keep",
  },
);

/** Whether assignments give an entity's whole key. */
export function givesKey({ entity, assignments }: Insert): boolean {
  const isGiven = (key: Field): boolean =>
    assignments.some(({ field }) => isWithin(key.path, field.path));
  return entity.key.length > 0 && entity.key.every(isGiven);
}

/** An assignment with what it does about a record that it links to. */
function withLinkDetails(planning: Planning, entity: Entity, assignment: Assignment): Assignment {
  const { field, mode, source } = assignment;
  const link = linkAt(planning, entity, field);
  if (!link) return assignment;
  const argument = source.from === "argument" ? source.argument : undefined;
  // An id that is passed by itself must name a record. One inside a record is stored as it was sent.
  const mustExist =
    mode === "link" || mode === "toggle" || (mode === "set" && !!argument && !argument.holder);
  if (idListEndings.ends(argument?.words ?? [])) return { ...assignment, mustExist };
  const mayAdd = link.isMany && !hasVerb(planning.method, "delete", "unlink");
  return { ...assignment, mustExist, byTitle: mayAdd ? "findOrAdd" : "find" };
}

function completeAssigning(
  planning: Planning,
  entity: Entity,
  { assignments, onAbsent }: Assigning,
): Assigning {
  return {
    assignments: assignments.map((each) => withLinkDetails(planning, entity, each)),
    onAbsent: onAbsent ?? absenceRules.first(planning.method, assignments) ?? "clear",
  };
}

function duplicateHandling(planning: Planning, action: Insert, isHinted: boolean): OnDuplicate {
  const { entity } = action;
  const isLink = (field: Field): boolean =>
    (entity.key.length > 1 && endsInId(field.nameWords)) || !!linkAt(planning, entity, field);
  const insert: KeyedInsert = {
    action,
    isKeyedByLinks: entity.storage.kind === "table" && entity.key.every(isLink),
    isAppending: isHinted || appendingVerbs.has(planning.method.intent.verbWord),
    keyKind: keyKindOf(planning.model.links, entity),
  };
  return (givesKey(action) && duplicateRules.first(insert)) || "append";
}

/** The fields that a case such as `EmailAlreadyTaken` says no two records may share. */
function uniqueFields(form: ResultForm, entity: Entity): Insert["unique"] {
  const fields = entity.storage.kind === "table" ? partsOf(entity.schema) : [];
  return fields.flatMap((field) => {
    const isAboutField = (name: string): boolean =>
      tellsOf("taken", name) && !!findRun(wordsOf(name), field.nameWords);
    const cases = endsInId(field.nameWords) ? [] : failureCases(form, isAboutField);
    return cases.length > 0 ? [{ field, cases }] : [];
  });
}

/** An insert with all its details. */
export function completeInsert(planning: Planning, action: Insert, isHinted: boolean): Insert {
  const { model, method } = planning;
  const { entity } = action;
  const quantity = quantityOf(entity);
  const onDuplicate = action.onDuplicate ?? duplicateHandling(planning, action, isHinted);
  const canSayTaken = failureCases(method.form, (name) => tellsOf("taken", name)).length > 0;
  return {
    ...action,
    ...completeAssigning(planning, entity, action),
    origins: {
      ...originsOf(model, entity),
      ...(quantity && { [nameOf(quantity)]: "one" }),
      ...action.origins,
    },
    onDuplicate,
    quantity: onDuplicate === "addQuantity" ? quantity : undefined,
    unique: canSayTaken ? uniqueFields(method.form, entity) : undefined,
    refusesTakenSlug: canSayTaken && keyKindOf(model.links, entity).isSlug,
  };
}

/** The date of a record's last change, unless the write sets it or only counts something. */
function stampOf({ selection, assignments }: Update): Field | undefined {
  const stamp = partsOf(selection.entity.schema).find(
    (field) =>
      isDate(field) && splitsOf(field.nameWords).some((words) => changeStampStarts.starts(words)),
  );
  const isGiven = assignments.some(({ field }) => field.path[0] === stamp?.path[0]);
  return !isGiven && assignments.some(({ mode }) => mode === "set") ? stamp : undefined;
}

/** An update with all its details. */
export function completeUpdate(planning: Planning, action: Update): Update {
  return {
    ...action,
    ...completeAssigning(planning, action.selection.entity, action),
    stamp: stampOf(action),
    orInsert: action.orInsert && completeInsert(planning, action.orInsert, false),
  };
}

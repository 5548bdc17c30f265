// What a hint says about a repeat, about absent arguments, and about where a new field's value comes from.
import { brokenRules } from "@aesop/sdk/internal";
import { keyKindOf } from "../../model/entities/key-kinds.js";
import { originsOf, quantityOf, type Origin } from "../../model/entities/origins.js";
import type { Method } from "../../model/methods/methods.js";
import { blankOf } from "../../schema/blanks.js";
import { isDate, isString, nameOf, type Field } from "../../schema/fields.js";
import { isOptional } from "../../schema/ids.js";
import { linkAt } from "../arguments/binding.js";
import type { Planning } from "../arguments/naming.js";
import type { Assigning, Insert, OnDuplicate } from "../operation/action.js";
import { givesKey } from "../writes/details.js";
import { fieldNamed, fixedChanges, refusal, type RecordHint } from "./hint-fields.js";

const duplicateChoices: readonly OnDuplicate[] = ["append", "replace", "addQuantity", "refuse"];

/** Why an insert cannot treat a duplicate as a hint asks, if it cannot. */
function duplicateProblem(
  { model }: Planning,
  action: Insert,
  wanted: OnDuplicate,
): string | undefined {
  const { entity } = action;
  const key = entity.key.map(nameOf).join(" and ");
  if (!duplicateChoices.includes(wanted)) return `Use one of: ${duplicateChoices.join(", ")}.`;
  if (wanted === "append") {
    const isUnique =
      entity.key.length === 1 &&
      givesKey(action) &&
      !keyKindOf(model.links, entity).isReplacedIfTaken;
    return isUnique
      ? `No two records can have the same ${key}. Use "replace" or "refuse".`
      : undefined;
  }
  if (entity.key.length === 0)
    return `${entity.name} has no key to tell a duplicate by. Name one with defineCollection(schema, { id }).`;
  if (!givesKey(action))
    return `No argument gives ${key}, so no call repeats it. Leave onDuplicate out.`;
  return wanted === "addQuantity" && !quantityOf(entity)
    ? `${entity.name} has no quantity. Use hint.update with \`add\`.`
    : undefined;
}

/** Why a field cannot have the origin that a hint gives it, if it cannot. */
function originProblem(
  planning: Planning,
  action: Insert,
  field: Field,
  origin: string,
): string | undefined {
  const { model } = planning;
  const { entity, assignments } = action;
  const usual = originsOf(model, entity)[nameOf(field)];
  const isGiven = assignments.some(
    (each) => each.field.path[0] === field.path[0] && each.source.from === "argument",
  );
  if (usual === undefined) return `Name a field of ${entity.name} itself, and none inside one.`;
  if (isGiven) return "An argument gives it. Pass over that with null in `args`.";
  if (usual === "newKey" || usual === "parent" || usual === "derived")
    return "The mock keeps it in step with other data. Leave it out.";
  const link = linkAt(planning, entity, field);
  switch (origin) {
    case "now":
      return isString(field.schema) || isDate(field) ? undefined : "It holds no date.";
    case "caller": {
      const isUser = link
        ? !link.isMany && link.target === model.users?.entity
        : isString(field.schema);
      return isUser ? undefined : "It is no text, and no link to the users who sign in.";
    }
    case "blank": {
      const blank = blankOf(field.schema);
      const isAllowed = blank !== undefined && brokenRules(field.schema, blank).length === 0;
      const isRequiredLink = link && !link.isMany && !isOptional(field.schema);
      return isAllowed && !isRequiredLink
        ? undefined
        : "Its type has no blank value. Give it one with `set`.";
    }
    default:
      return origin === "fake" ? undefined : "Use one of: now, caller, blank, fake.";
  }
}

function withOrigin(planning: Planning, action: Insert, name: string, origin: string): Insert {
  const field = fieldNamed(planning, action.entity, name);
  const problem = originProblem(planning, action, field, origin);
  if (problem) throw refusal(planning.method, `${name} cannot come from "${origin}". ${problem}`);
  const others = action.assignments.filter((each) => each.field !== field);
  if (origin !== "caller")
    return {
      ...action,
      assignments: others,
      origins: { ...action.origins, [name]: origin as Origin },
    };
  const from = linkAt(planning, action.entity, field) ? "caller" : "callerName";
  return { ...action, assignments: [...others, { field, mode: "set", source: { from } }] };
}

/** An insert with the `origins`, `set` and `onDuplicate` of a hint. Throws for one that cannot hold. */
export function withInsertDetails(planning: Planning, inferred: Insert, hint: RecordHint): Insert {
  const { origins = {}, onDuplicate } = hint;
  let insert = inferred;
  for (const [name, origin] of Object.entries(origins)) {
    if (origin !== undefined) insert = withOrigin(planning, insert, name, origin);
  }
  insert = {
    ...insert,
    assignments: [...insert.assignments, ...fixedChanges(planning, insert.entity, hint)],
  };
  const problem = onDuplicate && duplicateProblem(planning, insert, onDuplicate);
  if (problem) throw refusal(planning.method, `onDuplicate cannot be "${onDuplicate}". ${problem}`);
  return { ...insert, onDuplicate };
}

/** What an absent argument does under a hint's `patch`. A route can tell `null` from a missing field. */
export function hintedAbsence({ endpoint }: Method, { patch }: RecordHint): Assigning["onAbsent"] {
  if (patch === undefined) return undefined;
  if (!patch) return "clear";
  return endpoint.http ? "keepUnlessNull" : "keep";
}

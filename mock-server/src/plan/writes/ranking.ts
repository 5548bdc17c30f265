// Scores a candidate by the evidence for it and against it.
import { rootOf } from "../../model/entities/entity.js";
import { nounWithoutStatusStrength } from "../../model/entities/naming.js";
import { hasVerb } from "../../model/methods/methods.js";
import { RuleSet } from "../../model/rules.js";
import { tableOfApi } from "../arguments/naming.js";
import type { WriteCandidate } from "./candidate.js";
import { fitOf, type Fit } from "./fit.js";
import { objections } from "./objections.js";

/** A candidate with its score. Its `rules` end with the evidence that counted, and any objection. */
export interface RankedWrite extends Fit {
  readonly score: number;
  /** Why it must not be chosen, whatever its score. */
  readonly objection?: string;
}

/** What ties a method to an entity. A candidate with none of these is not ranked at all. */
const anchors = new RuleSet<[Fit], boolean>("writeAnchor", {
  // The name has the entity's noun: `deleteTodo`. For a list within a value, its end is not enough.
  name: ({ match, entity }) => {
    const isInValue = entity.storage.kind === "list" && rootOf(entity).storage.kind === "value";
    return !!match && (!isInValue || match.strength >= nounWithoutStatusStrength);
  },
  // The types have its record or its id: `finish: TodoId -> unit`.
  types: ({ isInTypes }) => isInTypes,
  // The API is about its table: `ITodosApi.delete`.
  api: ({ planning, entity }) => tableOfApi(planning) === entity,
  // The name has one of its fields: `setPrice`. For a child or a record with no key, no word may be left over.
  field: ({ planning, entity, verbWord, explains, leftover, namesField, namesParent }) => {
    if (!namesField || entity.storage.kind === "value") return !!namesField;
    const isVerbKnown = !hasVerb(planning.method, undefined) || explains.includes(verbWord);
    const signs = [entity.storage.kind === "table", entity.key.length > 0, leftover.length === 0];
    return isVerbKnown && !namesParent && signs.filter(Boolean).length > 1;
  },
});

/** Each rule gives its weight, or 0. */
const evidence = new RuleSet<[Fit], number>("writeEvidence", {
  // The name has the entity's noun, or the end of it: `addTodo`.
  namesEntity: ({ match }) => match?.strength ?? 0,
  // An argument is the entity's record: `add: Todo -> unit`.
  takesRecord: ({ takesRecord }) => (takesRecord ? 2 : 0),
  // The answer is: `add: string -> Todo`.
  givesRecord: ({ givesRecord }) => (givesRecord ? 1.5 : 0),
  // An argument has its id, or the name one of its fields: `setTitle: TodoId * string`.
  pointsAtEntity: ({ isPointedAt, namesField }) => (isPointedAt || namesField ? 1.5 : 0),
  // The name has its parent too: `addLineToOrder`.
  namesParent: ({ namesParent }) => (namesParent ? 1.5 : 0),
  // The API is about its table: `ITodosApi`.
  tableOfApi: ({ planning, entity }) => (tableOfApi(planning) === entity ? 1 : 0),
  // A table is a likelier target than the value of a getter.
  inTable: ({ entity }) => (rootOf(entity).storage.kind === "table" ? 0.6 : 0),
  // The arguments find the record well: `todoId` does better than a bare string.
  lookup: ({ lookupScore = 0 }) => lookupScore,
  // The name says what changes: `setPrice`.
  effect: ({ effectStrength = 0 }) => effectStrength,
  // To move a child is to give it another parent, rather than to set a field: `moveCard`.
  move: ({ action }) => (action.kind === "move" ? 3 : 0),
  // Each word that nothing explains counts against it: "insurance" in `deleteVanInsurance`.
  leftoverWords: ({ leftover }) => leftover.length * -2,
  // So does each argument that it has no use for.
  idleArguments: ({ action, idleArguments = 0 }) =>
    idleArguments * (action.kind === "reorder" ? -1 : -1.5),
  // A save looks for its record before it adds one: `saveTodo`.
  insertBySave: ({ action, verb }) => (action.kind === "insert" && verb === "save" ? -1.5 : 0),
  // A write to one record goes before one to many: `archiveOrders: OrderId`.
  updatesMany: ({ action }) => (action.kind === "update" && action.isMany ? -1 : 0),
  // So does a removal: `deleteNotes: NoteId`.
  removesMany: ({ mayMeanOne }) => (mayMeanOne ? -2.5 : 0),
  // A list is more likely one value than a batch, most of all a list of children: `setLines`.
  batch: ({ each, entity, verb }) => {
    if (!each) return 0;
    return entity.storage.kind === "list" && verb !== "add" ? -3 : -1.2;
  },
  // A first string is taken for a token only if nothing else fits.
  skipsToken: ({ skipsToken }) => (skipsToken ? -3 : 0),
});

/** Ranks a candidate; gives nothing if nothing ties its method to its entity. */
export function rank(candidate: WriteCandidate): RankedWrite | undefined {
  const fit = fitOf(candidate);
  if (!anchors.some(fit)) return undefined;
  const { score, rules: counted } = evidence.weigh(fit);
  const objection = objections.find(fit);
  const rules = [...(fit.rules ?? []), ...counted, ...(objection ? [objection.rule] : [])];
  return { ...fit, score, rules, objection: objection?.result };
}

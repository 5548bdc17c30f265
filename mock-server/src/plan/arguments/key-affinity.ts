// How surely a named argument is the key of a record.
import { keyParameterWords } from "../../language/filters.js";
import { soleKey, type Entity } from "../../model/entities/entity.js";
import { matchEntityName } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import { RuleSet } from "../../model/rules.js";
import { canConvert } from "../../schema/compatibility.js";
import { recordOf } from "../../schema/fields.js";
import { affinity } from "./affinity.js";
import { linkAt, targetOf, type Binding } from "./binding.js";
import { isNamedAs } from "./filters.js";
import type { Planning } from "./naming.js";

/** The affinity that an argument must exceed to be a key: more than a part of the name gives. */
const minKeyAffinity = 5.5;
/** The affinities that only keys have. A parameter of the path adds enough to beat any other argument. */
const keyAffinity = { wholeRecord: 6, afterOwnSegment: 7, inPath: 10 };

/** An argument that may be a key field of `owner`, which is the entity looked for or holds it. */
interface KeyCandidate extends Binding {
  readonly planning: Planning;
  readonly owner: Entity;
  readonly isOuter: boolean;
}

/** Whether an argument is a parameter that follows an entity's name in the path. */
function followsSegmentOf(owner: Entity, { path, outer }: Argument): boolean {
  return path[1] === "params" && !!matchEntityName(owner, outer);
}

/** Whether an argument's own name or type points at an entity. */
export function pointsAt(planning: Planning, argument: Argument, entity: Entity): boolean {
  return targetOf(planning, argument) === entity || !!matchEntityName(entity, argument.words);
}

/** Why an argument is not a key, however well its name fits. */
const keyVetoes = new RuleSet<[KeyCandidate], boolean>("lookupKeyVeto", {
  // In a record, it has the very name of another field: a folder's `ParentId: FolderId`.
  otherField: ({ owner, argument, field, isOuter }) =>
    !isOuter &&
    !!argument.holder &&
    owner.fields.some((other) => other !== field && isNamedAs(argument, other)),
  // A parent's key, or a parameter further up the path, must say whose it is: a line's `Id` is not the order's.
  unnamedOwner: ({ planning, owner, argument, field, isOuter }) =>
    (isOuter || !!argument.isParent) &&
    field.nameWords.length <= 1 &&
    !followsSegmentOf(owner, argument) &&
    !pointsAt(planning, argument, owner) &&
    !linkAt(planning, owner, field),
});

/** How surely an argument's own name or type says that it is a key. */
export function keyScore(candidate: KeyCandidate): number {
  const { planning, owner, argument, field } = candidate;
  if (keyVetoes.some(candidate)) return 0;
  const isSoleKey = soleKey(owner) === field;
  if (isSoleKey && recordOf(argument.schema) && targetOf(planning, argument) === owner)
    return keyAffinity.wholeRecord;
  // The `{id}` in `/books/{id}` is a book's key, even if that is called `Isbn`.
  const isAfterSegment =
    isSoleKey &&
    followsSegmentOf(owner, argument) &&
    keyParameterWords.has(argument.words.at(-1)) &&
    canConvert(argument.schema, field.schema);
  const least = isAfterSegment ? keyAffinity.afterOwnSegment : 0;
  const score = Math.max(affinity(planning, owner, argument, field), least);
  if (score <= minKeyAffinity) return 0;
  return argument.path[1] === "params" ? score + keyAffinity.inPath : score;
}

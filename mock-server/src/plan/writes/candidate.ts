// What the rules for writes are given, and what they give back.
import { allWords } from "../../language/common.js";
import { isPluralWord, stem } from "../../language/inflection.js";
import type { Verb } from "../../language/verbs.js";
import type { Entity } from "../../model/entities/entity.js";
import { matchEntityName, type NameMatch } from "../../model/entities/naming.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Write } from "../answers/write-answers.js";
import type { Planning } from "../arguments/naming.js";

/** One reading of a method: as a write to this entity, with these arguments. */
export interface WriteContext {
  readonly planning: Planning;
  readonly entity: Entity;
  readonly args: readonly Argument[];
  /** The kind of the method's verb. For `setMembers: Member list` it is "save", since each item is added or changed. */
  readonly verb: Verb | undefined;
  /** The verb as it is written. */
  readonly verbWord: string;
}

/** A write that a rule offers, with the facts by which it is ranked. */
export interface Proposal extends Omit<Write, "entity"> {
  /** The words of the name that it explains, beside the entity's own. */
  readonly explains: readonly string[];
  /** Whether an argument's name or type points at the entity. */
  readonly isPointedAt?: boolean;
  /** Whether the name speaks of the field that changes. */
  readonly namesField?: boolean;
  /** How well the arguments find the record, and how surely the name says what happens to it. */
  readonly lookupScore?: number;
  readonly effectStrength?: number;
  /** The number of arguments that it has no use for. */
  readonly idleArguments?: number;
  /** An argument that it would lose, although that means something to the record. */
  readonly dropped?: Argument;
  /** Whether either of two ids may be the record's. */
  readonly hasUnclearIds?: boolean;
  /** Whether it removes many records, with arguments that would also find one. */
  readonly mayMeanOne?: boolean;
  /** Whether it takes the first argument for a token, and passes over it. */
  readonly skipsToken?: boolean;
}

/** A write that a method's signature allows. */
export type WriteCandidate = WriteContext & Proposal;

/** Whether the verb is read as one of these kinds. `undefined` stands for a verb that is not known. */
export function verbIs({ verb }: WriteContext, ...kinds: (Verb | undefined)[]): boolean {
  return kinds.includes(verb);
}

/** The words of the method's name that name the entity, if any do. */
export function entityInName({ planning, entity }: WriteContext): NameMatch | undefined {
  return matchEntityName(entity, planning.method.intent.words);
}

/** Whether the name speaks of several of the entity's records. */
export function isPlural(context: WriteContext): boolean {
  const { words } = context.planning.method.intent;
  return allWords.isIn(words) || isPluralWord(entityInName(context)?.words.at(-1));
}

/** Whether a verb is an entity's own noun, as in `commentOnPost` or `enrol` for an `Enrolment`. */
export function isEntityVerb({ nouns }: Entity, verb: string): boolean {
  return nouns.some((noun) => stem(noun.at(-1) ?? "") === stem(verb));
}

// Criteria are built up from clauses, each of which explains some arguments or words.
import type { Entity } from "../../model/entities/entity.js";
import type { Argument } from "../../model/methods/arguments.js";
import type { Field } from "../../schema/fields.js";
import type { Condition, ListRole, Selection } from "../operation/selection.js";
import type { Planning } from "./naming.js";

/** What one rule adds to some criteria. */
export interface Clause extends Partial<
  Pick<Selection, "conditions" | "roles" | "searchIn" | "order">
> {
  /** The arguments that it explains. */
  readonly uses?: readonly Argument[];
  /** The words of the name that it explains. */
  readonly explains?: readonly string[];
}

/** What a rule about criteria gives. An empty clause adds nothing, and keeps later rules from trying. */
export type MaybeClause = Clause | false | undefined;

/** Criteria in the making. */
export class CriteriaDraft {
  readonly planning: Planning;
  readonly entity: Entity;
  readonly words: readonly string[];
  readonly conditions: Condition[] = [];
  readonly roles: Partial<Record<ListRole, Argument>> = {};
  readonly used: Argument[] = [];
  readonly explains: string[] = [];
  readonly rules: string[] = [];
  searchIn?: Field;
  order?: Selection["order"];

  constructor(planning: Planning, entity: Entity, words: readonly string[]) {
    this.planning = planning;
    this.entity = entity;
    this.words = words;
  }

  /** Adds the clause that a rule has found, if one has. */
  add(found: { rule: string; result: Clause } | undefined): void {
    if (!found) return;
    const { conditions = [], roles, uses = [], explains = [], searchIn, order } = found.result;
    this.conditions.push(...conditions);
    Object.assign(this.roles, roles);
    this.used.push(...uses);
    this.explains.push(...explains);
    this.rules.push(found.rule);
    this.searchIn = searchIn ?? this.searchIn;
    this.order = order ?? this.order;
  }

  /** The clause that gives an argument a role; an empty one if another argument has that role. */
  asRole(role: ListRole, argument: Argument): Clause {
    return this.roles[role] ? {} : { roles: { [role]: argument }, uses: [argument] };
  }

  /** Those of some words that nothing has explained yet. */
  unexplained(words: readonly string[]): string[] {
    return words.filter((word) => !this.explains.includes(word));
  }
}

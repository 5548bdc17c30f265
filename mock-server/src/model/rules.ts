// Each guess that the mock makes is a rule with a name. See docs/rules.md.

type Rule<Args extends unknown[], Result> = (...args: Args) => Result;

/** What a rule gives when it applies. It gives `undefined`, `false`, 0 or `[]` when it does not. */
type Applied<Result> = Exclude<Result, undefined | false>;

/** Something that rules have chosen, with their names for `--explain`. */
export interface Chosen {
  readonly rules?: readonly string[];
}

/** The rules of each set, by the set's name. The bench switches a rule off by deleting it here. */
export const ruleSets = new Map<string, Map<string, Rule<never, unknown>>>();

/** Whether a rule's result says that the rule applies. */
function isApplied<Result>(result: Result): result is Applied<Result> {
  const isNothing = result === undefined || result === false || result === 0;
  return !isNothing && !(Array.isArray(result) && result.length === 0);
}

/** Rules that answer one question, in the order in which they are tried. */
export class RuleSet<Args extends unknown[], Result> {
  readonly #name: string;
  readonly #rules: Map<string, Rule<Args, Result>>;

  /** The rule `deleteVerb` of the set `removal` is called `removal.deleteVerb`. */
  constructor(name: string, rules: Record<string, Rule<Args, Result>>) {
    this.#name = name;
    this.#rules = new Map(Object.entries(rules));
    ruleSets.set(name, this.#rules);
  }

  /** The first rule that applies, with its result. Later rules are not run. */
  find(...args: Args): { rule: string; result: Applied<Result> } | undefined {
    for (const [name, rule] of this.#rules) {
      const result = rule(...args);
      if (isApplied(result)) return { rule: `${this.#name}.${name}`, result };
    }
    return undefined;
  }

  /** The result of the first rule that applies. */
  first(...args: Args): Applied<Result> | undefined {
    return this.find(...args)?.result;
  }

  /** Whether any rule applies. */
  some(...args: Args): boolean {
    return this.find(...args) !== undefined;
  }

  /** Every rule that applies, with its result. */
  all(...args: Args): { rule: string; result: Applied<Result> }[] {
    const found: { rule: string; result: Applied<Result> }[] = [];
    for (const [name, rule] of this.#rules) {
      const result = rule(...args);
      if (isApplied(result)) found.push({ rule: `${this.#name}.${name}`, result });
    }
    return found;
  }

  /** For rules that give lists of candidates: all of those, each marked with its rule's name. */
  collect<T extends Chosen>(this: RuleSet<Args, readonly T[]>, ...args: Args): T[] {
    return this.all(...args).flatMap(({ rule, result }) =>
      result.map((each) => ({ ...each, rules: [rule, ...(each.rules ?? [])] })),
    );
  }

  /** For evidence, where each rule gives its weight or 0: the sum, and the names of what counted. */
  weigh(this: RuleSet<Args, number>, ...args: Args): { score: number; rules: string[] } {
    const counted = this.all(...args);
    const score = counted.reduce((sum, { result }) => sum + result, 0);
    return { score, rules: counted.map(({ rule }) => rule) };
  }
}

import type { Api, Placement } from "@aesop/sdk";
import { Random } from "../../fake/random.js";
import { hash } from "../../schema/hash.js";
import {
  builtInScenarios,
  checkFault,
  namesCovering,
  targetName,
  type Fault,
  type Scenario,
  type Target,
} from "./fault.js";

/** Changes a running mock's faults. */
export interface Faults {
  /** Sets a target's fault, in place of the one it had. A narrower target wins over a wider one. */
  set(target: Target, fault: Fault): void;
  /** Removes one target's fault, or all that were set. The scenario stays. */
  clear(target?: Target): void;
  /** The faults that were set and still apply. */
  list(): Scenario;
  /** The scenario in force, or `null`. Faults that are set lie over it. */
  scenario: string | null;
  /** The names of all scenarios. */
  readonly scenarios: readonly string[];
}

/** The faults that a mock starts with. */
export interface FaultSettings {
  /** Milliseconds that every call takes, or a range. Default 0. */
  readonly delay?: Fault["delay"];
  /** Scenarios of your own, beside the built-in ones. */
  readonly scenarios?: Readonly<Record<string, Scenario>>;
  /** The scenario to start in. */
  readonly scenario?: string;
}

/** What is to happen to one call. */
export interface Verdict extends Pick<Fault, "fail" | "error" | "data"> {
  readonly delay: number;
}

/** Keeps the faults in force, and decides what happens to each call. */
export class FaultBoard implements Faults {
  readonly #apis: readonly Api[];
  readonly #settings: FaultSettings;
  readonly #seed: number;
  readonly #onChange: () => void;
  readonly #scenarios: Map<string, Scenario>;
  readonly #manual = new Map<string, Fault>();
  readonly #callCounts = new Map<string, number>();
  #fromScenario = new Map<string, Fault>();
  #scenario: string | null = null;

  constructor(apis: readonly Api[], settings: FaultSettings, seed: number, onChange: () => void) {
    this.#apis = apis;
    this.#settings = settings;
    this.#seed = seed;
    this.#onChange = onChange;
    this.#scenarios = new Map(Object.entries({ ...builtInScenarios, ...settings.scenarios }));
    checkFault({ delay: settings.delay });
    for (const [target, fault] of [...this.#scenarios.values()].flatMap(Object.entries)) {
      targetName(apis, target);
      checkFault(fault);
    }
    this.reset();
  }

  get scenarios(): string[] {
    return [...this.#scenarios.keys()];
  }

  get scenario(): string | null {
    return this.#scenario;
  }

  set scenario(name: string | null) {
    const scenario = name === null ? {} : this.#scenarios.get(name);
    if (!scenario) {
      throw new RangeError(
        `There is no scenario "${name}". Use one of: ${this.scenarios.join(", ")}.`,
      );
    }
    this.#scenario = name;
    this.#fromScenario = new Map(Object.entries(scenario));
    this.#onChange();
  }

  set(target: Target, fault: Fault): void {
    this.#manual.set(targetName(this.#apis, target), checkFault(fault));
    this.#onChange();
  }

  clear(target?: Target): void {
    if (target === undefined) this.#manual.clear();
    else this.#manual.delete(targetName(this.#apis, target));
    this.#onChange();
  }

  list(): Scenario {
    return Object.fromEntries(this.#manual);
  }

  /** Goes back to the faults that the mock started with. */
  reset(): void {
    this.#manual.clear();
    this.#callCounts.clear();
    this.scenario = this.#settings.scenario ?? null;
  }

  /** Decides on one call, and uses up the faults that apply to it. */
  judge(endpoint: Placement): Verdict {
    const names = namesCovering(endpoint);
    // Counted for each procedure, so that calls to others do not change which of its calls fail.
    const label = names.join();
    const count = (this.#callCounts.get(label) ?? 0) + 1;
    this.#callCounts.set(label, count);
    const random = new Random(hash(this.#seed, label, count));

    let merged: Fault = { delay: this.#settings.delay };
    for (const faults of [this.#fromScenario, this.#manual]) {
      for (const name of names) {
        const fault = faults.get(name);
        if (!fault || random.next() >= (fault.rate ?? 1)) continue;
        merged = { ...merged, ...fault };
        if (fault.times === 1) faults.delete(name);
        else if (fault.times) faults.set(name, { ...fault, times: fault.times - 1 });
      }
    }
    const { delay = 0, fail, error, data } = merged;
    return {
      fail,
      error,
      data,
      delay: typeof delay === "number" ? delay : random.between(...delay),
    };
  }
}

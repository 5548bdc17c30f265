import { fail, type Place } from "../../diagnostics.js";
import { maxNesting } from "../../limits.js";
import type { Scanner } from "./scanner.js";

/** A line that `#if` has switched off. */
export interface InactiveLine {
  readonly place: Place;
  readonly text: string;
  readonly condition: string;
}

interface Branch {
  readonly place: Place;
  readonly condition: string;
  readonly isReachable: boolean;
  wasTaken: boolean;
  isActive: boolean;
}

const directive = /#(?:if|elif|else|endif)\b/y;

/** Follows `#if`, `#elif`, `#else` and `#endif`. */
export class Conditionals {
  readonly inactive: InactiveLine[] = [];
  private readonly open: Branch[] = [];

  constructor(private readonly defines: ReadonlySet<string>) {}

  /** Moves past a directive, if one is next, and past the lines that it switches off. */
  skip(scanner: Scanner): boolean {
    if (!this.readDirective(scanner)) return false;
    for (let top = this.open.at(-1); top && !top.isActive; top = this.open.at(-1)) {
      scanner.take(/\s*/y);
      if (scanner.done) break;
      if (this.readDirective(scanner)) continue;
      const place = scanner.place();
      this.inactive.push({ place, text: scanner.restOfLine(), condition: top.condition });
    }
    return true;
  }

  /** Checks that nothing is left open at the end of the file. */
  finish(): void {
    const top = this.open.at(-1);
    if (top) fail(top.place, "This #if never ends.", "Close it with #endif.");
  }

  private readDirective(scanner: Scanner): boolean {
    const place = scanner.place();
    const word = scanner.take(directive);
    if (!word) return false;
    const condition = (scanner.restOfLine().split("//", 1)[0] ?? "").trim();

    if (word === "#if") {
      const isReachable = this.open.at(-1)?.isActive ?? true;
      this.open.push({ place, condition, isReachable, wasTaken: false, isActive: false });
    }
    const top =
      this.open.at(-1) ?? fail(place, `This ${word} has no #if.`, "Remove it, or add one.");
    if (word === "#endif") this.open.pop();
    else {
      const holds = word === "#else" || evaluate(condition, this.defines, place);
      top.isActive = top.isReachable && !top.wasTaken && holds;
      top.wasTaken ||= holds;
    }
    return true;
  }
}

function evaluate(condition: string, defines: ReadonlySet<string>, place: Place): boolean {
  const words = (condition.match(/\w+|&&|\|\||\S/g) ?? []).reverse();
  const take = (word: string): boolean => words.at(-1) === word && words.pop() === word;
  const refuse = (): never =>
    fail(place, "This condition cannot be read.", "Use symbols with !, &&, || and brackets.");

  const operand = (depth: number): boolean => {
    if (depth > maxNesting) refuse();
    if (take("!")) return !operand(depth + 1);
    if (take("(")) {
      const value = either(depth + 1);
      return take(")") ? value : refuse();
    }
    const symbol = words.pop() ?? "";
    return /^\w/.test(symbol) ? defines.has(symbol) : refuse();
  };
  const both = (depth: number): boolean => {
    let value = operand(depth);
    while (take("&&")) value = operand(depth) && value;
    return value;
  };
  const either = (depth: number): boolean => {
    let value = both(depth);
    while (take("||")) value = both(depth) || value;
    return value;
  };

  const value = either(0);
  return words.length === 0 ? value : refuse();
}

// Text that needs no vocabulary.
import { withoutNumbers } from "../../language/fake/names.js";
import { capitalised } from "../../schema/text.js";
import type { Generate, Scope } from "../scope.js";

/** A record's number in its list, or any number once a rule has refused that. */
function serialNumber({ position, random, attempt }: Scope): number {
  return attempt > 0 ? random.between(1, 999) : position + 1;
}

/** A modest label, such as `Kiln 3`, for text of which nothing else is known. */
export function label(words: readonly string[]): Generate<string> {
  const noun = capitalised(withoutNumbers(words).join(" ")) || "Item";
  return (scope) => `${noun} ${serialNumber(scope)}`;
}

/** A code that is its record's alone, such as `KIL-003`. */
export function serialCode(noun = "ref"): Generate<string> {
  const prefix = noun.slice(0, 3).toUpperCase();
  return (scope) => `${prefix}-${String(serialNumber(scope)).padStart(3, "0")}`;
}

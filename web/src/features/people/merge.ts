import type { Person } from "@aesop/sdk/demo";
import { facts, type Fact } from "./facts";

const allFacts = Object.keys(facts) as Fact[];

/** The fields in which two copies of a person differ. */
export const differences = (one: Person, other: Person): Fact[] =>
  allFacts.filter((fact) => JSON.stringify(one[fact]) !== JSON.stringify(other[fact]));

/** Lays the user's changes since `base` over someone else's, and names the fields that both changed. */
export function merge(
  base: Person,
  mine: Person,
  theirs: Person,
): { merged: Person; clashes: Fact[] } {
  const typed = differences(base, mine);
  const merged = { ...theirs, ...Object.fromEntries(typed.map((fact) => [fact, mine[fact]])) };
  const changedByThem = differences(base, theirs);
  return {
    merged,
    clashes: differences(merged, theirs).filter((fact) => changedByThem.includes(fact)),
  };
}

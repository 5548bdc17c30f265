import type { Issue } from "@aesop/sdk";
import type { Person } from "./contract.gen.js";

const emailPattern = /^[^\s@,;<>]+@(?:[^\s@,;<>.]+\.)+[^\s@,;<>.]+$/;
/** Where the day is furthest ahead, it is this much later than in UTC. */
const furthestAhead = 14 * 3_600_000;

/**
 * Typing mistakes that the contract's rules let through. They are no rules of the type, so that
 * a stored record that has one still opens, and can be saved as long as that field is left alone.
 */
export function slipsIn({ email, born }: Person, stored?: Person): Issue[] {
  const today = new Date(Date.now() + furthestAhead).toISOString().slice(0, 10);
  const slips: Issue[] = [];
  if (email !== stored?.email && !emailPattern.test(email))
    slips.push({ path: ["email"], message: "Enter an address such as ada@example.com." });
  if (born !== stored?.born && born !== null && born > today)
    slips.push({ path: ["born"], message: "Enter a day that is not in the future." });
  return slips;
}

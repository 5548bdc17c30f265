// The prefix under which a handler is mounted, as by Giraffe's `subRoute` or Saturn's `forward`.
import { evaluate, type Chain } from "./calls.js";
import type { References } from "./references.js";
import { argumentsAt, holds, itemsOf, startOfPath, tokenAt, type Spot } from "./spans.js";

/** A prefix, or the place of one that cannot be worked out. */
export interface Mount {
  readonly prefix: string;
  readonly unread?: Spot;
}

/** These take their prefix off the path that a handler sees. `Map` is `app.Map`. */
const mounters = ["subRoute", "subRouteCi", "forward", "Map", "subRoutef", "forwardf"];

/** The prefix of the code at a spot, when it is reached by a chain of calls. */
export function mountOf(spot: Spot, chain: Chain, references: References): Mount {
  const sites = [spot, ...chain.map(({ site }) => site)].reverse();
  let prefix = "";
  for (const site of sites) {
    const near = references
      .spotsOf(...mounters)
      .filter(({ code }) => code === site.code)
      .sort((left, right) => left.start - right.start);
    for (const mounter of near) {
      const [name, callee] = [tokenAt(mounter)?.text ?? "", startOfPath(mounter)];
      const isMethod = name === "Map";
      if (isMethod ? tokenAt(mounter, 1)?.text !== "(" : references.meaningAt(callee)) continue;
      const args = argumentsAt(callee);
      const [path, ...handlers] = isMethod ? args.slice(0, 1).flatMap(itemsOf) : args;
      if (!path || !handlers.some((handler) => holds(handler, site))) continue;
      const text = name.endsWith("f") ? undefined : evaluate(path, chain, references);
      if (typeof text !== "string") return { prefix, unread: mounter };
      prefix += text.replace(/\/$/, "");
    }
  }
  return { prefix };
}

// The prefix under which a handler is mounted, as by Giraffe's `subRoute` or Saturn's `forward`.
import { is } from "../syntax/token.js";
import { evaluate, passedFor, type Chain } from "./calls.js";
import type { References } from "./references.js";
import { argumentsAt, holds, itemsOf, startOfPath, tokenAt, type Spot } from "./spans.js";

/** A prefix, or the place of one that cannot be worked out. */
export interface Mount {
  readonly prefix: string;
  readonly unread?: Spot;
}

/** These take their prefix off the path that a handler sees. `Map` is `app.Map`. */
const mounters = ["subRoute", "subRouteCi", "forward", "Map", "subRoutef", "forwardf"];

const maxHelperDepth = 3;

/** The paths of the mounts that are written around a spot, the outermost first. */
function mountsAround(site: Spot, chain: Chain, references: References): (string | Spot)[] {
  const near = references.spotsOf(...mounters).filter(({ code }) => code === site.code);
  return near
    .sort((left, right) => left.start - right.start)
    .flatMap((mounter) => {
      const [name, callee] = [tokenAt(mounter)?.text ?? "", startOfPath(mounter)];
      const isMethod = name === "Map";
      if (isMethod ? !is(tokenAt(mounter, 1), "(") : references.meaningAt(callee)) return [];
      const args = argumentsAt(callee);
      const [path, ...handlers] = isMethod ? args.slice(0, 1).flatMap(itemsOf) : args;
      if (!path || !handlers.some((handler) => holds(handler, site))) return [];
      const text = name.endsWith("f") ? undefined : evaluate(path, chain, references);
      return typeof text === "string" ? text.replace(/\/$/, "") : mounter;
    });
}

/** The same for the mounts in a helper to which the code at a spot is passed. */
function mountsInHelpers(
  site: Spot,
  chain: Chain,
  references: References,
  depth: number,
): (string | Spot)[] {
  const mounting = references.spotsOf(...mounters).flatMap((mounter) => references.around(mounter));
  return [...new Set(mounting)].flatMap((callee) => {
    const uses = callee.parameters.length > 0 && callee.name ? references.usesOf(callee) : [];
    const inner = uses
      .filter(({ code }) => code === site.code)
      .map((use): Chain => [{ callee, site: use }, ...chain]);
    return inner.flatMap((longer) => {
      const parameter = callee.parameters.find((each) => {
        const passed = passedFor({ bound: callee, parameter: each }, longer);
        return passed && holds(passed, site);
      });
      const use =
        parameter &&
        references.spotsOf(parameter.name ?? "").find((spot) => holds(callee.body, spot));
      return use ? mountsAt(use, longer, references, depth + 1) : [];
    });
  });
}

function mountsAt(site: Spot, chain: Chain, references: References, depth = 0): (string | Spot)[] {
  const inHelpers = depth < maxHelperDepth ? mountsInHelpers(site, chain, references, depth) : [];
  return [...mountsAround(site, chain, references), ...inHelpers];
}

/** The prefix of the code at a spot, when it is reached by a chain of calls. */
export function mountOf(spot: Spot, chain: Chain, references: References): Mount {
  const sites = [spot, ...chain.map(({ site }) => site)].reverse();
  const mounts = sites.flatMap((site) => mountsAt(site, chain, references));
  const unread = mounts.find((mount) => typeof mount !== "string");
  return {
    prefix: unread ? "" : mounts.filter((mount) => typeof mount === "string").join(""),
    unread,
  };
}

/** Something that can be reached by HTTP. */
export interface Routable {
  readonly label: string;
  readonly verbs: readonly string[];
  readonly path: string;
}

/** What a path leads to: a target for the verb, or else the verbs that it does take. */
export type Routing<T> = { target: T } | { target?: undefined; allowed: string[] };

function decodePath(pathname: string): string {
  try {
    return pathname.includes("%") ? decodeURIComponent(pathname) : pathname;
  } catch {
    return pathname;
  }
}

/** Makes the function that finds the target of a verb and a path. Matching is exact. */
export function createRouter<T extends Routable>(
  targets: readonly T[],
): (verb: string, pathname: string) => Routing<T> {
  const byPath = new Map<string, Map<string, T>>();
  for (const target of targets) {
    const byVerb = byPath.get(target.path) ?? new Map<string, T>();
    byPath.set(target.path, byVerb);
    for (const verb of target.verbs) {
      const rival = byVerb.get(verb);
      if (rival) {
        throw new TypeError(
          `${rival.label} and ${target.label} both answer ${verb} ${target.path}. ` +
            "Give one of them another route.",
        );
      }
      byVerb.set(verb, target);
    }
  }
  return (verb, pathname) => {
    const byVerb = byPath.get(decodePath(pathname));
    const target = byVerb?.get(verb);
    return target ? { target } : { allowed: [...(byVerb?.keys() ?? [])] };
  };
}

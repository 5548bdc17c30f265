import type { Segment } from "../contract/http-route.js";

/** Something that can be reached by HTTP. */
export interface Routable {
  readonly label: string;
  readonly verbs: readonly string[];
  readonly segments: readonly Segment[];
}

/** What a path leads to: a target for the verb, or else the verbs that it does take. */
export type Routing<T> =
  | { readonly target: T; readonly params: Readonly<Record<string, string>> }
  | { readonly target?: undefined; readonly allowed: string[] };

interface Branch<T> {
  readonly byVerb: Map<string, T>;
  readonly byText: Map<string, Branch<T>>;
  byParam?: Branch<T>;
}

const newBranch = <T>(): Branch<T> => ({ byVerb: new Map(), byText: new Map() });

function add<T extends Routable>(root: Branch<T>, target: T): void {
  let branch = root;
  for (const segment of target.segments) {
    if (segment.param !== undefined) branch = branch.byParam ??= newBranch();
    else {
      const next = branch.byText.get(segment.text) ?? newBranch<T>();
      branch.byText.set(segment.text, next);
      branch = next;
    }
  }
  for (const verb of target.verbs) {
    const rival = branch.byVerb.get(verb);
    if (rival) {
      const path = target.segments.map((segment) =>
        segment.param === undefined ? segment.text : `{${segment.param}}`,
      );
      throw new TypeError(
        `${rival.label} and ${target.label} both answer ${verb} /${path.join("/")}. Give one of them another route.`,
      );
    }
    branch.byVerb.set(verb, target);
  }
}

/** Collects the branches that a path ends on, those with fixed text first. */
function follow<T>(
  branch: Branch<T> | undefined,
  texts: string[],
  index: number,
  ends: Branch<T>[],
): void {
  if (!branch) return;
  const text = texts[index];
  if (text === undefined) return void ends.push(branch);
  follow(branch.byText.get(text), texts, index + 1, ends);
  if (text !== "") follow(branch.byParam, texts, index + 1, ends);
}

function decodeSegments(pathname: string): string[] {
  const texts = pathname.split("/");
  try {
    return pathname.includes("%") ? texts.map(decodeURIComponent) : texts;
  } catch {
    return [];
  }
}

/** Makes the function that finds the target of a verb and a path. Letter case and a last slash count. */
export function createRouter<T extends Routable>(
  targets: readonly T[],
): (verb: string, pathname: string) => Routing<T> {
  const root = newBranch<T>();
  for (const target of targets) add(root, target);

  return (verb, pathname) => {
    const texts = decodeSegments(pathname);
    const ends: Branch<T>[] = [];
    follow(root, texts, 1, ends);
    const target = ends.find(({ byVerb }) => byVerb.has(verb))?.byVerb.get(verb);
    if (!target) return { allowed: [...new Set(ends.flatMap(({ byVerb }) => [...byVerb.keys()]))] };

    const params: Record<string, string> = {};
    target.segments.forEach(({ param }, index) => {
      if (param !== undefined) params[param] = texts[index + 1] as string;
    });
    return { target, params };
  };
}

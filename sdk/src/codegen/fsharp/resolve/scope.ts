import type { Place } from "../../diagnostics.js";
import type { Type } from "../../model.js";
import type { Binding, TypeDeclaration } from "../syntax/ast.js";

/** A type of the user's or of the prelude. */
export interface DeclaredType {
  readonly declaration: TypeDeclaration;
  readonly path: readonly string[];
  readonly order: number;
  readonly scope: Scope;
}

/** A type that the generator knows without a declaration. */
export interface BuiltInType {
  readonly create: (args: Type[], place: Place) => Type;
}

/** A `let` or a static member. */
export interface DeclaredValue {
  readonly binding: Binding;
  /** The modules around it, and then the type if it is a member. */
  readonly path: readonly string[];
  readonly scope: Scope;
}

interface Meanings {
  type: DeclaredType | BuiltInType;
  value: DeclaredValue;
  module: Container;
}

interface Entry<Kind extends keyof Meanings> {
  readonly meaning: Meanings[Kind];
  /** Declarations are numbered in compile order; those that can see each other share a number. */
  readonly position: number;
  readonly isPrivate?: boolean;
  /** It was declared in an `AutoOpen` module inside this one. */
  readonly isInherited?: boolean;
}

/** The key of a type: F# tells types of one name apart by their number of parameters. */
export const typeKey = (name: string, arity: number): string => `${name}\`${arity}`;

/** A namespace or a module, gathered from every file. */
export class Container {
  isAutoOpen = false;
  private readonly children = new Map<string, Container>();
  private readonly entries = new Map<string, Entry<keyof Meanings>[]>();

  constructor(
    readonly path: readonly string[] = [],
    private readonly parent?: Container,
  ) {}

  /** The container of this name inside this one, made at its first mention. */
  child(name: string, position: number): Container {
    const known = this.children.get(name);
    if (known) return known;
    const child = new Container([...this.path, name], this);
    this.children.set(name, child);
    this.add("module", name, { meaning: child, position });
    return child;
  }

  add<Kind extends keyof Meanings>(kind: Kind, name: string, entry: Entry<Kind>): void {
    const key = `${kind} ${name}`;
    const entries = this.entries.get(key) ?? [];
    entries.push(entry);
    this.entries.set(key, entries);
    if (this.isAutoOpen && !entry.isPrivate) {
      this.parent?.add(kind, name, { ...entry, isInherited: true });
    }
  }

  named<Kind extends keyof Meanings>(kind: Kind, name: string): readonly Entry<Kind>[] {
    return (this.entries.get(`${kind} ${name}`) ?? []) as Entry<Kind>[];
  }
}

/** A container whose names need no qualifier, and the link to those brought in before it. */
export interface Frame {
  /** Found on first use, since an `open` in a recursive module may name a later module. */
  readonly containers: () => readonly Container[];
  readonly position: number;
  /** The code is inside the container, as opposed to having opened it. */
  readonly isEnclosing: boolean;
  /** The path of its `open`, which may name a namespace of a package. */
  readonly opened?: string;
  readonly outer?: Frame;
}

/** What can be named at one point of the program. */
export interface Scope {
  readonly frame: Frame;
  readonly position: number;
}

/** Everything that a path can mean in a scope, the latest to come into scope first. */
export function lookUp<Kind extends keyof Meanings>(
  scope: Scope,
  kind: Kind,
  path: readonly string[],
): Meanings[Kind][] {
  const visible = search(scope, kind, path);
  // Looking ahead is the last resort, for files that were not given in compile order.
  return visible.length > 0 ? visible : search({ ...scope, position: Infinity }, kind, path);
}

function search<Kind extends keyof Meanings>(
  scope: Scope,
  kind: Kind,
  fullPath: readonly string[],
): Meanings[Kind][] {
  const path = fullPath[0] === "global" ? fullPath.slice(1) : fullPath;
  const name = path.at(-1) ?? "";
  if (path.length <= 1) return unqualified(scope, kind, name);

  let containers = unqualified(scope, "module", path[0] ?? "");
  const within = <Inner extends keyof Meanings>(inner: Inner, part: string): Meanings[Inner][] =>
    containers.flatMap((container) =>
      container
        .named(inner, part)
        .filter((entry) => entry.position <= scope.position)
        .reverse()
        .sort((a, b) => Number(a.isInherited ?? false) - Number(b.isInherited ?? false))
        .map((entry) => entry.meaning),
    );
  for (const part of path.slice(1, -1)) containers = within("module", part);
  return within(kind, name);
}

function unqualified<Kind extends keyof Meanings>(
  scope: Scope,
  kind: Kind,
  name: string,
): Meanings[Kind][] {
  const found: { meaning: Meanings[Kind]; rank: number }[] = [];
  for (let frame: Frame | undefined = scope.frame; frame; frame = frame.outer) {
    for (const container of frame.containers()) {
      for (const { meaning, position, isPrivate } of container.named(kind, name).toReversed()) {
        if (position > scope.position || (isPrivate && !frame.isEnclosing)) continue;
        const rank = frame.isEnclosing ? Math.max(frame.position, position) : frame.position;
        found.push({ meaning, rank });
      }
    }
  }
  return [...new Set(found.sort((a, b) => b.rank - a.rank).map(({ meaning }) => meaning))];
}

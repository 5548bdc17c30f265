import type { Nameable } from "../model.js";

// Keywords, the names that the output uses itself, and globals that an import should not hide.
const reserved = new Set(
  `abstract any arguments as asserts async await bigint boolean break case catch class const continue
  debugger declare default delete do else enum eval export extends false finally for function if
  implements import in infer instanceof interface intrinsic is keyof let never new null number object
  package private protected public readonly require return static string super switch symbol this
  throw true try type typeof undefined unique unknown var void while with yield exports __proto__
  apis defineApi fs messagePack procedure z Infer Schema
  Array BigInt Boolean Date Error Function Infinity JSON Map Math NaN Number Object Promise Record
  RegExp Set String Symbol Uint8Array globalThis`.split(/\s+/),
);

const identifierPattern = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

function toIdentifier(name: string): string {
  const joined = name
    .replaceAll("'", "_")
    .replace(/[^\p{ID_Continue}]+(\p{ID_Continue}?)/gu, (_, next: string) => next.toUpperCase());
  return identifierPattern.test(joined) ? joined : `_${joined}`;
}

/** A string literal. */
export function quote(text: string): string {
  return JSON.stringify(text);
}

/** A property's name in a type. */
export function typeKey(name: string): string {
  return identifierPattern.test(name) ? name : quote(name);
}

/** A property's name in an object literal, where a plain `__proto__` would set the prototype. */
export function valueKey(name: string): string {
  return name === "__proto__" ? `[${quote(name)}]` : typeKey(name);
}

/** Gives each type and API an identifier of its own, as close to its F# name as it can be. */
export class Names {
  private readonly chosen = new Map<Nameable, string>();
  private readonly reserved: ReadonlySet<string>;
  private readonly taken: Set<string>;
  private readonly lastSuffix = new Map<string, number>();

  /** `alsoReserved` are further names that the file needs. */
  constructor(owners: readonly Nameable[], alsoReserved: readonly string[] = []) {
    this.reserved = new Set([...reserved, ...alsoReserved]);
    this.taken = new Set(this.reserved);
    const namesakes = new Map<string, Nameable[]>();
    for (const owner of owners) {
      const group = namesakes.get(owner.name) ?? [];
      group.push(owner);
      namesakes.set(owner.name, group);
    }
    // Those that can keep their name go first, so that no made-up name takes it from them.
    for (const [name, [only, ...others]] of namesakes) {
      const canKeep =
        others.length === 0 && identifierPattern.test(name) && !this.reserved.has(name);
      if (only && canKeep) this.chosen.set(only, this.claim(name));
    }
    for (const group of namesakes.values())
      this.nameApart(group.filter((owner) => !this.chosen.has(owner)));
  }

  of(owner: Nameable): string {
    return this.chosen.get(owner) ?? owner.name;
  }

  /** Takes a name for the whole file, or the nearest that is free. */
  claim(wanted: string): string {
    let name = wanted;
    let suffix = this.lastSuffix.get(wanted) ?? 1;
    while (this.taken.has(name)) name = `${wanted}${++suffix}`;
    this.lastSuffix.set(wanted, suffix);
    this.taken.add(name);
    return name;
  }

  /** The names of a generic type's parameters and of its schema function's, by F# name. */
  parameters(names: readonly string[]): Map<string, { type: string; schema: string }> {
    const local = new Set<string>();
    const free = (wanted: string): string => {
      let name = wanted;
      while (this.taken.has(name) || local.has(name)) name += "_";
      local.add(name);
      return name;
    };
    return new Map(
      names.map((name) => {
        const plain = toIdentifier(name);
        const type = free(plain.charAt(0).toUpperCase() + plain.slice(1));
        return [name, { type, schema: free(plain.charAt(0).toLowerCase() + plain.slice(1)) }];
      }),
    );
  }

  /** Puts before each namesake as many of its modules as it takes to tell them apart. */
  private nameApart(group: Nameable[]): void {
    const qualified = ({ path, name }: Nameable, depth: number): string =>
      toIdentifier([...path.slice(Math.max(0, path.length - depth)), name].join(" "));
    const distinct = (depth: number): number =>
      new Set(group.map((owner) => qualified(owner, depth))).size;
    const most = distinct(Infinity);
    let depth = 0;
    while (distinct(depth) < most) depth++;

    for (const owner of group) {
      const name = qualified(owner, depth);
      this.chosen.set(owner, this.claim(this.reserved.has(name) ? `${name}Type` : name));
    }
  }
}

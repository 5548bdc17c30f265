// What the names in a server's code refer to, and where each binding is used.
import { memoize } from "../../../contract/objects.js";
import type { Place } from "../../diagnostics.js";
import type { Program } from "../resolve/declare.js";
import { lookUp, typeKey, type DeclaredType } from "../resolve/scope.js";
import { is } from "../syntax/token.js";
import { bindingsIn, boundIn, type Bound, type Parameter } from "./bindings.js";
import { codeOf, holds, pathAt, startOfPath, tokenAt, type Code, type Spot } from "./spans.js";

/** What a name means: a binding, or one of its parameters. */
export interface Meaning {
  readonly bound: Bound;
  readonly parameter?: Parameter;
}

const declaring = [
  "let",
  "use",
  "and",
  "rec",
  "inline",
  "mutable",
  "private",
  "internal",
  "member",
  "override",
];

/** Whether a name is that of a binding which starts there. */
const isDeclaredAt = (spot: Spot): boolean =>
  declaring.some((word) => is(tokenAt(startOfPath(spot), -1), word));

/** An index of all of a program's code. */
export class References {
  readonly #spots = new Map<string, Spot[]>();
  readonly #types = new Set<Code>();
  readonly #codeAt = new Map<Place, Code>();

  constructor({ code: declarations }: Program) {
    for (const { tokens, scope, isType } of declarations) {
      const code = codeOf(tokens.rest(), scope);
      if (isType) this.#types.add(code);
      code.tokens.forEach((token, start) => {
        if (token.kind !== "name") return;
        const spots = this.#spots.get(token.text) ?? [];
        if (spots.push({ code, start }) === 1) this.#spots.set(token.text, spots);
        this.#codeAt.set(token, code);
      });
    }
  }

  /** Each place where one of these names is written. */
  spotsOf(...names: string[]): Spot[] {
    return names.flatMap((name) => this.#spots.get(name) ?? []);
  }

  /** The bindings whose bodies hold a spot, the innermost first. */
  around(spot: Spot): Bound[] {
    const found: Bound[] = [];
    for (let among = this.#rootsOf(spot.code); ;) {
      const bound = among.find(({ body }) => holds(body, spot));
      if (!bound) return found;
      found.unshift(bound);
      among = bound.children;
    }
  }

  /** What a name means that is bound inside the declaration around a spot. */
  localAt(spot: Spot, name: string): Meaning | undefined {
    const isEarlier = (each: Bound): boolean =>
      each.kind === "let" && each.name?.text === name && each.body.end <= spot.start;
    for (const bound of this.around(spot)) {
      const sibling = bound.children.findLast(isEarlier);
      if (sibling) return { bound: sibling };
      const parameter = bound.parameters.find((each) => each.name === name);
      if (parameter) return { bound, parameter };
    }
    const root = this.#rootsOf(spot.code).findLast(isEarlier);
    return root && { bound: root };
  }

  /** What the path that starts at a spot means, or else the longest start of it. */
  meaningAt(spot: Spot): Meaning | undefined {
    const path = pathAt(spot);
    if (path.length === 0 || is(tokenAt(spot, -1), ".")) return undefined;
    const local = this.localAt(spot, path[0] ?? "");
    if (local) return local;
    const self = this.around(spot).find(({ kind }) => kind === "type");
    const member =
      /^(this|self|x|_+)$/.test(path[0] ?? "") &&
      self?.children.find(({ name }) => name?.text === path[1]);
    if (member) return { bound: member };
    for (let { length } = path; length > 0; length--) {
      const [value] = lookUp(spot.code.scope, "value", path.slice(0, length));
      const place =
        value?.binding.place ?? this.#typeOf(spot, path.slice(0, length))?.declaration.place;
      const bound = place && this.#boundAt(place);
      if (bound) return { bound };
    }
    return undefined;
  }

  /** The declared type whose name starts at a spot. */
  typeAt(spot: Spot): DeclaredType | undefined {
    return is(tokenAt(spot, -1), ".") ? undefined : this.#typeOf(spot, pathAt(spot));
  }

  /** The places where a binding is used. Which object a member is called on cannot be told. */
  readonly usesOf = memoize((bound: Bound): Spot[] =>
    this.spotsOf(bound.name?.text ?? "")
      .filter((spot) => !isDeclaredAt(spot) && !holds(bound.body, spot))
      .filter(
        (spot) =>
          (bound.kind === "member" && is(tokenAt(spot, -1), ".")) ||
          this.meaningAt(startOfPath(spot))?.bound === bound,
      )
      .map(startOfPath)
      .filter((spot) => !this.meaningAt(spot)?.parameter || bound.kind === "member"),
  );

  #typeOf({ code }: Spot, path: readonly string[]): DeclaredType | undefined {
    const found = [0, 1].flatMap((arity) =>
      lookUp(code.scope, "type", [...path.slice(0, -1), typeKey(path.at(-1) ?? "", arity)]),
    );
    return found.find((type) => "declaration" in type);
  }

  readonly #rootsOf = memoize((code: Code): Bound[] => {
    const whole = { code, start: 0, end: code.tokens.length };
    return this.#types.has(code) ? [boundIn("type", whole)] : bindingsIn(whole);
  });

  #boundAt(name: Place): Bound | undefined {
    const code = this.#codeAt.get(name);
    const roots = code ? this.#rootsOf(code) : [];
    return [...roots, ...roots.flatMap(({ children }) => children)].find(
      (bound) => bound.name === name,
    );
  }
}

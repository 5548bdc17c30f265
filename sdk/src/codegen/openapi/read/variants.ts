// A schema is one type, unless something in it differs between requests and responses.
import { isObject } from "../../../contract/objects.js";
import type { Documents } from "./documents.js";
import { child, itemsIn, membersIn, textIn, valueIn, type Node } from "./nodes.js";
import type { Direction } from "./reading.js";
import type { Subtypes } from "./subtypes.js";

type Test = (node: Node) => boolean;

const isOneWay: Test = (node) =>
  valueIn(node, "readOnly") === true || valueIn(node, "writeOnly") === true;
const hasDefault: Test = (node) => valueIn(node, "default") != null;

/** Finds which directions need a type of their own. */
export class Variants {
  readonly #verdicts = new Map<Test, Map<unknown, boolean>>(
    [isOneWay, hasDefault].map((test) => [test, new Map()]),
  );

  constructor(
    private readonly documents: Documents,
    private readonly subtypes: Subtypes,
  ) {}

  /** The simplest direction in which a schema has the same type as in this one. */
  of(node: Node, direction: Direction): Direction {
    if (direction === "patch" && this.#holds(node, hasDefault)) return direction;
    return direction !== "response" && this.#holds(node, isOneWay) ? "request" : "response";
  }

  /** Whether a property anywhere in a schema passes a test. */
  #holds(root: Node, test: Test): boolean {
    const verdicts = this.#verdicts.get(test) as Map<unknown, boolean>;
    const pending = new Map([[root.value, root]]);
    let isFound = false;
    for (const node of pending.values()) {
      const known = verdicts.get(node.value);
      if (known === false) continue;
      const properties = membersIn(node, "properties").map(([, property]) => property);
      isFound =
        known ??
        properties.some((property) =>
          [property, ...itemsIn(property, "allOf")].some(
            (part) => test(part) || test(this.documents.follow(part) ?? part),
          ),
        );
      if (isFound) break;
      for (const next of [...properties, ...this.#othersIn(node)])
        if (isObject(next.value) && !pending.has(next.value)) pending.set(next.value, next);
    }
    for (const value of isFound ? [root.value] : pending.keys()) verdicts.set(value, isFound);
    return isFound;
  }

  #othersIn(node: Node): Node[] {
    const reference = textIn(node, "$ref");
    const target = reference === undefined ? undefined : this.documents.target(node, reference);
    const lists = ["allOf", "oneOf", "anyOf", "prefixItems"].flatMap((key) => itemsIn(node, key));
    return [
      ...(target ? [target] : []),
      ...lists,
      child(node, "items"),
      child(node, "additionalProperties"),
      ...this.subtypes.of(node),
    ];
  }
}

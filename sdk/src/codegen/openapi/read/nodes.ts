// Parts of a document, each with its place. Nothing in a document is taken to have the right type.
import { isObject } from "../../../contract/objects.js";

/** A value in a document. */
export interface Node {
  readonly value: unknown;
  readonly file: string;
  /** Its JSON pointer in that file, without the `#`. */
  readonly pointer: string;
}

/** The raw value under a key. */
export function valueIn({ value }: Node, key: string): unknown {
  return typeof value === "object" && value !== null && Object.hasOwn(value, key)
    ? (value as Record<string, unknown>)[key]
    : undefined;
}

/** The node under a key, whose value is `undefined` if there is none. */
export function child(node: Node, key: string): Node {
  const step = /[~/]/.test(key) ? key.replaceAll("~", "~0").replaceAll("/", "~1") : key;
  return { value: valueIn(node, key), file: node.file, pointer: `${node.pointer}/${step}` };
}

/** The members of a node that is an object. */
export function membersOf(node: Node): [string, Node][] {
  return isObject(node.value)
    ? Object.keys(node.value).map((name) => [name, child(node, name)])
    : [];
}

/** The members of the object under a key. */
export const membersIn = (node: Node, key: string): [string, Node][] =>
  valueIn(node, key) === undefined ? [] : membersOf(child(node, key));

/** The items of the array under a key. */
export function itemsIn(node: Node, key: string): Node[] {
  const list = valueIn(node, key);
  return Array.isArray(list) ? list.map((_, index) => child(child(node, key), String(index))) : [];
}

/** The text under a key. */
export function textIn(node: Node, key: string): string | undefined {
  const value = valueIn(node, key);
  return typeof value === "string" ? value : undefined;
}

/** The texts in the array under a key. */
export function textsIn(node: Node, key: string): string[] {
  const list = valueIn(node, key);
  return Array.isArray(list) ? list.filter((item) => typeof item === "string") : [];
}

/** A node with another value, for a schema that the document only implies. */
export const withValue = (node: Node, value: unknown): Node => ({ ...node, value });

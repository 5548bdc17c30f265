// What a document's discriminators say: which schemas a base stands for, and the tag of each.
import { isObject } from "../../../contract/objects.js";
import type { Documents } from "./documents.js";
import { child, itemsIn, membersIn, textIn, valueIn, withValue, type Node } from "./nodes.js";

/** The name of the field that tells a schema's subtypes apart, if it has one. */
export function tagFieldOf(node: Node): string | undefined {
  return textIn(node, "discriminator") ?? textIn(child(node, "discriminator"), "propertyName");
}

/** The options of a schema's `oneOf` or `anyOf`. */
export const optionsIn = (node: Node): Node[] => [
  ...itemsIn(node, "oneOf"),
  ...itemsIn(node, "anyOf"),
];

interface Tag {
  readonly field: string;
  readonly values: Set<string>;
}

/** An index of the subtypes in a document. */
export class Subtypes {
  readonly #heirs = new Map<unknown, [name: string, node: Node][]>();
  readonly #tags = new Map<unknown, Tag>();

  constructor(
    private readonly documents: Documents,
    private readonly components: readonly [string, Node][],
  ) {
    for (const [name, node] of components) {
      const bases = itemsIn(node, "allOf").flatMap(
        (part) => (textIn(part, "$ref") && documents.follow(part)) || [],
      );
      for (const { value } of bases)
        this.#heirs.set(value, [...(this.#heirs.get(value) ?? []), [name, node]]);
    }
    for (const [, node] of components) this.of(node);
  }

  /** The schemas that one with a discriminator stands for. Their tags are noted on the way. */
  of(base: Node): Node[] {
    const field = tagFieldOf(base);
    if (field === undefined) return [];
    const mapped = membersIn(child(base, "discriminator"), "mapping").flatMap(
      ([tag, entry]): [string, Node][] => {
        const byName = this.components.find(([name]) => name === entry.value)?.[1];
        const target =
          byName ??
          (typeof entry.value === "string" ? this.documents.target(entry, entry.value) : undefined);
        return target ? [[tag, target]] : [];
      },
    );
    const isMapped = (node: Node): boolean => mapped.some(([, each]) => each.value === node.value);
    const listed = optionsIn(base).flatMap((option): [string, Node][] => {
      const target =
        textIn(option, "$ref") === undefined ? undefined : this.documents.follow(option);
      const name = this.components.find(([, node]) => node.value === target?.value)?.[0];
      return target && name !== undefined ? [[name, target]] : [];
    });
    // Beside a mapping, a schema that has heirs and no tag is abstract.
    const isConcrete = ([, { value }]: [string, Node]): boolean =>
      mapped.length === 0 || !this.#heirs.has(value);
    const implied =
      optionsIn(base).length > 0 ? listed : this.#descendantsOf(base).filter(isConcrete);
    const all = [
      ...mapped,
      ...implied.filter(([, node]) => !isMapped(node) && !this.#hasOwnTag(node, field)),
    ];
    for (const [tag, { value }] of all) {
      const known: Tag = this.#tags.get(value) ?? { field, values: new Set<string>() };
      this.#tags.set(value, known);
      if (known.field === field) known.values.add(tag);
    }
    return [...new Map([...mapped, ...implied].map(([, node]) => [node.value, node])).values()];
  }

  /** The schema that gives a subtype its tag, if it is one. */
  tagOf(node: Node): Node | undefined {
    const tag = this.#tags.get(node.value);
    return (
      tag &&
      withValue(node, {
        properties: { [tag.field]: { type: "string", enum: [...tag.values] } },
        required: [tag.field],
      })
    );
  }

  /** A schema's name is its tag only if it does not say what its tag is. */
  #hasOwnTag(node: Node, field: string): boolean {
    return [node, ...itemsIn(node, "allOf")].some((part) => {
      const own = valueIn(child(part, "properties"), field);
      return isObject(own) && (own.const !== undefined || own.enum !== undefined);
    });
  }

  #descendantsOf(base: Node): [string, Node][] {
    const found = new Map(this.#heirs.get(base.value));
    for (const [, { value }] of found)
      for (const [name, node] of this.#heirs.get(value) ?? [])
        if (!found.has(name)) found.set(name, node);
    return [...found];
  }
}

// Turns schemas into the model's types, and those that are referred to into declared ones.
import { basename, extname } from "node:path";
import { isObject } from "../../../contract/objects.js";
import { Problem } from "../../diagnostics.js";
import { maxNesting, maxSchemas } from "../../limits.js";
import type { Mappings } from "../../mappings.js";
import type { Body, Definition, Type } from "../../model.js";
import type { Documents } from "./documents.js";
import { looksLikeDotnet, mendedType } from "./dotnet.js";
import { enumBody } from "./enums.js";
import { child, membersIn, textIn, valueIn, type Node } from "./nodes.js";
import { allowsNull, hasStructure, partsOf } from "./parts.js";
import type { Direction } from "./reading.js";
import { structureOf, type Making } from "./structure.js";
import { optionsIn, Subtypes, tagFieldOf } from "./subtypes.js";
import { named, orNull, unknown, withoutNull } from "./types.js";
import { unionOf } from "./unions.js";
import { Variants } from "./variants.js";
import { docOf, pascalName } from "./words.js";

type Draft = { -readonly [Key in keyof Definition]: Definition[Key] };

const suffixes: Record<Direction, string> = { response: "", request: "Input", patch: "Patch" };
const keywords = /^(properties|items|schema|schemas|content|allOf|oneOf|anyOf|\d+|application.*)$/;

/** The schemas of one document. */
export class Schemas implements Making {
  readonly components: ReadonlyMap<string, Node>;
  readonly isDotnet: boolean;
  readonly subtypes: Subtypes;
  readonly #variants: Variants;
  readonly #names = new Map<unknown, string>();
  readonly #drafts = new Map<unknown, Map<string, Draft>>();
  readonly #unresolved: (() => void)[] = [];
  readonly #waiting: (() => void)[] = [];
  #depth = 0;
  #count = 0;

  constructor(
    readonly documents: Documents,
    private readonly mappings: Mappings,
    readonly usesBigint: boolean,
  ) {
    const { root } = documents;
    const listed = [
      ...membersIn(child(root, "components"), "schemas"),
      ...membersIn(root, "definitions"),
    ];
    // A component may be just a reference to a file, which then has the component's name.
    const components = listed.flatMap(([name, node]): [string, Node][] => {
      const target =
        textIn(node, "$ref")?.startsWith("#") === false ? documents.follow(node) : node;
      return target ? [[name, target]] : [];
    });
    for (const [name, { value }] of components.toReversed())
      if (isObject(value)) this.#names.set(value, name);
    this.components = new Map(components);
    this.isDotnet = looksLikeDotnet(root, [...this.components.keys()]);
    this.subtypes = new Subtypes(documents, components);
    this.#variants = new Variants(documents, this.subtypes);
  }

  readonly later = (work: () => void): void => void this.#waiting.push(work);

  readonly typeOf = (nodes: readonly Node[], direction: Direction): Type => {
    const [first] = nodes;
    if (!first) return unknown;
    if (++this.#count > maxSchemas) {
      const message = `Multiplied out, this has more than the limit of ${maxSchemas} schemas.`;
      throw new Problem({
        file: this.documents.root.file,
        message,
        fix: "Give the options of nested oneOfs names of their own.",
      });
    }
    const flaw =
      this.#depth > maxNesting
        ? `It nests deeper than the limit of ${maxNesting}`
        : !isObject(first.value) && !/^(boolean|undefined)$/.test(typeof first.value)
          ? "It is no schema"
          : undefined;
    if (flaw) this.documents.notice(first, `${flaw}, so it is unknown.`);
    if (flaw) return unknown;
    this.#depth++;
    const type = this.#convert(nodes, direction);
    this.#depth--;
    return type;
  };

  /** The type of a schema that has a name, or is given one. */
  declared(node: Node, direction: Direction): Type {
    const name = this.#nameOf(node);
    const standIn = this.mappings.find(name.split("."));
    if (standIn) return named(standIn);
    const mended = mendedType(name, node, direction, this, this.components);
    if (mended) return mended;
    const type = named(this.#draftOf(node, direction, this.#subtypesOf(node)));
    return partsOf([node], this.documents, false).some(allowsNull) ? orNull(type) : type;
  }

  /** Works out the declared types that have been met. Only then can their bodies be looked at. */
  resolve(): void {
    for (let next = this.#unresolved.pop(); next; next = this.#unresolved.pop()) next();
  }

  /** Whether a schema has a declared type yet. */
  has({ value }: Node): boolean {
    return this.#drafts.has(value);
  }

  /** All declared types, finished. A schema with several has a suffix on those for requests. */
  finish(): Definition[] {
    this.resolve();
    for (const work of this.#waiting) work();
    return [...this.#drafts.values()].flatMap((drafts) => {
      const directions = new Set([...drafts.keys()].map((key) => key.split(" ")[0] as Direction));
      const plainest = directions.has("response")
        ? "response"
        : directions.has("request")
          ? "request"
          : "patch";
      for (const [key, draft] of drafts) {
        const direction = key.split(" ")[0] as Direction;
        if (direction !== plainest) draft.name += suffixes[direction];
      }
      return [...drafts.values()];
    });
  }

  #convert(nodes: readonly Node[], direction: Direction): Type {
    const own = partsOf(nodes, this.documents, false);
    const references = own.filter((part) => textIn(part, "$ref") !== undefined);
    const [reference] = references;
    // Where a subtype gives a base's property another declared type, that one counts.
    const isRefined =
      nodes.length > 1 &&
      reference === own[0] &&
      optionsIn(nodes[0] as Node).length === 0 &&
      nodes.every(({ pointer }) => /\/properties\/[^/]*$/.test(pointer));
    let type: Type;
    if (reference && (isRefined || (references.length === 1 && !own.some(hasStructure)))) {
      const target = this.documents.follow(reference);
      type =
        !target || !isObject(target.value)
          ? unknown
          : this.#isWorthNaming(target)
            ? this.declared(target, direction)
            : this.typeOf([target], direction);
    } else type = structureOf(partsOf(nodes, this.documents, true), direction, this);
    return own.some(allowsNull) ? orNull(type) : type;
  }

  /** A reference into the middle of another schema is to a field, and a plain one needs no name. */
  #isWorthNaming(node: Node): boolean {
    return (
      this.#names.has(node.value) || hasStructure(node) || valueIn(node, "allOf") !== undefined
    );
  }

  #nameOf({ value, file, pointer }: Node): string {
    const step = pointer.split("/").findLast((each) => each !== "" && !keywords.test(each));
    return this.#names.get(value) ?? step ?? basename(file, extname(file));
  }

  /** With `subtypes`, the type is a union of them. A base that is one of its own subtypes has a second type for that. */
  #draftOf(node: Node, wanted: Direction, subtypes: readonly Node[], isOwnSubtype = false): Draft {
    const direction = this.#variants.of(node, wanted);
    const drafts = this.#drafts.get(node.value) ?? new Map<string, Draft>();
    const key = `${direction} ${isOwnSubtype}`;
    const known = drafts.get(key);
    if (known) return known;

    const path = this.#nameOf(node).split(/[.+]/).map(pascalName).filter(Boolean);
    // The last part of `Shop.Models.Order` is a name, and that of `v1.2` is none.
    const name = /^\p{L}/u.test(path.at(-1) ?? "")
      ? (path.pop() ?? "")
      : path.splice(0).join("") || "Schema";
    const isOwnFile = !this.#names.has(node.value);
    const draft: Draft = {
      name: isOwnSubtype ? `${name}Base` : name,
      path: isOwnFile
        ? node.file
            .split(/[\\/]/)
            .slice(-3, -1)
            .map(pascalName)
            .filter((part) => part !== "Models")
        : path,
      parameters: [],
      doc: docOf(node),
      order: this.#drafts.size,
      notices: [],
      body: { kind: "alias", type: unknown },
    };
    this.#drafts.set(node.value, drafts.set(key, draft));
    this.#unresolved.push(
      () =>
        (draft.body =
          subtypes.length > 0
            ? this.#unionBody(node, direction, subtypes)
            : this.#bodyOf(node, direction)),
    );
    return draft;
  }

  /** What a base stands for. One that lists options, or is its only subtype, stands for itself. */
  #subtypesOf(node: Node): Node[] {
    const all = optionsIn(node).length > 0 ? [] : this.subtypes.of(node);
    return all.some(({ value }) => value !== node.value) ? all : [];
  }

  #unionBody(base: Node, direction: Direction, subtypes: readonly Node[]): Body {
    const options = subtypes.map((node) =>
      named(this.#draftOf(node, direction, [], this.#subtypesOf(node).length > 0)),
    );
    return { kind: "alias", type: unionOf(options, tagFieldOf(base)) };
  }

  #bodyOf(node: Node, direction: Direction): Body {
    const tag = this.subtypes.tagOf(node);
    const isObjectOfOwn = tag && optionsIn(node).length === 0;
    const type = withoutNull(this.typeOf(isObjectOfOwn ? [tag, node] : [node], direction));
    if (type.kind === "anonymous") return { kind: "record", fields: type.fields, rest: type.rest };
    const listed =
      type.kind === "literal"
        ? enumBody(type.values, partsOf([node], this.documents, true))
        : undefined;
    return listed ?? { kind: "alias", type };
  }
}

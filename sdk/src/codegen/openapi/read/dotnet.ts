// What .NET's generators write for F#'s types, which is not what is on the wire.
import { isObject } from "../../../contract/objects.js";
import type { Type } from "../../model.js";
import { child, membersIn, textIn, type Node } from "./nodes.js";
import type { Direction, Reading } from "./reading.js";
import { listOf, orNull, unknown } from "./types.js";

/** Whether a document shows signs of having been made from a .NET program. */
export function looksLikeDotnet(root: Node, names: readonly string[]): boolean {
  const isOwnName = /FSharp|ProblemDetails$|^IFormFile/;
  const hasTextJson = membersIn(root, "paths").some(([, item]) =>
    ["get", "post"].some((verb) =>
      membersIn(child(child(child(item, verb), "responses"), "200"), "content").some(
        ([type]) => type === "text/json",
      ),
    ),
  );
  return (
    /^NSwag/.test(textIn(root, "x-generator") ?? "") ||
    hasTextJson ||
    names.some((name) => isOwnName.test(name))
  );
}

const fromFSharp = (name: string): string =>
  `Generate that type from the F# with --type, and pass --map ${name}=./types.ts#${name.replace(/\W/g, "")}.`;

/** The type on the wire for a schema that stands for an F# option, list or union; else nothing. */
export function mendedType(
  name: string,
  node: Node,
  direction: Direction,
  reading: Reading,
  components: ReadonlyMap<string, Node>,
): Type | undefined {
  const properties = new Map(membersIn(node, "properties"));
  const isEmpty = isObject(node.value) && Object.keys(node.value).length === 0;
  const byName = (inner: string): Node | undefined =>
    components.has(inner)
      ? { ...node, value: { $ref: `#/components/schemas/${inner}` } }
      : undefined;

  const [, optionOf, optionBefore] =
    /^(?:FSharp(?:Value)?OptionOf(.+)|(.+)FSharp(?:Value)?Option)$/.exec(name) ?? [];
  if (optionOf ?? optionBefore) {
    // Swashbuckle and NSwag describe the option's own properties; ASP.NET Core makes a copy of what it holds.
    const isWrapper =
      properties.has("value") && (properties.size === 1 || properties.has("isValueNone"));
    const inner = isWrapper
      ? properties.get("value")
      : (byName(optionOf ?? "") ?? { ...node, value: { ...(node.value as object) } });
    return orNull(inner ? reading.typeOf([inner], direction) : unknown);
  }
  const item = isEmpty ? byName(/^FSharpListOf(.+)$/.exec(name)?.[1] ?? "") : undefined;
  if (item) return listOf(reading.typeOf([item], direction));

  const others = [...properties.keys()].filter((key) => key !== "tag");
  const isUnion =
    properties.has("tag") &&
    others.some((key) => /^is[A-Z]/.test(key)) &&
    others.every((key) => /^(is[A-Z]|item\d*$|resultValue$|errorValue$)/.test(key));
  const isFSharp = (): boolean => [...components.keys()].some((each) => each.includes("FSharp"));
  if (!(isUnion && reading.isDotnet) && !(isEmpty && isFSharp())) return undefined;
  reading.documents.notice(
    node,
    `${name} seems to be an F# type, whose JSON .NET does not describe, so it is unknown.`,
    fromFSharp(name),
  );
  return unknown;
}

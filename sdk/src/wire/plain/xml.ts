import { toMarkup } from "../../contract/html.js";
import type { Schema } from "../../contract/schema.js";
import { guardDepth, Mismatch, mismatch } from "../mismatch.js";
import { isLeaf } from "./fields.js";
import { plainJson } from "./json.js";
import { textStyle } from "./style.js";
import { emptyTree, type TextTree } from "./text-tree.js";

// A name that XML does not allow is escaped as .NET's XmlConvert does it: `a b` is `a_x0020_b`.
const encodeName = (name: string): string =>
  name.replace(/^[^\p{L}_]|[^\p{L}\d_.-]|_(?=x[\da-f]{4})/giu, (character) =>
    character.replace(/[^]/g, (unit) => `_x${unit.charCodeAt(0).toString(16).padStart(4, "0")}_`),
  ) || "_";
const decodeName = (name: string): string =>
  name.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

function escapeText(text: string): string {
  // XML has no spelling for most control characters, and parsers turn a bare CR into LF.
  return toMarkup(text.replace(/(?![\t\n\r\x7f-\x9f])[\p{Cc}\ufffe\uffff]/gu, "\ufffd")).replaceAll(
    "\r",
    "&#13;",
  );
}

function element(name: string, json: unknown): string {
  let content = "";
  if (Array.isArray(json)) content = json.map((item) => element("item", item)).join("");
  else if (json instanceof Blob) mismatch("a value for XML", json);
  else if (isLeaf(json)) content = escapeText(String(json));
  else if (json != null) {
    const present = Object.entries(json).filter(([, value]) => value !== null);
    content = present.map(([key, value]) => element(key, value)).join("");
  }
  return `<${encodeName(name)}>${content}</${encodeName(name)}>`;
}

/** A value as XML: an element for each field, and an `item` for each member of a list. */
export function encodeXml(schema: Schema, value: unknown, root: string): string {
  return guardDepth(
    () =>
      `<?xml version="1.0" encoding="utf-8"?>${element(root, plainJson(textStyle)(schema).encode(value))}`,
  );
}

type XmlNode = Record<string, unknown>;

function toTree(nodes: XmlNode[], depthLeft: number): TextTree {
  if (depthLeft < 0) throw new Mismatch("the XML nests deeper than the limit");
  const tree = emptyTree();
  let text = "";
  for (const [name, content] of nodes.flatMap((node) => Object.entries(node))) {
    if (name === "#text") text += content as string;
    else if (Array.isArray(content)) {
      // The members of a list share one name.
      const key = decodeName(name);
      tree.children.set(
        tree.children.has(key) ? `${key} ${tree.children.size}` : key,
        toTree(content as XmlNode[], depthLeft - 1),
      );
    }
  }
  if (tree.children.size === 0) tree.values.push(/^\s*\n\s*$/.test(text) ? "" : text);
  return tree;
}

/** The content of an XML document's root element. Attributes and the names of list members are ignored. */
export async function treeOfXml(text: string, maxDepth: number): Promise<TextTree> {
  if (/<!(DOCTYPE|ENTITY)/i.test(text.replace(/<!\[CDATA\[[^]*?(\]\]>|$)/g, ""))) {
    throw new Mismatch("a DOCTYPE is not allowed; send the XML without it");
  }
  const { XMLParser } = await import("fast-xml-parser");
  const parser = new XMLParser({
    preserveOrder: true,
    parseTagValue: false,
    trimValues: false,
    removeNSPrefix: true,
    ignoreDeclaration: true,
    ignorePiTags: true,
    htmlEntities: true,
    maxNestedTags: maxDepth + 1,
  });
  let nodes: XmlNode[];
  try {
    nodes = parser.parse(text.trimStart(), true) as XmlNode[];
  } catch (error) {
    throw new Mismatch(`expected XML (${(error as Error).message})`);
  }
  const [root = emptyTree()] = toTree(nodes, maxDepth + 1).children.values();
  return root;
}

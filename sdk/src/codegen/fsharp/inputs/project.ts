import { dirname, resolve } from "node:path";
import { Problem, type Report, type Source } from "../../diagnostics.js";
import { expandWildcards, wildcardPattern } from "./file-system.js";

/** What a `.fsproj` says about its sources. All paths are absolute. */
export interface Project {
  /** In compile order. */
  readonly sources: string[];
  readonly references: string[];
  readonly defines: string[];
  /** The names of its NuGet packages. */
  readonly packages: string[];
}

interface XmlNode {
  readonly [tag: string]: unknown;
  readonly ":@"?: Record<string, string | undefined>;
}

interface Element {
  readonly tag: string;
  readonly attributes: Record<string, string | undefined>;
  readonly text: string;
  readonly isConditional: boolean;
}

/** Reads a project file. Conditions are not evaluated: their items count, their properties do not. */
export async function parseProject(source: Source, report: Report): Promise<Project> {
  const elements = flatten(await parseXml(source), false);
  const folder = dirname(source.path);
  const properties = new Map([
    ["MSBuildThisFileDirectory", `${folder}/`],
    ["MSBuildProjectDirectory", folder],
  ]);
  const expand = (text: string): string =>
    text.replace(/\$\((\w+)\)/g, (whole, name: string) => properties.get(name) ?? whole);
  for (const { tag, text, isConditional } of elements) {
    if (text && !isConditional) properties.set(tag, expand(text));
  }

  const pathsIn = (list = ""): string[] =>
    splitList(expand(list)).map((item) => resolve(folder, unescapePath(item)));
  const items = (tag: string): string[] => {
    let paths: string[] = [];
    for (const { attributes } of elements.filter((element) => element.tag === tag)) {
      const included = pathsIn(attributes.Include).flatMap(expandWildcards);
      paths.push(...without(included, pathsIn(attributes.Exclude)));
      if (attributes.Remove) paths = without(paths, pathsIn(attributes.Remove));
    }
    return paths;
  };

  const sources = ["CompileBefore", "Compile", "CompileAfter"].flatMap(items);
  if (sources.length === 0) {
    report.notice({ file: source.path, message: "This project lists no files to compile." });
  }
  const framework = properties.get("TargetFramework") ?? properties.get("TargetFrameworks");
  return {
    sources: sources.filter((path) => !/\.fsi$/i.test(path)),
    references: items("ProjectReference").filter((path) => /\.fsproj$/i.test(path)),
    defines: [...splitList(properties.get("DefineConstants")), ...frameworkSymbols(framework)],
    packages: elements.flatMap(
      ({ tag, attributes }) => (tag === "PackageReference" && attributes.Include) || [],
    ),
  };
}

async function parseXml({ path, text }: Source): Promise<XmlNode[]> {
  const { XMLParser, XMLValidator } = await import("fast-xml-parser");
  const malformed = (reason: string, line?: number): Problem => {
    const message = `This project file is not valid XML: ${reason}`;
    return new Problem({ file: path, line, message, fix: "Correct it, or pass the .fs files." });
  };
  const verdict = XMLValidator.validate(text.trimStart());
  if (verdict !== true) throw malformed(verdict.err.msg, verdict.err.line);

  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: "",
    parseTagValue: false,
  });
  try {
    return parser.parse(text) as XmlNode[];
  } catch (error) {
    throw malformed((error as Error).message);
  }
}

function flatten(nodes: XmlNode[], inCondition: boolean): Element[] {
  return nodes.flatMap((node) => {
    const [tag, content] = Object.entries(node).find(([key]) => key !== ":@") ?? [];
    // A target runs during the build, so its items are not the project's.
    if (!tag || tag === "Target" || !Array.isArray(content)) return [];
    const children = content as XmlNode[];
    const attributes = node[":@"] ?? {};
    const isConditional = inCondition || attributes.Condition !== undefined;
    const text = children[0]?.["#text"];
    const element = { tag, attributes, isConditional, text: typeof text === "string" ? text : "" };
    return [element, ...flatten(children, isConditional)];
  });
}

function splitList(list = ""): string[] {
  return list
    .split(";")
    .map((item) => item.trim())
    .filter(Boolean);
}

function unescapePath(item: string): string {
  const character = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
  return item.replaceAll("\\", "/").replace(/%([\da-f]{2})/gi, character);
}

function without(paths: string[], unwanted: string[]): string[] {
  const patterns = unwanted.map(wildcardPattern);
  return paths.filter((path) => !patterns.some((pattern) => pattern.test(path)));
}

/** The symbols that the .NET SDK defines for the newest of these frameworks. */
function frameworkSymbols(frameworks = ""): string[] {
  const versions = splitList(frameworks).map((name) =>
    Number(/^net(\d\d?)\.0/.exec(name)?.[1] ?? 0),
  );
  const newest = Math.max(0, ...versions);
  if (newest === 0) return frameworks.includes("netstandard") ? ["NETSTANDARD"] : [];
  const symbols = ["NET", "NETCOREAPP", `NET${newest}_0`];
  for (let version = 5; version <= newest; version++) symbols.push(`NET${version}_0_OR_GREATER`);
  return symbols;
}

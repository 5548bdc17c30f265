import { dirname, isAbsolute, relative, resolve } from "node:path";
import type { Report } from "./diagnostics.js";
import type { Body, Definition } from "./model.js";

/** The stand-ins that the user has given with `--map`. */
export class Mappings {
  private readonly definitions = new Map<string, Definition>();
  /** The stand-ins that have been asked for. */
  readonly used = new Set<Definition>();

  constructor(map: Readonly<Record<string, string>>, out: string | undefined, report: Report) {
    for (const [key, target] of Object.entries(map)) {
      const body = bodyFor(target, out);
      if (!body) {
        report.error({
          message: `--map ${key}=${target} names no schema.`,
          fix: `Write ${key}=unknown or ${key}=./module.js#exportName.`,
        });
        continue;
      }
      const path = key.split(".");
      const name = path.pop() ?? key;
      this.definitions.set(key, {
        name,
        path,
        body,
        parameters: [],
        doc: [],
        order: -1,
        notices: [],
      });
    }
  }

  /** The stand-in for a type. A key may be the type's name with any number of its qualifiers. */
  find(path: readonly string[], alsoLonger = false): Definition | undefined {
    const name = `.${path.join(".")}`;
    const matches = (key: string): boolean =>
      name.endsWith(`.${key}`) || (alsoLonger && key.endsWith(name));
    const key = [...this.definitions.keys()].find(matches);
    const definition = key === undefined ? undefined : this.definitions.get(key);
    if (definition) this.used.add(definition);
    return definition;
  }

  reportUnused(report: Report): void {
    for (const [key, definition] of this.definitions) {
      if (this.used.has(definition)) continue;
      const message = `--map ${key} matches no type that an API uses.`;
      report.notice({ message, fix: "Check its spelling, or remove it." });
    }
  }
}

function bodyFor(target: string, out: string | undefined): Body | undefined {
  if (target === "unknown") return { kind: "alias", type: { kind: "scalar", name: "unknown" } };
  const [, module, exportName] = /^(.+)#([\p{ID_Start}_$][\p{ID_Continue}$]*)$/u.exec(target) ?? [];
  if (!module || !exportName) return undefined;
  if (!module.startsWith(".") && !isAbsolute(module))
    return { kind: "imported", module, exportName };

  const path = relative(out ? dirname(resolve(out)) : ".", module).replaceAll("\\", "/");
  // TypeScript imports a `.ts` file by the name that it compiles to.
  const specifier = (path.startsWith("../") ? path : `./${path}`).replace(/\.ts$/, ".js");
  return { kind: "imported", module: specifier, exportName };
}

import { diagnosticAt } from "../../diagnostics.js";
import type { Mappings } from "../../mappings.js";
import type { Body, Definition, Type } from "../../model.js";
import type { TypeSyntax } from "../syntax/ast.js";
import { resolveBody } from "./bodies.js";
import { docOf } from "./docs.js";
import { invalid, mapAdvice } from "./invalid.js";
import { lookUp, typeKey, type DeclaredType } from "./scope.js";

/** Turns written types into the model, looking each name up where it was written. */
export class Resolver {
  private readonly definitions = new Map<DeclaredType, Definition>();

  constructor(
    private readonly mappings: Mappings,
    /** Whether `Required` refuses text that is only spaces. */
    readonly isRequiredStrict = false,
  ) {}

  definitionOf(declared: DeclaredType): Definition {
    const known = this.definitions.get(declared);
    if (known) return known;

    const { declaration, path, order, scope } = declared;
    const resolve = (): Body => resolveBody(declared, this, definition.notices);
    let body: Body | undefined;
    const definition: Definition = {
      name: declaration.name,
      path,
      order,
      parameters: declaration.parameters.filter((p) => !p.isMeasure).map((p) => p.name),
      doc: docOf(declaration, scope),
      notices: [],
      get body() {
        return (body ??= resolve());
      },
    };
    this.definitions.set(declared, definition);
    return definition;
  }

  /** Resolves a type that is written inside the declaration of `owner`. */
  resolve(syntax: TypeSyntax, owner: DeclaredType): Type {
    const { place } = syntax;
    const ownerName = owner.declaration.name;
    switch (syntax.kind) {
      case "name":
        return this.resolveName(syntax, owner);
      case "variable":
        return owner.declaration.parameters.some(({ name }) => name === syntax.name)
          ? { kind: "parameter", name: syntax.name }
          : invalid(place, `'${syntax.name} is not a parameter of ${ownerName}.`, "Declare it.");
      case "unsupported":
        return invalid(
          place,
          `${syntax.what} cannot be sent.`,
          `Change it, or ${mapAdvice(ownerName)}`,
        );
      case "anonymous": {
        const fields = syntax.fields.map((field) => ({
          name: field.name,
          type: this.resolve(field.type, owner),
          doc: docOf(field, owner.scope),
          rules: [],
        }));
        // The compiler sorts these fields, and MessagePack depends on their order.
        return { kind: "anonymous", fields: fields.sort((a, b) => (a.name < b.name ? -1 : 1)) };
      }
      default:
        return {
          kind: syntax.kind,
          args: syntax.args.map((arg) => this.resolve(arg, owner)),
          place,
        };
    }
  }

  private resolveName(
    { path, args, place }: TypeSyntax & { kind: "name" },
    owner: DeclaredType,
  ): Type {
    const key = typeKey(path.at(-1) ?? "", args.length);
    const [found] = lookUp(owner.scope, "type", [...path.slice(0, -1), key]);
    const declared = found && "declaration" in found ? found : undefined;

    const fullPath = declared ? [...declared.path, declared.declaration.name] : path;
    const standIn = this.mappings.find(fullPath, !found);
    if (standIn) return { kind: "named", definition: standIn, args: [], place };

    if (!found) {
      const name = path.join(".");
      const arity = args.length > 0 ? `<${args.map(() => "_").join(", ")}>` : "";
      const fix = `Add the file that declares it to the inputs, or ${mapAdvice(name)}`;
      const diagnostic = diagnosticAt(
        place,
        `The type ${name}${arity} is not declared in the inputs.`,
        fix,
      );
      return { kind: "invalid", diagnostic, unknownName: name };
    }
    const resolved = args
      .filter((_, index) => !declared?.declaration.parameters[index]?.isMeasure)
      .map((arg) => this.resolve(arg, owner));
    if ("create" in found) return found.create(resolved, place);
    return { kind: "named", definition: this.definitionOf(found), args: resolved, place };
  }
}

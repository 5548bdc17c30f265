import { diagnosticAt, type Diagnostic, type Report } from "../../diagnostics.js";
import { cycles } from "../../graph.js";
import { maxNesting, maxTypeParts } from "../../limits.js";
import {
  allWithin,
  isScalar,
  partsOf,
  typesOf,
  unalias,
  usesIn,
  type Api,
  type Definition,
  type NamedType,
  type Type,
} from "../../model.js";
import { mapAdvice } from "./invalid.js";

/** Collects the definitions that the APIs and some chosen types reach, and reports all in them that cannot be sent. */
export function reachableTypes(
  apis: readonly Api[],
  chosen: readonly Type[],
  report: Report,
  onUnknown: (name: string, use: Diagnostic) => void,
): Definition[] {
  const reached = new Set<Definition>();
  const visit = (types: readonly Type[], fix: string): void => {
    for (const type of allWithin(types.filter((root) => checkSize(root, report)))) {
      if (type.kind === "invalid" && type.unknownName) onUnknown(type.unknownName, type.diagnostic);
      else if (type.kind === "invalid") report.error(type.diagnostic);
      else if (type.kind === "function" || type.kind === "async") {
        const what = type.kind === "function" ? "A function" : "An Async or Task inside a value";
        report.error(diagnosticAt(type.place, `${what} cannot be sent.`, fix));
      } else if (type.kind === "named") {
        reached.add(type.definition);
        checkUse(type, report);
      }
    }
  };

  for (const { name, methods } of apis) {
    const types = methods.flatMap(({ args, result }) => [...args, result]);
    visit(types, `Change it, or if ${name} is not served, pick the real APIs with --api.`);
  }
  visit(chosen, "Leave it out of --type.");
  // A set also iterates over what is added on the way.
  for (const definition of reached) {
    visit(typesOf(definition), `Change it, or ${mapAdvice(definition.name)}`);
    for (const notice of definition.notices) report.notice(notice);
  }

  const definitions = [...reached].sort((a, b) => a.order - b.order);
  if (report.errors.length === 0) checkGenericRecursion(definitions, report);
  return definitions;
}

/** A few generic aliases that each double their argument can stand for an enormous type. */
function checkSize(root: Type, report: Report): boolean {
  let parts = 0;
  const fits = (type: Type, depth: number): boolean =>
    ++parts <= maxTypeParts &&
    depth <= 2 * maxNesting &&
    partsOf(type).every((part) => fits(part, depth + 1));
  if (fits(root, 0)) return true;

  const message = `A type is too large or deep when written out; the limit is ${maxTypeParts} parts.`;
  const fix = "Declare records for its inner parts.";
  report.error("place" in root ? diagnosticAt(root.place, message, fix) : { message, fix });
  return false;
}

function checkUse(use: NamedType, report: Report): void {
  const { definition, args, place } = use;
  const target = unalias(use);
  if (target.kind === "named" && target.definition.body.kind === "alias") {
    const message = `The alias ${definition.name} leads to no type within ${maxNesting} steps.`;
    report.error(
      diagnosticAt(place, message, "Make it name a record, a union or a built-in type."),
    );
  }
  // A generic schema is written once, but `'T[]` changes its wire form when `'T` is `byte`.
  const bytes = definition.parameters.filter((_, index) => isScalar(args[index], "uint8"));
  const isByteArray = (type: Type): boolean =>
    type.kind === "array" &&
    type.args.some((item) => item.kind === "parameter" && bytes.includes(item.name));
  if (bytes.length > 0 && allWithin(typesOf(definition)).some(isByteArray)) {
    const message = `${definition.name} of byte holds a byte array, which has a wire form of its own.`;
    report.error(diagnosticAt(place, message, "Declare a type that spells out byte[]."));
  }
}

/** `Nest<'T>` inside which is a `Nest<'T list>` would need endlessly many schemas. */
function checkGenericRecursion(definitions: Definition[], report: Report): void {
  const genericUses = (definition: Definition): NamedType[] =>
    usesIn(definition).filter((use) => use.args.length > 0);
  const generics = definitions.filter((definition) => definition.parameters.length > 0);
  const groups = cycles(generics, (generic) => genericUses(generic).map((use) => use.definition));

  for (const [owner, group] of groups) {
    for (const { definition, args, place } of genericUses(owner)) {
      if (groups.get(definition) !== group || args.every((arg) => arg.kind === "parameter"))
        continue;
      const message = `${definition.name} contains itself with other type arguments.`;
      const fix = `Pass the type parameters on unchanged, or ${mapAdvice(definition.name)}`;
      report.error(diagnosticAt(place, message, fix));
    }
  }
}

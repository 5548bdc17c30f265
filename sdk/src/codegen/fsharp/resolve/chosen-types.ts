import { diagnosticAt, type Report } from "../../diagnostics.js";
import { allReachedFrom, type Api, type NamedType } from "../../model.js";
import { attributeOf } from "../syntax/ast.js";
import { answersTo } from "./apis.js";
import type { Program } from "./declare.js";
import type { Resolver } from "./resolver.js";
import type { DeclaredType } from "./scope.js";

/** Whether a type is data, as opposed to a class, a unit of measure or a module's own business. */
function isData({ declaration }: DeclaredType): boolean {
  return (
    declaration.body.kind !== "class" &&
    !declaration.isPrivate &&
    !attributeOf(declaration, "Measure")
  );
}

/** The modules that declare data, for a user to choose from. */
export function modulesOf({ types }: Program): string[] {
  return [...new Set(types.filter(isData).map(({ path }) => path.join(".")))].filter(Boolean);
}

/** The types that `--type` names, by themselves or by a module around them. */
export function chosenTypes(
  program: Program,
  resolver: Resolver,
  choices: readonly string[],
  apis: readonly Api[],
  report: Report,
): NamedType[] {
  const useOf = (type: DeclaredType): NamedType => {
    const definition = resolver.definitionOf(type);
    const args = definition.parameters.map((name) => ({ kind: "parameter", name }) as const);
    return { kind: "named", definition, args, place: type.declaration.place };
  };
  // An unknown type is an error to mend; a function or a class shows that a type was never meant for the wire.
  const canTravel = (use: NamedType): boolean =>
    [...allReachedFrom([use])].every(
      (type) =>
        type.kind !== "function" &&
        type.kind !== "async" &&
        (type.kind !== "invalid" || type.unknownName),
    );

  return choices.flatMap((choice) => {
    const named = program.types.filter(({ declaration: { name }, path }) =>
      answersTo({ name, path }, choice),
    );
    const inside = program.types
      .filter((type) => isData(type) && `.${type.path.join(".")}.`.includes(`.${choice}.`))
      .map(useOf);
    if (named.length + inside.length === 0) {
      report.error({
        message: `--type ${choice} names no type or module in the inputs.`,
        fix: `The modules are: ${modulesOf(program).join(", ")}.`,
      });
    }
    const unfit = inside.filter((use) => !canTravel(use));
    const left = unfit.filter(({ place }) => !apis.some((api) => api.place === place));
    const names = left.map(({ definition }) => definition.name).join(", ");
    if (left[0])
      report.notice(
        diagnosticAt(
          left[0].place,
          `Left out of ${choice}, since functions and classes cannot be sent: ${names}.`,
        ),
      );
    return [...named.map(useOf), ...inside.filter((use) => !unfit.includes(use))];
  });
}

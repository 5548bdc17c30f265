import { parametersOf, splitPath } from "../../../contract/path.js";
import type { Report } from "../../diagnostics.js";
import type { RestApi, RestRoute } from "../../rest-model.js";
import { isCore } from "./types.js";

const outlineOf = ({ method, path }: RestRoute): string =>
  `${method} ${splitPath(path)
    .map((segment) =>
      segment.param === undefined
        ? segment.text
        : segment.parts
            .map((part) =>
              typeof part === "string" ? part : `{${part.isRest}${part.constraints.join()}}`,
            )
            .join(""),
    )
    .join("/")}`;

/** The route with the constraints that its parameters' types imply. */
function constrained(route: RestRoute): RestRoute {
  const path = splitPath(route.path)
    .flatMap(parametersOf)
    .reduce((text, { name }) => {
      const type = route.params.find((field) => field.name === name)?.type;
      const constraint =
        type &&
        (isCore(type, "guid")
          ? "guid"
          : isCore(type, "int32") || isCore(type, "safeInteger") || isCore(type, "int64")
            ? "long"
            : undefined);
      return constraint ? text.replace(`{${name}}`, () => `{${name}:${constraint}}`) : text;
    }, route.path);
  return { ...route, path };
}

/** Tells apart routes that have one verb and one path but for their parameters' names, where types can. */
export function separateTwins(apis: readonly RestApi[], file: string, report: Report): void {
  const all = apis.flatMap(({ routes }) => routes);
  const counts = new Map<string, number>();
  for (const outline of all.map(outlineOf)) counts.set(outline, (counts.get(outline) ?? 0) + 1);
  const seen = new Map<string, RestRoute>();
  for (const { routes } of apis) {
    routes.forEach((given, index) => {
      const route = counts.get(outlineOf(given)) === 1 ? given : constrained(given);
      const first = seen.get(outlineOf(route));
      routes[index] = first ? { ...route, isTwin: true } : route;
      if (first)
        report.notice({
          file,
          message: `${route.method} ${given.path} cannot be told from ${first.path} by its address, so the mock answers both as the latter.`,
        });
      else seen.set(outlineOf(route), route);
    });
  }
}

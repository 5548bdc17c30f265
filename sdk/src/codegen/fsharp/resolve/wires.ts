// What follows for the types from the wires on which they travel.
import { diagnosticAt, type Report } from "../../diagnostics.js";
import {
  allReachedFrom,
  type Api,
  type Definition,
  type RoutedApi,
  type Type,
} from "../../model.js";

/** The types of all the arguments and results of some APIs. */
const typesIn = (apis: readonly Api[]): Type[] =>
  apis.flatMap(({ methods }) => methods.flatMap(({ args, result }) => [...args, result]));

const binaryResults = (apis: readonly RoutedApi[]): Type[] =>
  apis
    .filter(({ isBinary }) => isBinary)
    .flatMap(({ methods }) => methods.map(({ result }) => result));

function definitionsIn(types: readonly Type[]): Set<Definition> {
  return new Set(
    [...allReachedFrom(types)].flatMap((type) => (type.kind === "named" ? [type.definition] : [])),
  );
}

/** Takes out of records the fields that `JsonIgnore` keeps off every wire that they are on. */
export function dropIgnoredFields(apis: readonly RoutedApi[], forRoutes: readonly Type[]): void {
  const [remote, packed] = [definitionsIn(typesIn(apis)), definitionsIn(binaryResults(apis))];
  for (const definition of new Set([...remote, ...definitionsIn(forRoutes)])) {
    const { body } = definition;
    if (body.kind !== "record") continue;
    // A binary result has every field, by position.
    body.fields = body.fields.filter(
      ({ ignored }) =>
        !ignored || packed.has(definition) || (remote.has(definition) && !ignored.isByRemoting),
    );
  }
}

/** Tells of the results that a server in binary mode fails on, though the mock would not. */
export function reportUnpackable(apis: readonly RoutedApi[], report: Report): void {
  const told = new Set<string>();
  for (const type of allReachedFrom(binaryResults(apis))) {
    const use = "unpackable" in type ? type.unpackable : undefined;
    if (!use || told.has(use.name)) continue;
    told.add(use.name);
    const message = `Fable.Remoting cannot write ${use.name} in binary mode, so a call whose result has one fails.`;
    report.notice(
      diagnosticAt(
        use.place,
        message,
        "Use an F# list, array, Set, Map, option or string in its place.",
      ),
    );
  }
}

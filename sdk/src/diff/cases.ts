// Unions, enums and literals: the side that reads must know every case that the other writes.
import { shapeOf } from "../contract/inspect.js";
import type { Schema } from "../contract/schema.js";
import type { Shape, UnionCase, UnionShape } from "../contract/shape.js";
import { isUnwrapped } from "../wire/styles/cases.js";
import { broken, sides, under, type Comparing, type Found, type Wire } from "./change.js";

const unknownCase = ({ flow }: Comparing, name: string): Found[] =>
  broken(flow === "answer" ? `has the new case ${name}` : `no longer has the case ${name}`);

/** What a single-case union holds, on a wire that does not show its case. */
export function unwrapped(shape: Shape, wire: Wire): Schema | undefined {
  if (shape.kind !== "union" || typeof wire === "string") return undefined;
  const isBare = wire.unions ? isUnwrapped(shape, wire.unions) : shape.style === "single";
  return isBare ? shape.cases[0]?.fields[0] : undefined;
}

/** The plain values that a type is on the wire, by their names; nothing for any other type. */
export function valuesOf(shape: Shape, wire: Wire): Map<string, unknown> | undefined {
  const format = typeof wire === "string" ? undefined : wire.unions;
  switch (shape.kind) {
    case "literal":
      return new Map(shape.values.map((value) => [JSON.stringify(value), value]));
    case "enum": {
      const spell = typeof wire === "string" ? undefined : wire.enumName;
      return new Map(
        Object.entries(shape.members).map(([name, value]) => [name, spell?.(name) ?? value]),
      );
    }
    case "stringEnum":
      return wire === "binary" || (format && !format.knowsStringEnums)
        ? undefined
        : new Map(Object.entries(shape.members));
    case "union": {
      const isText =
        wire === "fable" ||
        (wire !== "binary" && (format ? format.unwrapFieldlessTags : shape.style === "names"));
      const isPlain =
        isText && !shape.nullCase && shape.cases.every(({ fields }) => fields.length === 0);
      return isPlain
        ? new Map(shape.cases.map(({ name }) => [name, format?.caseName(name) ?? name]))
        : undefined;
    }
    default:
      return undefined;
  }
}

/** The changes between two sets of plain values. */
export function compareValues(
  before: Map<string, unknown>,
  after: Map<string, unknown>,
  comparing: Comparing,
): Found[] {
  const [writer, reader] = sides(comparing, before, after);
  return [...writer].flatMap(([name, value]) => {
    if (reader.has(name) && reader.get(name) !== value)
      return broken(
        `sent ${name} as ${JSON.stringify(before.get(name))}, and now as ${JSON.stringify(after.get(name))}`,
      );
    return [...reader.values()].includes(value) ? [] : unknownCase(comparing, name);
  });
}

/** A union, also for a `StringEnum` on a wire that takes it for one. */
export function asUnion(shape: Shape): UnionShape | undefined {
  if (shape.kind !== "stringEnum") return shape.kind === "union" ? shape : undefined;
  return {
    kind: "union",
    style: "names",
    cases: Object.keys(shape.members).map((name) => ({ name, fields: [] })),
  };
}

function compareFields(before: UnionCase, after: UnionCase, { wire, compare }: Comparing): Found[] {
  const [was, is] = [before, after].map(({ fieldNames, labels }) => fieldNames ?? labels);
  if (before.fields.length !== after.fields.length)
    return broken(`had ${before.fields.length} fields and now has ${after.fields.length}`);
  const showsNames = typeof wire !== "string" && (wire.unions?.namedFields ?? !wire.unions);
  const hasMoved = was?.some((name, index) => is?.includes(name) && is[index] !== name);
  if (showsNames ? String(was) !== String(is) : hasMoved)
    return broken(
      `had the fields ${was?.join(", ") ?? "unnamed"} and now has ${is?.join(", ") ?? "unnamed ones"}`,
    );
  return before.fields.flatMap((schema, index) => {
    const step = before.fields.length === 1 ? "" : was ? `.${was[index]}` : `[${index}]`;
    return under(step, compare(schema, after.fields[index] ?? schema));
  });
}

const namesOf = ({ cases }: UnionShape): string => cases.map(({ name }) => name).join(", ");

/** The changes between two unions. */
export function compareUnions(
  before: UnionShape,
  after: UnionShape,
  comparing: Comparing,
): Found[] {
  const { wire } = comparing;
  const [writer, reader] = sides(comparing, before, after);
  const isAsInTypeScript = typeof wire !== "string" && !wire.unions;
  if (before.nullCase !== after.nullCase || (isAsInTypeScript && before.style !== after.style))
    return broken("is a union that is now written in another way");
  const has = ({ cases }: UnionShape, name: string): boolean =>
    cases.some((each) => each.name === name);
  if (
    wire === "binary" &&
    writer.cases.some(({ name }, index) => has(reader, name) && reader.cases[index]?.name !== name)
  )
    return broken(
      `had the cases ${namesOf(before)} and now has ${namesOf(after)}; binary mode reads them by their order`,
    );

  return writer.cases.flatMap((written, index) => {
    // Binary mode has no names, so a case may be given another.
    const renamed = wire === "binary" ? reader.cases[index] : undefined;
    const read =
      reader.cases.find(({ name }) => name === written.name) ??
      (renamed && !has(writer, renamed.name) ? renamed : undefined);
    if (!read) return unknownCase(comparing, written.name);
    const [was, is] = sides(comparing, written, read);
    return under(`.${was.name}`, compareFields(was, is, comparing));
  });
}

function tagOf(schema: Schema, tag: string | undefined): string | undefined {
  const shape = shapeOf(schema);
  const field = shape.kind === "record" && tag !== undefined ? shape.fields[tag] : undefined;
  return field && [...(field._zod.values ?? [])].join(" or ");
}

/** The changes between two types of which at least one is a choice of several. */
export function compareChoices(before: Schema, after: Schema, comparing: Comparing): Found[] {
  const shapes = [shapeOf(before), shapeOf(after)];
  const [tag] = shapes.flatMap((shape) => (shape.kind === "oneOf" && shape.tag) || []);
  const optionsOf = (schema: Schema): readonly Schema[] => {
    const shape = shapeOf(schema);
    return shape.kind === "oneOf" ? shape.options : [schema];
  };
  const [written, read] = sides(comparing, optionsOf(before), optionsOf(after));
  const harm = (found: Found[]): number => found.filter(({ change }) => !change.isHarmless).length;
  return written.flatMap((option) => {
    const own = tagOf(option, tag);
    const outcomes = read.map((other) => ({
      other,
      found: comparing.compare(...sides(comparing, option, other)),
    }));
    const fitting = outcomes.find(({ found }) => harm(found) === 0);
    const [nearest] = outcomes
      .filter(
        ({ other }) => tagOf(other, tag) === own && shapeOf(other).kind === shapeOf(option).kind,
      )
      .sort((left, right) => harm(left.found) - harm(right.found));
    const shape = shapeOf(option);
    return (
      (fitting ?? nearest)?.found ??
      unknownCase(
        comparing,
        own ?? (shape.kind === "record" ? shape.name : undefined) ?? shape.kind,
      )
    );
  });
}

// The type of a schema whose parts have been gathered.
import type { Type } from "../../model.js";
import { literalType } from "./enums.js";
import { child, itemsIn, valueIn, withValue, type Node } from "./nodes.js";
import { objectType, type Later } from "./objects.js";
import { allowsNull, hasStructure, keyword, typeNamesOf } from "./parts.js";
import type { Direction, Reading } from "./reading.js";
import { integerType, lengthRules, numberType, stringType } from "./scalars.js";
import { optionsIn, tagFieldOf, type Subtypes } from "./subtypes.js";
import { listOf, ruled, scalar, unknown } from "./types.js";
import { unionOf } from "./unions.js";

/** What the structure of a type is made with. */
export interface Making extends Reading {
  readonly later: Later;
  readonly subtypes: Subtypes;
}

function arrayType(parts: readonly Node[], direction: Direction, making: Making): Type {
  const holders = parts.filter((part) => valueIn(part, "items") !== undefined);
  const positions = parts.flatMap((part) => [
    ...itemsIn(part, "prefixItems"),
    ...itemsIn(part, "items"),
  ]);
  // A route's tuple is an object, as in .NET, so an array with positions is one of all their types.
  const item =
    positions.length > 0
      ? unionOf(positions.map((node) => making.typeOf([node], direction)))
      : making.typeOf(
          holders.map((part) => child(part, "items")),
          direction,
        );
  const rules = lengthRules(parts, "minItems", "maxItems");
  return rules.length > 0 ? ruled(listOf(item), rules) : listOf(item);
}

/** The type that a schema with no `type` has, by its other keywords. */
function impliedName(parts: readonly Node[]): string | undefined {
  const has = (...keys: string[]): boolean => keys.some((key) => keyword(parts, key) !== undefined);
  if (has("properties", "additionalProperties")) return "object";
  if (has("items", "prefixItems")) return "array";
  const format = String(keyword(parts, "format"));
  return /^int(32|64)$/.test(format)
    ? "integer"
    : /^(date(-time)?|uuid|binary|byte|email|uri)$/.test(format)
      ? "string"
      : undefined;
}

const otherNames = new Map([
  ["bool", "boolean"],
  ["int", "integer"],
  ["long", "integer"],
  ["float", "number"],
  ["double", "number"],
  ["file", "file"],
]);

function typeNamed(
  name: string,
  parts: readonly Node[],
  direction: Direction,
  making: Making,
): Type {
  switch (otherNames.get(name.toLowerCase()) ?? name.toLowerCase()) {
    case "object":
      return objectType(parts, direction, making, making.later);
    case "array":
      return arrayType(parts, direction, making);
    case "string":
      return stringType(parts, making);
    case "integer":
      return integerType(parts, making);
    case "number":
      return numberType(parts);
    case "boolean":
      return scalar("boolean");
    case "file":
      return scalar("file");
    default:
      making.documents.notice(
        parts[0] as Node,
        `${JSON.stringify(name)} is no type, so it is unknown.`,
      );
      return unknown;
  }
}

/** ASP.NET Core lets a number be quoted, and says so with a second type and a pattern. */
function withoutQuotedNumbers(parts: readonly Node[]): readonly Node[] {
  const [holder] = parts.filter((part) => optionsIn(part).length > 0);
  const names = holder ? optionsIn(holder).flatMap((option) => typeNamesOf([option])) : [];
  const isQuotable =
    keyword(parts, "pattern") !== undefined &&
    /^(integer|number),string$/.test(names.filter((name) => name !== "null").join());
  if (!holder || !isQuotable) return parts;
  return [
    withValue(holder, {
      ...(holder.value as object),
      oneOf: undefined,
      anyOf: undefined,
      type: names,
    }),
    ...parts.filter((part) => part !== holder),
  ];
}

function choiceType(
  holder: Node,
  parts: readonly Node[],
  direction: Direction,
  making: Making,
): Type {
  const tag = tagFieldOf(holder);
  making.subtypes.of(holder);
  const own = withValue(holder, {
    ...(holder.value as object),
    oneOf: undefined,
    anyOf: undefined,
    allOf: undefined,
    $ref: undefined,
    discriminator: undefined,
  });
  const shared = [
    own,
    ...parts
      .filter((part) => part !== holder)
      .map((part) =>
        withValue(part, { ...(part.value as object), allOf: undefined, $ref: undefined }),
      ),
  ];
  // Subtypes have all that their base has, and keep their names if nothing is added to them.
  const addsFields =
    tag === undefined &&
    shared.some(
      (part) =>
        valueIn(part, "properties") !== undefined ||
        valueIn(part, "items") !== undefined ||
        optionsIn(part).length > 0,
    );
  const types = optionsIn(holder).map((option) => {
    const isBare =
      valueIn(option, "$ref") === undefined &&
      valueIn(option, "allOf") === undefined &&
      !allowsNull(option);
    return making.typeOf(
      addsFields || (isBare && tag === undefined) ? [option, ...shared] : [option],
      direction,
    );
  });
  return unionOf(types, tag);
}

/** The type of a schema, leaving aside whether it may be `null`. */
export function structureOf(given: readonly Node[], direction: Direction, making: Making): Type {
  const parts = withoutQuotedNumbers(given);
  const holder = parts.find((part) => optionsIn(part).length > 0);
  // Options that only say which fields are needed make no types of their own.
  const isRuleOnly = (option: Node): boolean =>
    Object.keys(Object(option.value) as object).every((key) =>
      /^(required|title|description|not)$/.test(key),
    );
  if (
    holder &&
    !(optionsIn(holder).every(isRuleOnly) && parts.some((part) => valueIn(part, "properties")))
  )
    return choiceType(holder, parts, direction, making);
  const literal = literalType(parts);
  if (literal) return literal;

  const declared = typeNamesOf(parts).filter((name) => name !== "null");
  const isQuotable =
    /^(integer|number),string$|^string,(integer|number)$/.test(declared.join()) &&
    keyword(parts, "pattern") !== undefined;
  const implied = impliedName(parts);
  const names =
    declared.length > 0
      ? declared.filter((name) => !isQuotable || name !== "string")
      : implied
        ? [implied]
        : [];
  if (names.length > 0)
    return unionOf(names.map((name) => typeNamed(name, parts, direction, making)));
  const isNull = parts.some(
    (part) => allowsNull(part) && (hasStructure(part) || typeNamesOf([part]).length > 0),
  );
  return isNull ? scalar("unit") : unknown;
}

// Where each field of a new record gets its value, if the call gives none.
import type { Schema } from "@aesop/sdk";
import { shapeOf } from "@aesop/sdk/internal";
import { plainCountWords } from "../../language/common.js";
import { isJustId } from "../../language/ids.js";
import {
  creationWords,
  onByDefaultNames,
  stageFieldWords,
  tallyNames,
  timestampNames,
} from "../../language/new-records.js";
import { hasWordOf, splitsOf } from "../../language/run-together.js";
import { quantityNames } from "../../language/totals.js";
import { blankOf } from "../../schema/blanks.js";
import { memberOf } from "../../schema/collections.js";
import {
  caseNamesOf,
  isBoolean,
  isDate,
  isInteger,
  isNumber,
  nameOf,
  partsOf,
  type Field,
} from "../../schema/fields.js";
import { isOptional, unwrap } from "../../schema/ids.js";
import { memoizePairs } from "../../schema/memoize.js";
import { computedFieldsOf } from "../links/computed-fields.js";
import type { Link } from "../links/links.js";
import type { Model } from "../model.js";
import { RuleSet } from "../rules.js";
import { lineageOf, soleKey, type Entity } from "./entity.js";
import { isTreeLink, keyKindOf } from "./key-kinds.js";

/** Where a field's first value comes from. */
export type Origin =
  /** The next id, a slug of the title, or other text that no record has. */
  | "newKey"
  /** The key of the record whose list it joins. */
  | "parent"
  /** Other fields or records, as for a total, a count or a copied name. */
  | "derived"
  | "now"
  /** Absent, `false`, 0, empty, or the first case. */
  | "blank"
  | "true"
  | "one"
  | "fake";

/** The origin of each field of a record, by the field's name. */
export type Origins = Readonly<Record<string, Origin>>;

const originRules = new RuleSet<[field: Field, record: Schema, model: Model], Origin | false>(
  "origin",
  {
    // A total, a count of linked records and a copy of a linked record's field follow from those.
    derived({ path }, record, { links, inverseFields }) {
      const inverses = inverseFields.filter(({ link }) => link.target.schema === record);
      const derived = [
        ...[...computedFieldsOf(record), ...links.copiesOf(record)].map(({ field }) => field),
        ...inverses.map(({ back }) => back),
      ];
      return derived.some((field) => field.path[0] === path[0]) && "derived";
    },
    optional: ({ schema }) => isOptional(schema) && "blank",
    // A new record is in use: `IsActive` is on.
    activeFlag: ({ schema, nameWords }) =>
      isBoolean(schema) && onByDefaultNames.isName(nameWords) && "true",
    flag: ({ schema }) => isBoolean(schema) && "blank",
    // Nothing has happened to it yet: `Likes` and `ViewCount` are 0.
    tally: ({ schema, nameWords }) =>
      isInteger(schema) &&
      (splitsOf(nameWords).some((words) => plainCountWords.ends(words)) ||
        tallyNames.isName(nameWords)) &&
      "blank",
    // It is made now: `CreatedAt` is the present, and `ReplacementDue` is not.
    timestamp: (field) =>
      isDate(field) &&
      (hasWordOf(creationWords, field.nameWords) || timestampNames.isName(field.nameWords)) &&
      "now",
    // It is at its first stage: a `Status` of `Draft | Sent` is `Draft`.
    firstStage({ schema, nameWords }) {
      const shape = shapeOf(unwrap(schema));
      const hasData = shape.kind === "union" && shape.cases[0]?.fields.length !== 0;
      return (
        stageFieldWords.isIn(nameWords) && caseNamesOf(schema).length > 0 && !hasData && "blank"
      );
    },
    // A list or a map is empty, unless its rules demand items.
    collection: ({ schema }) => !!memberOf(schema) && blankOf(schema) !== undefined && "blank",
  },
);

/** The origin of one field of a record type, its key aside. */
export function originOf(model: Model, record: Schema, field: Field): Origin {
  return originRules.first(field, record, model) ?? "fake";
}

/** The links from a child to the records whose lists hold it. */
export function linksToHolders({ links }: Model, child: Entity): Link[] {
  const holders = lineageOf(child).slice(0, -1);
  return links
    .of(child.schema)
    .filter(({ target, isEmbedded, isMany }) => !isEmbedded && !isMany && holders.includes(target));
}

/** The origins of all fields of an entity's new records. */
export const originsOf = memoizePairs((model: Model, entity: Entity): Origins => {
  const upward = linksToHolders(model, entity).filter((link) => !isTreeLink(link));
  const originFor = (field: Field): Origin => {
    if (upward.some((link) => link.field === field)) return "parent";
    const isKey = field.path[0] === soleKey(entity)?.path[0];
    if (!isKey) return originOf(model, entity.schema, field);
    return keyKindOf(model.links, entity).isLink ? "fake" : "newKey";
  };
  return Object.fromEntries(
    partsOf(entity.schema).map((field) => [nameOf(field), originFor(field)]),
  );
});

/** The field that says how many of something a line is for. A record with an id of its own is no line. */
export function quantityOf({ schema, key }: Entity): Field | undefined {
  if (key.length === 1 && key.every(({ nameWords }) => isJustId(nameWords))) return undefined;
  const isQuantity = ({ nameWords }: Field): boolean =>
    quantityNames.isName(nameWords) || (key.length > 1 && plainCountWords.isName(nameWords));
  return partsOf(schema).find((field) => isQuantity(field) && isNumber(field.schema));
}

import type { Schema } from "@aesop/sdk";
import { brokenRules, shapeOf } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { computedFieldsOf } from "../model/links/computed-fields.js";
import type { Model } from "../model/model.js";
import { convertScalar } from "../schema/convert.js";
import { asNumber } from "../schema/decimals.js";
import {
  caseNamesOf,
  emptyMapOf,
  isDate,
  isInteger,
  isNumber,
  isString,
  partsOf,
  type Field,
  type StoredRecord,
} from "../schema/fields.js";
import { isOptional, kindOf, withoutCases } from "../schema/ids.js";
import { absent } from "../schema/values.js";

const tallyName = /count$|^(likes|views|votes|upvotes|downvotes|downloads|stars|followers|plays)$/;
const stampName =
  /creat|add|updat|modif|post|sent|plac|start|regist|join|submit|^(timestamp|date|at)$/;

/** The present moment as a value of a date field. */
export function nowAs({ schema }: Pick<Field, "schema">): unknown {
  return convertScalar(new Date(), schema, schema);
}

/** The value of an id or a number that stands for "none yet". */
export function zeroOf(schema: Schema): unknown {
  if (isNumber(schema)) return asNumber(schema, 0n);
  return kindOf(schema) === "guid"
    ? "00000000-0000-0000-0000-000000000000"
    : isString(schema)
      ? ""
      : undefined;
}

/** Whether a field is the one that says what stage its record is at. */
function isStatus({ nameWords, schema }: Field): boolean {
  const shape = shapeOf(withoutCases(schema));
  const isPlain = shape.kind !== "union" || shape.cases[0]?.fields.length === 0;
  return (
    isPlain && /status|state|stage|phase/.test(nameWords.join()) && caseNamesOf(schema).length > 0
  );
}

/** What a new record holds in a field of which its creator said nothing; `undefined` for fake data. */
export function blankOf({ links, inverseFields }: Model, record: Schema, part: Field): unknown {
  const { schema, nameWords, path } = part;
  const isSame = ({ field }: { field: Field }): boolean => field.path[0] === path[0];
  const kind = kindOf(schema);
  const isTally = isInteger(schema) && tallyName.test(nameWords.join(""));
  const isInverse = inverseFields.some(
    ({ back, link }) => link.target.schema === record && back.path[0] === path[0],
  );
  const isPrice = links.copiesOf(record).some((copy) => isSame(copy) && !copy.follows);
  const [firstCase] = caseNamesOf(schema);
  if (isOptional(schema)) return absent(schema) ?? null;
  if (kind === "boolean") return /^(is)?(active|enabled|visible)$/.test(nameWords.join(""));
  if (
    isNumber(schema) &&
    (isTally || isInverse || isPrice || computedFieldsOf(record).some(isSame))
  )
    return zeroOf(schema);
  if (isDate(part) && stampName.test(nameWords.join())) return nowAs(part);
  if (isStatus(part)) return convertScalar(firstCase, z.string(), schema);
  const empty = kind === "list" ? [] : kind === "set" ? new Set() : emptyMapOf(schema);
  return empty && brokenRules(schema, empty).length === 0 ? empty : undefined;
}

/** The blanks of a record: no flags set, no options, no items, nothing counted, and stamped now. */
export function blanksOf(model: Model, record: Schema, key: readonly Field[]): StoredRecord {
  const parts = partsOf(record).filter(
    (part) => !key.some(({ path }) => path[0] === part.path[0] && key.length === 1),
  );
  const blanks = parts.map((part): [string, unknown] => [
    String(part.path[0]),
    blankOf(model, record, part),
  ]);
  return Object.fromEntries(blanks.filter(([, value]) => value !== undefined));
}

// The values that stand for nothing, and for the present.
import type { Schema } from "@aesop/sdk";
import { brokenRules } from "@aesop/sdk/internal";
import { collect } from "./collections.js";
import { buildNamedCase, convertScalar } from "./convert.js";
import { asNumber } from "./decimals.js";
import {
  caseNamesOf,
  emptyMapOf,
  isBoolean,
  isNumber,
  isString,
  itemOf,
  type Field,
} from "./fields.js";
import { isOptional, kindOf } from "./ids.js";
import { absent } from "./values.js";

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

/** The value that stands for "nothing yet": absent, `false`, 0, empty, or the first case. */
export function blankOf(schema: Schema): unknown {
  if (isOptional(schema)) return absent(schema) ?? null;
  const [firstCase] = caseNamesOf(schema);
  if (firstCase !== undefined) return buildNamedCase(schema, firstCase, blankOf);
  if (isBoolean(schema)) return false;
  const empty = itemOf(schema) ? collect({ schema }, []) : emptyMapOf(schema);
  if (!empty) return zeroOf(schema);
  return brokenRules(schema, empty).length === 0 ? empty : undefined;
}

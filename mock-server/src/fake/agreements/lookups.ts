// Records that stand for the cases of an enum, such as `{ Code: Priority; Label: string }`.
import type { Schema } from "@aesop/sdk";
import { brokenRules, memoize, shapeOf } from "@aesop/sdk/internal";
import { wordsOf } from "../../language/words.js";
import {
  caseNamesOf,
  isNumber,
  isString,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { isOptional, kindOf, unwrap } from "../../schema/ids.js";
import { capitalised } from "../../schema/text.js";
import { keyOf, type Agreement } from "./agreement.js";
import { caseOf } from "./stages.js";

const isLabel = ({ nameWords, schema }: Field): boolean =>
  isString(schema) && /^(display)?(name|label|title|text)$/.test(nameWords.join(""));

/** The field whose cases a record stands for, if it is a row of a lookup table. */
const codeOf = memoize((record: Schema): Field | undefined => {
  const parts = partsOf(record);
  const isEnum = ({ schema }: Field): boolean =>
    !isOptional(schema) &&
    caseNamesOf(schema).length > 1 &&
    (kindOf(schema) !== "union" || hasNoFields(schema));
  const [code, ...others] = parts.filter(isEnum);
  if (!code || others.length > 0) return undefined;
  const rest = parts.filter((part) => part !== code);
  const typeName = wordsOf(recordOf(record)?.name ?? "");
  const isTally = ({ nameWords, schema }: Field): boolean =>
    isNumber(schema) && /^(count|total|sum|percent|percentage)$/.test(nameWords.at(-1) ?? "");
  const isKey =
    /^(code|key|id|value)$/.test(code.nameWords.join()) &&
    !rest.some(({ nameWords }) => nameWords.join() === "id" || /date|at$/.test(nameWords.join()));
  const isNamedSo = code.nameWords.every((word) => typeName.includes(word));
  const isAbout = (part: Field): boolean =>
    isLabel(part) || isTally(part) || /description|colou?r|icon|order/.test(part.nameWords.join());
  const isRow =
    rest.length > 0 &&
    (isNamedSo
      ? rest.every(isAbout)
      : rest.every((part) => isTally(part) || part.nameWords.join() === "label"));
  return isKey || isRow ? code : undefined;
});

function hasNoFields(union: Schema): boolean {
  const shape = shapeOf(unwrap(union));
  return shape.kind === "union" && shape.cases.every(({ fields }) => fields.length === 0);
}

/** How many different records of a type there are: the codes of a lookup table, else no limit. */
export function mostRecordsOf(record: Schema): number {
  const code = codeOf(record);
  return code ? caseNamesOf(code.schema).length : Infinity;
}

/** The label of a lookup table's row spells its code. */
export function labelAgreements(record: Schema): Agreement[] {
  const code = codeOf(record);
  if (!code) return [];
  return partsOf(record)
    .filter(isLabel)
    .map((field) => ({
      field,
      after: [code],
      settle(made) {
        const value = capitalised(wordsOf(caseOf(made[keyOf(code)])).join(" "));
        return keyOf(code) in made && brokenRules(field.schema, value).length === 0
          ? { value }
          : undefined;
      },
    }));
}

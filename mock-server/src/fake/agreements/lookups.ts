// Records that stand for the cases of an enum, such as `{ Code: Priority; Label: string }`.
import type { Schema } from "@aesop/sdk";
import { memoize, shapeOf } from "@aesop/sdk/internal";
import { datedWords } from "../../language/fake/dates.js";
import {
  bareLabel,
  figureWords,
  lookupDetailWords,
  lookupKeyFields,
  lookupLabelFields,
} from "../../language/fake/texts.js";
import { isJustId } from "../../language/ids.js";
import { wordsOf } from "../../language/words.js";
import { RuleSet } from "../../model/rules.js";
import {
  caseNamesOf,
  isNumber,
  isString,
  partsOf,
  recordOf,
  type Field,
} from "../../schema/fields.js";
import { isOptional, unwrap } from "../../schema/ids.js";
import { capitalised } from "../../schema/text.js";
import { caseOf, ifValid, keyOf, type Agreement } from "./agreement.js";

const isLabel = ({ nameWords, schema }: Field): boolean =>
  isString(schema) && lookupLabelFields.isName(nameWords);

const isTally = ({ nameWords, schema }: Field): boolean =>
  isNumber(schema) && figureWords.has(nameWords.at(-1));

function isEnum({ schema }: Field): boolean {
  const shape = shapeOf(unwrap(schema));
  const hasData = shape.kind === "union" && shape.cases.some(({ fields }) => fields.length > 0);
  return !isOptional(schema) && caseNamesOf(schema).length > 1 && !hasData;
}

/** Whether a record with one enum is a row of a lookup table, given its other fields. */
const lookupRules = new RuleSet<[code: Field, others: Field[], typeName: string[]], boolean>(
  "fakeLookup",
  {
    // The enum is the key, and there is no other id and no date: `{ Code: Priority; Label }`.
    enumKey: (code, others) =>
      lookupKeyFields.isName(code.nameWords) &&
      !others.some(({ nameWords }) => isJustId(nameWords) || datedWords.isIn(nameWords)),
    // The type is named after the enum, and only describes it: `StatusInfo { Status; Color }`.
    enumDetails: (code, others, typeName) =>
      others.length > 0 &&
      code.nameWords.every((word) => typeName.includes(word)) &&
      others.every(
        (field) => isLabel(field) || isTally(field) || lookupDetailWords.isIn(field.nameWords),
      ),
    // The record only counts or labels a case: `{ Status; Count }`.
    tally: (_, others) =>
      others.length > 0 &&
      others.every((field) => isTally(field) || bareLabel.isName(field.nameWords)),
  },
);

/** The field whose cases a record stands for, if it is a row of a lookup table. */
const codeOf = memoize((record: Schema): Field | undefined => {
  const [code, ...otherEnums] = partsOf(record).filter(isEnum);
  if (!code || otherEnums.length > 0) return undefined;
  const others = partsOf(record).filter((field) => field !== code);
  return lookupRules.some(code, others, wordsOf(recordOf(record)?.name ?? "")) ? code : undefined;
});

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
      derive(values) {
        const label = capitalised(wordsOf(caseOf(values[keyOf(code)])).join(" "));
        return keyOf(code) in values ? ifValid(field, label) : undefined;
      },
    }));
}

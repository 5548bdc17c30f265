import type { Schema } from "@aesop/sdk";
import { confirmationWords } from "../../language/fake/names.js";
import { isSameType } from "../../schema/compatibility.js";
import { partsOf, type Field } from "../../schema/fields.js";
import { ifValid, keyOf, type Agreement } from "./agreement.js";

/** `ConfirmPassword` is the `Password` once more. */
export function repeatAgreements(record: Schema): Agreement[] {
  const fields = partsOf(record);
  return fields.flatMap((field): Agreement[] => {
    const name = field.nameWords.filter((word) => !confirmationWords.has(word)).join();
    const isFirst = (other: Field): boolean =>
      other !== field && other.nameWords.join() === name && isSameType(other.schema, field.schema);
    const first = name === field.nameWords.join() ? undefined : fields.find(isFirst);
    if (!first) return [];
    const derive: Agreement["derive"] = (values) =>
      keyOf(first) in values ? ifValid(field, values[keyOf(first)]) : undefined;
    return [{ field, after: [first], derive }];
  });
}

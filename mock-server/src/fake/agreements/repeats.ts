import type { Schema } from "@aesop/sdk";
import { brokenRules } from "@aesop/sdk/internal";
import { isSameType } from "../../schema/compatibility.js";
import { partsOf, type Field } from "../../schema/fields.js";
import { keyOf, type Agreement } from "./agreement.js";

const repeatWords = /^(confirm|confirmation|repeat|repeated|again)$/;

/** `ConfirmPassword` is the `Password` once more. */
export function repeatAgreements(record: Schema): Agreement[] {
  const fields = partsOf(record);
  return fields.flatMap((field): Agreement[] => {
    const name = field.nameWords.filter((word) => !repeatWords.test(word)).join();
    const isFirst = (other: Field): boolean =>
      other !== field && other.nameWords.join() === name && isSameType(other.schema, field.schema);
    const first = name === field.nameWords.join() ? undefined : fields.find(isFirst);
    if (!first) return [];
    const settle: Agreement["settle"] = (made) =>
      keyOf(first) in made && brokenRules(field.schema, made[keyOf(first)]).length === 0
        ? { value: made[keyOf(first)] }
        : undefined;
    return [{ field, after: [first], settle }];
  });
}

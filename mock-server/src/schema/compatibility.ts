import type { Schema } from "@aesop/sdk";
import { memoize, shapeOf } from "@aesop/sdk/internal";
import { nounOfType } from "../language/nouns.js";
import { caseSpellingsOf } from "../language/requests.js";
import { isSameName } from "../language/words.js";
import {
  caseNamesOf,
  fieldsOf,
  isNumber,
  itemOf,
  partsOf,
  recordOf,
  type Field,
} from "./fields.js";
import { canBeId, kindOf, unwrap, wrapperOf } from "./ids.js";
import { memoizePairs } from "./memoize.js";

/** How deep two types are compared, since a type may hold itself. */
const maxDepth = { same: 8, convertible: 3 };

/** A value that two schemas of one record type share, even if one of them has more checks. */
function typeIdentity(schema: Schema): unknown {
  const shape = shapeOf(schema);
  if (shape.kind !== "record") return undefined;
  if (shape.name) return `${shape.name}(${Object.keys(shape.fields).join()})`;
  // zod's `.check()` makes a copy that remembers its original.
  const original = schema._zod.parent;
  return original ? typeIdentity(original) : shape.fields;
}

/** The identity of the record type inside any options and single-case unions. */
export const recordIdentity = memoize((schema: Schema) => typeIdentity(unwrap(schema)) ?? null);

function haveDifferentWrappers(left: Schema, right: Schema): boolean {
  const [leftName, rightName] = [wrapperOf(left), wrapperOf(right)];
  return !!leftName && !!rightName && leftName !== rightName;
}

/** Whether values of one type can stand where the other is wanted, whether or not they are optional. */
export const isSameType = memoizePairs((left: Schema, right: Schema) => areAlike(left, right, 0));

function areAlike(left: Schema, right: Schema, depth: number): boolean {
  if (haveDifferentWrappers(left, right)) return false;
  const [a, b] = [shapeOf(unwrap(left)), shapeOf(unwrap(right))];
  if (a.kind !== b.kind || depth > maxDepth.same) return false;
  if (unwrap(left) === unwrap(right)) return true;
  const areSame = (one?: Schema, other?: Schema): boolean =>
    !!one && !!other && areAlike(one, other, depth + 1);
  const areAllSame = (some: readonly Schema[], others: readonly Schema[] = []): boolean =>
    some.length === others.length && some.every((each, index) => areSame(each, others[index]));

  if (a.kind === "record") return recordIdentity(left) === recordIdentity(right);
  if ("item" in a && "item" in b) return areSame(a.item, b.item);
  if ("key" in a && "key" in b) return areSame(a.key, b.key) && areSame(a.value, b.value);
  if ("items" in a && "items" in b) return areAllSame(a.items, b.items);
  if ("options" in a && "options" in b) return areAllSame(a.options, b.options);
  if ("cases" in a && "cases" in b) {
    return (
      caseNamesOf(left).join() === caseNamesOf(right).join() &&
      a.cases.every(({ fields }, index) => areAllSame(fields, b.cases[index]?.fields))
    );
  }
  return a.kind === "integer" || JSON.stringify(a) === JSON.stringify(b);
}

const isMoment = (schema: Schema): boolean => kindOf(schema).startsWith("date");

function isSpelledAsText(schema: Schema): boolean {
  const isTime = isMoment(schema) || kindOf(schema) === "timeSpan";
  return canBeId(schema) || isTime || caseNamesOf(schema).length > 0;
}

/** Whether values of one type can be turned into the other, as an id in text can. */
export const canConvert = memoizePairs((from: Schema, to: Schema) => converts(from, to, 0));

function converts(from: Schema, to: Schema, depth: number): boolean {
  if (isSameType(from, to)) return true;
  if (haveDifferentWrappers(from, to) || depth > maxDepth.convertible) return false;
  const [fromItem, toItem] = [itemOf(from), itemOf(to)];
  if (fromItem && toItem) return converts(fromItem, toItem, depth + 1);
  if (kindOf(from) === "record" && kindOf(to) === "record") {
    // A record converts if the two share most of the fields of the smaller.
    const shared = partsOf(from).filter((part) => namesake(part, to, depth + 1));
    return shared.length * 2 > Math.min(partsOf(from).length, partsOf(to).length);
  }
  if (kindOf(from) === "string") return isSpelledAsText(to);
  if (kindOf(to) === "string") return isSpelledAsText(from);
  if (caseNamesOf(from).length > 0) {
    const names = caseNamesOf(to).flatMap(caseSpellingsOf);
    return caseNamesOf(from).every((name) => names.includes(name));
  }
  return (isNumber(from) && isNumber(to)) || (isMoment(from) && isMoment(to));
}

/** The field of a record that has the name of a part of another type, even if it is nested. */
export const counterpartOf = memoizePairs((part: Field, record: Schema) =>
  namesake(part, record, 0),
);

function namesake(part: Field, record: Schema, depth: number): Field | undefined {
  const fitting = (isNamed: (field: Field) => boolean): Field[] =>
    fieldsOf(record).filter(
      (field) => isNamed(field) && converts(field.schema, part.schema, depth),
    );
  const letters = part.nameWords.join("");
  const [exact] = fitting(({ pathWords }) => pathWords.join("") === letters);
  if (exact) return exact;
  const [similar] = fitting(({ pathWords }) => isSameName(pathWords, part.nameWords));
  const nested = fitting(
    ({ nameWords, path }) => path.length === 2 && isSameName(nameWords, part.nameWords),
  );
  // A name may start with the record's noun or not: in an `Order`, `Id` matches `OrderId`.
  const noun = nounOfType(recordOf(record)?.name ?? "");
  const [prefixed] = fitting(
    ({ pathWords }) =>
      isSameName([...noun, ...pathWords], part.nameWords) ||
      isSameName(pathWords, [...noun, ...part.nameWords]),
  );
  return similar ?? prefixed ?? (nested.length === 1 ? nested[0] : undefined);
}

/** The share of the smaller type's fields that the other has too. */
export function likeness(left: Schema, right: Schema): number {
  const share = (view: Schema, whole: Schema): number =>
    partsOf(view).filter((part) => counterpartOf(part, whole)).length / partsOf(view).length;
  return Math.max(share(left, right), share(right, left));
}

/** Whether a type says by itself what its values are for, which a string or a number does not. */
export function isDistinctive(schema: Schema): boolean {
  const item = itemOf(schema);
  if (item) return isDistinctive(item);
  return !!wrapperOf(schema) || kindOf(schema) === "record" || caseNamesOf(schema).length > 0;
}

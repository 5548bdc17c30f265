import { diagnosticAt, type Diagnostic } from "../../diagnostics.js";
import {
  isOptional,
  isScalar,
  partsOf,
  unalias,
  type Field,
  type Rule,
  type Type,
} from "../../model.js";
import type { Attribute } from "../syntax/ast.js";
import { constantOf } from "./evaluate.js";
import { parseNumber, type Value } from "./library-values.js";
import type { Scope } from "./scope.js";

interface Use {
  /** The field's type, or for an option the type inside it. */
  readonly target: Type;
  readonly isOptional: boolean;
  readonly isRequired: boolean;
  readonly isRequiredStrict: boolean;
  readonly args: (Value | undefined)[];
  readonly named: (name: string) => Value | undefined;
}

/** Gives the rules of an attribute, or the reason why it has none. */
type Reader = (use: Use) => Rule[] | string;

const needsConstants = "its arguments are not constants";
const needsString = "the field is not a string";
const integers = /^(u?int\d+|bigint)$/;

function length(
  kind: "minLength" | "maxLength",
  limit: Value | undefined,
  { target }: Use,
): Rule[] | string {
  const isList =
    target.kind === "list" || (target.kind === "array" && !isScalar(target.args[0], "uint8"));
  if (!isList && !isScalar(target, "string")) return "the field is not a string or a list";
  if (typeof limit !== "bigint") return needsConstants;
  return limit < 0n ? [] : [{ kind, limit: Number(limit) }];
}

function range({ target, args, named }: Use): Rule[] | string {
  const name = target.kind === "scalar" ? target.name : "";
  if (!integers.test(name) && !/^(float|decimal)/.test(name)) return "the field is not a number";
  // `Range(typeof<decimal>, "0.5", "10")` gives its bounds as text.
  const [min, max] = args
    .slice(-2)
    .map((bound) => (typeof bound === "string" ? signedNumber(bound) : bound));
  const kinds = [
    named("MinimumIsExclusive") ? "gt" : "gte",
    named("MaximumIsExclusive") ? "lt" : "lte",
  ] as const;
  if (name === "decimal" && kinds.join() !== "gte,lte")
    return "a decimal's bounds must be inclusive";

  const rules: Rule[] = [];
  for (const [kind, bound] of [
    [kinds[0], min],
    [kinds[1], max],
  ] as const) {
    if (typeof bound !== "number" && typeof bound !== "bigint") return needsConstants;
    const isWide = /64|bigint/.test(name) && Number.isInteger(Number(bound));
    rules.push({ kind, limit: isWide ? BigInt(bound) : Number(bound) });
  }
  return rules;
}

function signedNumber(text: string): number | bigint | undefined {
  const value = parseNumber(text.replace(/^-/, ""));
  return value !== undefined && text.startsWith("-") ? -value : value;
}

function regularExpression({ target, args: [pattern], isRequired }: Use): Rule[] | string {
  if (!isScalar(target, "string")) return needsString;
  if (typeof pattern !== "string") return needsConstants;
  const foreign = "JavaScript reads this pattern differently";
  const withoutEscapedSlashes = pattern.replaceAll("\\\\", "");
  if (/\\[AZzGe]|\(\?[a-z(>#'-]|-\[[^[\]]*\]\]/.test(withoutEscapedSlashes)) return foreign;
  try {
    // .NET wants the whole text to match, and leaves empty text to `Required`.
    const whole = `^(?:${pattern})${isRequired ? "" : "?"}$`;
    return [{ kind: "regex", pattern: new RegExp(whole, /\\p\{/i.test(pattern) ? "u" : "") }];
  } catch {
    return foreign;
  }
}

const readers = new Map<string, Reader>([
  [
    "Required",
    (use) => {
      if (use.isOptional) return "the field's type allows it to be absent";
      const refusesEmpty = isScalar(use.target, "string") && !use.named("AllowEmptyStrings");
      const rule: Rule = use.isRequiredStrict
        ? { kind: "notBlank" }
        : { kind: "minLength", limit: 1 };
      return refusesEmpty ? [rule] : [];
    },
  ],
  [
    "StringLength",
    (use) => {
      const min = length("minLength", use.named("MinimumLength") ?? -1n, use);
      const max = length("maxLength", use.args[0], use);
      if (typeof min === "string") return min;
      return typeof max === "string" ? max : [...min, ...max];
    },
  ],
  ["MinLength", (use) => length("minLength", use.args[0], use)],
  ["MaxLength", (use) => length("maxLength", use.args.length > 0 ? use.args[0] : -1n, use)],
  ["Range", range],
  ["RegularExpression", regularExpression],
  [
    "EmailAddress",
    ({ target }) => (isScalar(target, "string") ? [{ kind: "email" }] : needsString),
  ],
]);

/** Gives a field the rules of its validation attributes, and a notice for each that it cannot. */
export function addRules(
  field: Field,
  attributes: Attribute[],
  scope: Scope,
  notices: Diagnostic[],
  isRequiredStrict: boolean,
): Field {
  if (!attributes.some(({ name }) => readers.has(name))) return field;
  const type = unalias(field.type);
  const inner = isOptional(type) ? partsOf(type)[0] : undefined;
  const target = inner ? unalias(inner) : type;
  const isRequired = attributes.some(({ name }) => name === "Required");

  const rules = attributes.flatMap((attribute) => {
    const args = attribute.args.map((arg) => constantOf(arg, scope));
    const named = (name: string): Value | undefined => constantOf(attribute.named.get(name), scope);
    const read =
      readers.get(attribute.name)?.({
        target,
        isOptional: !!inner,
        isRequired,
        isRequiredStrict,
        args,
        named,
      }) ?? [];
    if (typeof read === "string") {
      const message = `${attribute.name} on ${field.name} is not checked, because ${read}.`;
      notices.push(diagnosticAt(attribute.place, message, "Add the rule with annotate()."));
      return [];
    }
    const values = [field.name, ...args.filter((arg) => arg !== undefined), named("MinimumLength")];
    return read.map((rule) => ({ ...rule, message: formatMessage(named("ErrorMessage"), values) }));
  });
  if (rules.length === 0) return field;
  // The rules are added to the schema of the plain type, so aliases are seen through.
  return { ...field, rules, type: inner && "args" in type ? { ...type, args: [target] } : target };
}

function formatMessage(
  template: Value | undefined,
  values: (Value | undefined)[],
): string | undefined {
  if (typeof template !== "string") return undefined;
  return template.replace(/\{(\d)\}/g, (whole, index) => String(values[Number(index)] ?? whole));
}

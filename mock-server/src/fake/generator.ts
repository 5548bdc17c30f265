import { withOffset, type Schema } from "@aesop/sdk";
import {
  buildCase,
  constraintsOf,
  memoize,
  once,
  shapeOf,
  type Constraints,
  type Shape,
  type UnionShape,
} from "@aesop/sdk/internal";
import { singular } from "../language/inflection.js";
import { wordsOf } from "../language/words.js";
import { keyInMap } from "../model/entities/keys.js";
import { caseNamesOf } from "../schema/fields.js";
import { kindOf } from "../schema/ids.js";
import { mostRecordsOf } from "./agreements/lookups.js";
import { checked } from "./checked.js";
import { recordGenerator } from "./records.js";
import { descend, shallowest } from "./recursion.js";
import type { Generate, NameContext } from "./scope.js";
import { teachable } from "./taught.js";
import { distinctGenerator, entriesGenerator, listGenerator } from "./values/collections.js";
import { withExamples } from "./values/examples.js";
import { fakeFile } from "./values/files.js";
import { isPictureName, pictureBytes } from "./values/images.js";
import { label } from "./values/meanings.js";
import { asIsoText, timeGenerator, timeOfDayGenerator } from "./values/dates.js";
import * as numbers from "./values/numbers.js";
import { sentence, textGenerator } from "./values/text.js";
import { apart, inTurn } from "./values/rotation.js";
import { flagRates } from "./vocabulary/sizes.js";

/** The hint of a value that has no name. */
export const noName: NameContext = { words: [], owner: [] };

/** The name of a wrapped value. `Email of string` says more than its field, and `Value of string` less. */
function wrappedWords({ words }: NameContext, caseName: string): readonly string[] {
  const own = wordsOf(caseName);
  const isVague = /^(ok|value|id|name|\w*(text|string)\d*)$/i.test(caseName);
  return isVague ? words : [...words.filter((word) => !own.includes(word)), ...own];
}

function unionGenerator(union: UnionShape, hint: NameContext): Generate {
  const cases = union.cases.map((unionCase) => {
    const isNamedByField =
      union.style === "result" ? unionCase.name === "Ok" : union.style === "single";
    const caseWords = wordsOf(unionCase.name);
    const fields = unionCase.fields.map((field, index) => {
      const fieldName = unionCase.fieldNames?.[index];
      if (fieldName) return generatorOf(field, { words: wordsOf(fieldName), owner: caseWords });
      const words = isNamedByField ? wrappedWords(hint, unionCase.name) : caseWords;
      return generatorOf(field, { ...hint, words });
    });
    return { unionCase, fields };
  });
  // A mock that fails unasked is of no use, so a `Result` is `Ok` unless a fault says otherwise.
  const usual = union.style === "result" ? cases.slice(0, 1) : cases;
  const smallest = once(() => shallowest(cases, ({ unionCase }) => unionCase.fields));
  const make: Generate = (scope) => {
    const needsEnding = scope.isMinimal && (union.style !== "result" || scope.open.length > 30);
    const { unionCase, fields } = inTurn(scope, needsEnding ? smallest() : usual);
    return buildCase(
      union,
      unionCase,
      fields.map((field, index) => apart(scope, index + 1, field)),
    );
  };
  return (scope) => descend(scope, union.cases, hint, () => make(scope));
}

function flagGenerator({ words }: NameContext): Generate<boolean> {
  const rate = flagRates.get(words.at(-1) ?? "");
  const values = rate === undefined ? [true, false] : [1, 2, 3, 4].map((place) => place <= rate);
  return (scope) => inTurn(scope, values);
}

function generatorForShape(
  schema: Schema,
  shape: Shape,
  hint: NameContext,
  rules: Constraints,
): Generate {
  const itemHint = { ...hint, words: hint.words.map(singular) };
  switch (shape.kind) {
    case "unit":
      return () => (schema._zod.def.type === "null" ? null : undefined);
    case "boolean":
      return flagGenerator(hint);
    case "string":
      return textGenerator(hint, rules);
    case "char":
      return ({ faker }) => faker.string.alpha();
    case "guid": {
      const version = (schema._zod.def as { version?: string }).version?.slice(1) ?? "4";
      return ({ faker }) => faker.string.uuid().replace(/(?<=^.{14})./, version);
    }
    case "integer":
      return numbers.integerGenerator(shape, hint, rules);
    case "float":
    case "float32":
      return numbers.floatGenerator(hint, rules);
    case "decimal":
      return numbers.decimalGenerator(hint, rules);
    case "int64":
    case "uint64":
    case "bigint":
      return numbers.bigIntGenerator(hint, rules);
    case "timeSpan":
      return numbers.durationGenerator(hint, rules);
    case "dateTime":
    case "dateTimeOffset": {
      const time = timeGenerator(hint, rules);
      if (shape.kind === "dateTime") return (scope) => new Date(time(scope));
      return (scope) => withOffset(new Date(time(scope)), 0);
    }
    case "dateOnly":
      return asIsoText(timeGenerator(hint, rules, true), 10);
    case "timeOnly":
      return timeOfDayGenerator(hint);
    case "bytes": {
      if (isPictureName(hint)) return pictureBytes;
      const text = textGenerator({ ...hint, words: ["content"] }, rules);
      return (scope) => new TextEncoder().encode(text(scope));
    }
    case "file":
      return (scope) => fakeFile(scope, hint, rules);
    case "exn":
      return (scope) => ({ message: sentence(scope, "error") });
    case "unknown":
      return label(hint.words);
    case "literal":
      return (scope) => inTurn(scope, shape.values);
    case "enum":
    case "stringEnum": {
      const names = Object.keys(shape.members);
      return (scope) => inTurn(scope, names);
    }
    case "option": {
      const inner = generatorOf(shape.inner, hint);
      // Each case has its turn before any record goes without one.
      const cases = caseNamesOf(shape.inner).length;
      return (scope) => {
        const mayBeAbsent = scope.isInRecord && scope.position >= cases;
        const isAbsent = scope.isMinimal || (mayBeAbsent && scope.random.next() < 0.2);
        return isAbsent ? shape.absent() : inner(scope);
      };
    }
    case "list": {
      const isOfCases = caseNamesOf(shape.item).length > 0;
      const isOfThings =
        /^(id|tag)s?$/.test(itemHint.words.at(-1) ?? "") ||
        /^(record|string|guid|integer)$/.test(kindOf(shape.item));
      const isDistinct =
        (isOfThings && rules.minLength <= 1) ||
        (isOfCases && rules.minLength <= caseNamesOf(shape.item).length);
      const maxLength = Math.max(
        rules.minLength,
        Math.min(rules.maxLength, mostRecordsOf(shape.item)),
      );
      return (isDistinct ? distinctGenerator : listGenerator)(generatorOf(shape.item, itemHint), {
        ...rules,
        maxLength,
      });
    }
    case "set": {
      const items = distinctGenerator(generatorOf(shape.item, itemHint), rules);
      return (scope) => new Set(items(scope));
    }
    case "map":
    case "dictionary": {
      // A zod record keyed by an enum needs every key.
      const everyKey = shape.kind === "dictionary" && shape.key._zod.values;
      const someKeys = distinctGenerator(
        generatorOf(shape.key, { ...hint, words: ["tag"] }),
        rules,
      );
      const keys = everyKey ? () => [...everyKey] : someKeys;
      const entries = entriesGenerator(keys, generatorOf(shape.value, itemHint), keyInMap(shape));
      return shape.kind === "map"
        ? (scope) => new Map(entries(scope))
        : (scope): unknown => Object.fromEntries(entries(scope));
    }
    case "tuple": {
      const items = shape.items.map((item) => generatorOf(item, hint));
      return (scope) => items.map((item, index) => apart(scope, index + 1, item));
    }
    case "record":
      return recordGenerator(schema, shape, hint, generatorOf);
    case "union":
      return unionGenerator(shape, hint);
    case "oneOf": {
      const smallest = once(() => shallowest(shape.options, (option) => [option]));
      return (scope) =>
        descend(scope, schema, hint, () =>
          generatorOf(inTurn(scope, scope.isMinimal ? smallest() : shape.options), hint)(scope),
        );
    }
  }
}

function compile(schema: Schema, hint: NameContext): Generate {
  const shape = shapeOf(schema);
  const rules = constraintsOf(schema);
  const unchecked = generatorForShape(schema, shape, hint, rules);
  return withExamples(schema, rules.needsChecking ? checked(schema, hint, unchecked) : unchecked);
}

const generatorsByHint = memoize<Schema, Map<string, Generate>>(() => new Map());

/** The generator of a schema. Its parts are built at first use, so recursive types are fine. */
export function generatorOf(schema: Schema, hint: NameContext): Generate {
  const known = generatorsByHint(schema);
  const key = `${hint.owner.join(" ")}.${hint.words.join(" ")}.${hint.beside ?? ""}`;
  let generate = known.get(key);
  if (!generate) {
    const compiled = once(() => compile(schema, hint));
    known.set(key, (generate = teachable(schema, hint, (scope) => compiled()(scope))));
  }
  return generate;
}

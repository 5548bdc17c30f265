import { withOffset, type Schema } from "@aesop/sdk";
import {
  buildCase,
  constraintsOf,
  memoize,
  once,
  shapeOf,
  type Constraints,
  type Shape,
  type ShapeOfKind,
  type UnionShape,
} from "@aesop/sdk/internal";
import { isVagueCase, uniqueItemWords } from "../language/fake/names.js";
import { pictureWords } from "../language/fake/texts.js";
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
import { withUserMeaning } from "./user-meanings.js";
import { distinctGenerator, entriesGenerator, listGenerator } from "./values/collections.js";
import { asIsoText, timeGenerator, timeOfDayGenerator } from "./values/dates.js";
import { withExamples } from "./values/examples.js";
import { fakeFile } from "./values/files.js";
import { pictureBytes } from "./values/images.js";
import { label } from "./values/labels.js";
import * as numbers from "./values/numbers.js";
import { rotate, withOwnRotation } from "./values/rotation.js";
import { sentence, textGenerator } from "./values/text.js";
import { flagRates } from "./vocabulary/sizes.js";

/** The context of a value that has no name. */
export const noName: NameContext = { words: [], owner: [] };

/** How often an option in a record is absent. */
const absenceRate = 0.2;

/** Beyond this depth even a `Result` takes its smallest case, so that a recursive one ends. */
const maxResultDepth = 30;

/** The name of a wrapped value: the field's words, then the case's, unless that is vague. */
function wrappedWords({ words }: NameContext, caseWords: readonly string[]): readonly string[] {
  if (isVagueCase(caseWords)) return words;
  return [...words.filter((word) => !caseWords.includes(word)), ...caseWords];
}

function unionGenerator(union: UnionShape, context: NameContext): Generate {
  const cases = union.cases.map((unionCase) => {
    const isNamedByField =
      union.style === "result" ? unionCase.name === "Ok" : union.style === "single";
    const caseWords = wordsOf(unionCase.name);
    const fields = unionCase.fields.map((field, index) => {
      const fieldName = unionCase.fieldNames?.[index];
      if (fieldName) return generatorOf(field, { words: wordsOf(fieldName), owner: caseWords });
      const words = isNamedByField ? wrappedWords(context, caseWords) : caseWords;
      return generatorOf(field, { ...context, words });
    });
    return { unionCase, fields };
  });
  // A mock that fails unasked is of no use, so a `Result` is `Ok` unless a fault says otherwise.
  const usual = union.style === "result" ? cases.slice(0, 1) : cases;
  const smallest = once(() => shallowest(cases, ({ unionCase }) => unionCase.fields));
  const make: Generate = (scope) => {
    const needsEnding =
      scope.isMinimal && (union.style !== "result" || scope.ancestors.length > maxResultDepth);
    const { unionCase, fields } = rotate(scope, needsEnding ? smallest() : usual);
    return buildCase(
      union,
      unionCase,
      fields.map((field, index) => withOwnRotation(scope, index + 1, field)),
    );
  };
  return (scope) => descend(scope, union.cases, context, () => make(scope));
}

function flagGenerator({ words }: NameContext): Generate<boolean> {
  const rate = flagRates.get(words.at(-1) ?? "");
  const values = rate === undefined ? [true, false] : [1, 2, 3, 4].map((place) => place <= rate);
  return (scope) => rotate(scope, values);
}

function optionGenerator(shape: ShapeOfKind<"option">, context: NameContext): Generate {
  const inner = generatorOf(shape.inner, context);
  // Each case of an optional enum occurs once before any record goes without one.
  const cases = caseNamesOf(shape.inner).length;
  return (scope) => {
    const mayBeAbsent = scope.isInRecord && scope.position >= cases;
    const isAbsent = scope.isMinimal || (mayBeAbsent && scope.random.next() < absenceRate);
    return isAbsent ? shape.absent() : inner(scope);
  };
}

const uniqueItemKinds = new Set(["record", "string", "guid", "integer"]);

/** A list, with no repeats where its type has values enough for its rules. */
function itemsGenerator(item: Schema, context: NameContext, constraints: Constraints): Generate {
  const { minLength } = constraints;
  const cases = caseNamesOf(item).length;
  const isUnique = uniqueItemWords.has(context.words.at(-1)) || uniqueItemKinds.has(kindOf(item));
  const isDistinct = (isUnique && minLength <= 1) || (cases > 0 && minLength <= cases);
  const maxLength = Math.max(minLength, Math.min(constraints.maxLength, mostRecordsOf(item)));
  const generator = isDistinct ? distinctGenerator : listGenerator;
  return generator(generatorOf(item, context), { ...constraints, maxLength });
}

function generatorForShape(
  schema: Schema,
  shape: Shape,
  context: NameContext,
  constraints: Constraints,
): Generate {
  const itemContext = { ...context, words: context.words.map(singular) };
  switch (shape.kind) {
    case "unit":
      return () => (schema._zod.def.type === "null" ? null : undefined);
    case "boolean":
      return flagGenerator(context);
    case "string":
      return textGenerator(context, constraints);
    case "char":
      return ({ faker }) => faker.string.alpha();
    case "guid": {
      const version = (schema._zod.def as { version?: string }).version?.slice(1) ?? "4";
      return ({ faker }) => faker.string.uuid().replace(/(?<=^.{14})./, version);
    }
    case "integer":
      return numbers.integerGenerator(shape, context, constraints);
    case "float":
    case "float32":
      return numbers.floatGenerator(context, constraints);
    case "decimal":
      return numbers.decimalGenerator(context, constraints);
    case "int64":
    case "uint64":
    case "bigint":
      return numbers.bigIntGenerator(context, constraints);
    case "timeSpan":
      return numbers.durationGenerator(context, constraints);
    case "dateTime":
    case "dateTimeOffset": {
      const time = timeGenerator(context, constraints);
      if (shape.kind === "dateTime") return (scope) => new Date(time(scope));
      return (scope) => withOffset(new Date(time(scope)), 0);
    }
    case "dateOnly":
      return asIsoText(timeGenerator(context, constraints, true), 10);
    case "timeOnly":
      return timeOfDayGenerator(context);
    case "bytes": {
      if (pictureWords.isIn(context.words)) return pictureBytes;
      const text = textGenerator({ ...context, words: ["content"] }, constraints);
      return (scope) => new TextEncoder().encode(text(scope));
    }
    case "file":
      return (scope) => fakeFile(scope, context, constraints);
    case "exn":
      return (scope) => ({ message: sentence(scope, "error") });
    case "unknown":
      return label(context.words);
    case "literal":
      return (scope) => rotate(scope, shape.values);
    case "enum":
    case "stringEnum": {
      const names = Object.keys(shape.members);
      return (scope) => rotate(scope, names);
    }
    case "option":
      return optionGenerator(shape, context);
    case "list":
      return itemsGenerator(shape.item, itemContext, constraints);
    case "set": {
      const items = distinctGenerator(generatorOf(shape.item, itemContext), constraints);
      return (scope) => new Set(items(scope));
    }
    case "map":
    case "dictionary": {
      // A zod record keyed by an enum needs every key.
      const everyKey = shape.kind === "dictionary" && shape.key._zod.values;
      const someKeys = distinctGenerator(
        generatorOf(shape.key, { ...context, words: ["tag"] }),
        constraints,
      );
      const keys = everyKey ? () => [...everyKey] : someKeys;
      const entries = entriesGenerator(
        keys,
        generatorOf(shape.value, itemContext),
        keyInMap(shape),
      );
      return shape.kind === "map"
        ? (scope) => new Map(entries(scope))
        : (scope): unknown => Object.fromEntries(entries(scope));
    }
    case "tuple": {
      const items = shape.items.map((item) => generatorOf(item, context));
      return (scope) => items.map((item, index) => withOwnRotation(scope, index + 1, item));
    }
    case "record":
      return recordGenerator(schema, shape, context, generatorOf);
    case "union":
      return unionGenerator(shape, context);
    case "oneOf": {
      const smallest = once(() => shallowest(shape.options, (option) => [option]));
      return (scope) =>
        descend(scope, schema, context, () =>
          generatorOf(rotate(scope, scope.isMinimal ? smallest() : shape.options), context)(scope),
        );
    }
  }
}

function compile(schema: Schema, context: NameContext): Generate {
  const shape = shapeOf(schema);
  const constraints = constraintsOf(schema);
  const unchecked = generatorForShape(schema, shape, context, constraints);
  return withExamples(
    schema,
    constraints.needsChecking ? checked(schema, context, unchecked) : unchecked,
  );
}

const generatorsByContext = memoize<Schema, Map<string, Generate>>(() => new Map());

/** The generator of a schema. Its parts are built at first use, so recursive types are fine. */
export function generatorOf(schema: Schema, context: NameContext): Generate {
  const known = generatorsByContext(schema);
  const key = `${context.owner.join(" ")}.${context.words.join(" ")}.${context.siblings?.key ?? ""}`;
  let generate = known.get(key);
  if (!generate) {
    const compiled = once(() => compile(schema, context));
    known.set(key, (generate = withUserMeaning(schema, context, (scope) => compiled()(scope))));
  }
  return generate;
}

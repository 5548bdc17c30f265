import type { Endpoint, Placement, Schema } from "@aesop/sdk";
import { parametersOf, shapeOf, splitPath } from "@aesop/sdk/internal";
import { endsInId, isJustId } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { isPasswordName, isTokenName } from "../../language/nouns.js";
import { wordList } from "../../language/word-list.js";
import { wordsOf } from "../../language/words.js";
import { isBoolean, partsOf, recordOf, type Path } from "../../schema/fields.js";
import { canBeId, kindOf, unwrap, wrapperOf } from "../../schema/ids.js";

/** One value among a call's arguments, found through tuples and request wrappers. */
export interface Argument {
  readonly path: Path;
  readonly schema: Schema;
  /** Its field's name, else its single-case union's. Curried arguments have none. */
  readonly words: readonly string[];
  /** Whether it is a field or a parameter, and so has a name of its own. */
  readonly isNamed: boolean;
  /** The words of the fields around it. */
  readonly outer: readonly string[];
  /** The record that it is a field of. */
  readonly holder?: Schema;
  /** A token says who is calling; context, such as a language, is about no record either. */
  readonly role?: "token" | "context";
  /** For a parameter of a path, whether more of the path follows it. */
  readonly isParent?: boolean;
}

/** Picks the records that are values in their own right, and are not taken apart. */
export type KeepsWhole = (record: Schema, words: readonly string[]) => boolean;

const bodyNames = wordList("body payload data content value request args arg input query params");
/** The names of wrappers that only carry a rule, such as `NonEmptyString`. */
const ruleName = /String\d*$|^(NonEmpty|NotEmpty|Positive|NonNegative|Valid)/;
const contextName =
  /^(lang|language|culture|locale|tongue|rvn|revision|etag|(connection|correlation|request|trace) id|idempotency key)$/;

function isToken(schema: Schema, words: readonly string[]): boolean {
  const typeName = recordOf(schema)?.name ?? wrapperOf(schema) ?? "";
  const canHold = canBeId(schema) || partsOf(schema).length < 4;
  const isSession =
    /(Session|Auth\w*|Identity|Credentials|^User(Data|Info))$/.test(typeName) &&
    partsOf(schema).some(({ nameWords }) => isTokenName(nameWords)) &&
    !partsOf(schema).some(
      ({ nameWords }) => isPasswordName(nameWords) || bodyNames.has(nameWords.join()),
    );
  return canHold && (isSession || [words, wordsOf(typeName)].some(isTokenName));
}

/** The field that holds the real request in a wrapper such as `{ Token; Language; Body }`. */
function bodyOf(record: Schema): string | number | undefined {
  const parts = partsOf(record);
  const body = parts.find(({ nameWords }) => bodyNames.has(nameWords.join()));
  const others = parts.filter((part) => part !== body);
  const isWrapper = others.some(
    ({ schema, nameWords }) => isToken(schema, nameWords) || contextName.test(nameWords.join(" ")),
  );
  const isGeneric = /(Request|Envelope|Secure\w*|Authenticated|Authorized)$/.test(
    recordOf(record)?.name ?? "",
  );
  const isText = body && kindOf(body.schema) === "string" && body.nameWords.join() !== "body";
  const isClear = isWrapper && (isGeneric || others.length === 1 || !isText);
  return isClear &&
    !others.some(({ nameWords }) => endsInId(nameWords) && !contextName.test(nameWords.join(" ")))
    ? body?.path[0]
    : undefined;
}

function split(argument: Argument, keepsWhole: KeepsWhole): Argument[] {
  const { schema, path } = argument;
  const wrapper = wrapperOf(schema) ?? "";
  const words = argument.isNamed ? argument.words : wordsOf(ruleName.test(wrapper) ? "" : wrapper);
  const { kind } = shapeOf(unwrap(schema));
  if (kind === "unit") return [];
  if (isToken(schema, words)) return [{ ...argument, words, role: "token" }];
  const isContext = !argument.isNamed && contextName.test(words.join(" "));
  const isWhole = kind === "record" && (path.length > 4 || keepsWhole(unwrap(schema), words));
  if ((kind !== "record" && kind !== "tuple") || isWhole) {
    return [{ ...argument, words, role: isContext ? "context" : argument.role }];
  }

  const body = kind === "record" ? bodyOf(schema) : undefined;
  return partsOf(schema).flatMap((part) => {
    const isBody = part.path[0] === body;
    const inner: Argument = {
      path: [...path, ...part.path],
      schema: part.schema,
      words: part.nameWords,
      isNamed: kind === "record" && !isBody,
      outer: argument.isNamed ? [...argument.outer, ...words] : argument.outer,
      holder: kind === "record" && body === undefined ? unwrap(schema) : undefined,
      role: body !== undefined && !isBody ? "context" : argument.role,
    };
    return split(inner, keepsWhole);
  });
}

/** The parts of one value among the arguments. */
export function argumentsAt(path: Path, schema: Schema, keepsWhole: KeepsWhole): Argument[] {
  return split({ path, schema, words: [], isNamed: false, outer: [] }, keepsWhole);
}

/** Names a parameter after the segment before it: `{id}` in `/todos/{id}/notes` is a todo's. */
function asParameter({ http }: Endpoint, argument: Argument): Argument {
  const segments = splitPath(http?.path.replace(/(?<=.)\/$/, "") ?? "");
  const position = segments.findIndex((segment) =>
    parametersOf(segment).some(({ name }) => name === argument.path[2]),
  );
  const before = segments[position - 1];
  const noun = before && before.param === undefined ? wordsOf(before.text).map(singular) : [];
  const isParent = position < segments.length - 1;
  if (argument.path[2] === http?.resource?.param) {
    return { ...argument, holder: undefined, words: wordsOf(http?.resource?.id ?? "") };
  }
  const isBare = isParent && isJustId(argument.words);
  const words = isBare ? [...noun, ...argument.words] : argument.words;
  return { ...argument, holder: undefined, words, outer: noun, isParent };
}

/** In `deleteUser: LoginModel * User` the credentials only prove who is calling. */
function withCredentialsAside(args: Argument[]): Argument[] {
  const isCredential = ({ holder }: Argument): boolean =>
    !!holder &&
    /Log[iI]n|Credential/.test(recordOf(holder)?.name ?? "") &&
    partsOf(holder).some(({ nameWords }) => isPasswordName(nameWords));
  const [first] = args;
  const hasMore = args.some(
    (argument) => !isCredential(argument) && isData(argument) && !isBoolean(argument.schema),
  );
  return first && isCredential(first) && hasMore
    ? args.map((argument) => (isCredential(argument) ? { ...argument, role: "context" } : argument))
    : args;
}

/** The parts of a call's arguments. */
export function argumentsOf(endpoint: Endpoint & Placement, keepsWhole: KeepsWhole): Argument[] {
  const { http } = endpoint;
  if (!http) {
    const args = endpoint.args.flatMap((schema, index) => argumentsAt([index], schema, keepsWhole));
    const isEntry = /(log|sign)_?(in|on|up)|auth|regist|create|add/i.test(endpoint.name);
    return isEntry ? args : withCredentialsAside(args);
  }
  return endpoint.args.flatMap(partsOf).flatMap(({ path, schema }) => {
    if (path[0] === "body") return argumentsAt([0, ...path], schema, keepsWhole);
    const args = argumentsAt([0, ...path], schema, () => false);
    if (path[0] === "headers")
      return args.map((argument) => ({ ...argument, role: argument.role ?? "context" }));
    return path[0] === "params" ? args.map((argument) => asParameter(endpoint, argument)) : args;
  });
}

/** Whether a slot says something about the records that a call is for. */
export function isData({ role }: Argument): boolean {
  return role === undefined;
}

/** How a slot is called in a message. */
export function describeArgument({ path, isNamed, schema }: Argument): string {
  if (isNamed) return String(path.at(-1));
  const type = wrapperOf(schema) ?? recordOf(schema)?.name ?? kindOf(schema);
  return `the ${type}`;
}

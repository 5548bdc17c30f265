import type { Endpoint, Placement, Schema } from "@aesop/sdk";
import { parametersOf, splitPath } from "@aesop/sdk/internal";
import { endsInId, isJustId } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { isPasswordName, isTokenName } from "../../language/nouns.js";
import {
  bodyNames,
  contextNames,
  isConstraintName,
  isJustBody,
  isRequestWrapperName,
} from "../../language/requests.js";
import { credentialWords, entryWords, isSessionTypeName } from "../../language/sessions.js";
import { wordsOf } from "../../language/words.js";
import {
  isBoolean,
  isString,
  partsOf,
  recordOf,
  type Field,
  type Path,
} from "../../schema/fields.js";
import { kindOf, unwrap, wrapperOf } from "../../schema/ids.js";
import { RuleSet } from "../rules.js";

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
  /** Set if it is not data: a token says who is calling, and context is a language or the like. */
  readonly role?: "token" | "context";
  /** For a parameter of a path, whether more of the path follows it. */
  readonly isParent?: boolean;
}

/** Picks the records that are values in their own right, and are not taken apart. */
export type KeepsWhole = (record: Schema, words: readonly string[]) => boolean;

/** Records deeper than this are not taken apart, since a type may hold itself. */
const maxPathLength = 4;
/** A record with more fields than this is data, whatever it is called. */
const maxTokenFields = 3;

function typeWordsOf(schema: Schema): string[] {
  return wordsOf(recordOf(schema)?.name ?? wrapperOf(schema) ?? "");
}

function hasField(record: Schema, isNamedSo: (words: readonly string[]) => boolean): boolean {
  return partsOf(record).some(({ nameWords }) => isNamedSo(nameWords));
}

/** Whether a value, with the words of its name, says who is calling. */
const tokenRules = new RuleSet<[Schema, readonly string[]], boolean>("argumentToken", {
  // It is named so: `accessToken: string`.
  byName: (_, words) => isTokenName(words),
  // Its type is named so: `Caller: Jwt`.
  byType: (schema) => isTokenName(typeWordsOf(schema)),
  // It is what a sign-in gave, with a token and no password or body: `UserSession`.
  session: (schema) =>
    hasField(schema, isTokenName) &&
    isSessionTypeName(typeWordsOf(schema)) &&
    !hasField(schema, (words) => isPasswordName(words) || bodyNames.isName(words)),
});

function isToken(schema: Schema, words: readonly string[]): boolean {
  return partsOf(schema).length <= maxTokenFields && tokenRules.some(schema, words);
}

/** Whether a record with a body, and a token or context among its other fields, only wraps the body. */
const isWrapper = new RuleSet<[record: Schema, body: Field], boolean>("argumentWrapper", {
  // Its type is named so: `SecureRequest`.
  byType: (record) => isRequestWrapperName(typeWordsOf(record)),
  // It has just one other field: `{ Token; Value }`.
  pair: (record) => partsOf(record).length === 2,
  // The body is no ordinary text, as the `Content` of `{ Token; Title; Content }` is.
  noTextField: (_, { schema, nameWords }) => !isString(schema) || isJustBody(nameWords),
});

/** The field that holds the real request in a wrapper such as `{ Token; Language; Body }`. */
function bodyOf(record: Schema): Field | undefined {
  const body = partsOf(record).find(({ nameWords }) => bodyNames.isName(nameWords));
  if (!body) return undefined;
  const others = partsOf(record).filter((part) => part !== body);
  const isContext = ({ nameWords }: Field): boolean => contextNames.isName(nameWords);
  const hasContext = others.some((part) => isContext(part) || isToken(part.schema, part.nameWords));
  const hasId = others.some((part) => endsInId(part.nameWords) && !isContext(part));
  return hasContext && !hasId && isWrapper.some(record, body) ? body : undefined;
}

/** The words of an argument's name, else of its single-case union, unless that is only a constraint. */
function wordsOfArgument({ isNamed, words, schema }: Argument): readonly string[] {
  if (isNamed) return words;
  const wrapperWords = wordsOf(wrapperOf(schema) ?? "");
  return isConstraintName(wrapperWords) ? [] : wrapperWords;
}

function split(argument: Argument, keepsWhole: KeepsWhole): Argument[] {
  const { schema, path } = argument;
  const words = wordsOfArgument(argument);
  const kind = kindOf(schema);
  if (kind === "unit") return [];
  if (isToken(schema, words)) return [{ ...argument, words, role: "token" }];
  const isContext = !argument.isNamed && contextNames.isName(words);
  const isWhole =
    kind === "record" && (path.length > maxPathLength || keepsWhole(unwrap(schema), words));
  if ((kind !== "record" && kind !== "tuple") || isWhole) {
    return [{ ...argument, words, role: isContext ? "context" : argument.role }];
  }

  const body = kind === "record" ? bodyOf(schema) : undefined;
  return partsOf(schema).flatMap((part) => {
    const isBody = part === body;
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

function isCredential({ holder }: Argument): boolean {
  return !!holder && credentialWords.isIn(typeWordsOf(holder)) && hasField(holder, isPasswordName);
}

/** Credentials before other data only prove who is calling: `deleteUser: LoginModel * User`. */
function withCredentialsAsContext({ name }: Placement, args: Argument[]): Argument[] {
  const leadsWithThem = !!args[0] && isCredential(args[0]) && !entryWords.isIn(wordsOf(name));
  const hasData = args.some(
    (each) => !isCredential(each) && isData(each) && !isBoolean(each.schema),
  );
  if (!leadsWithThem || !hasData) return args;
  return args.map((each) => (isCredential(each) ? { ...each, role: "context" } : each));
}

/** The parts of a call's arguments. */
export function argumentsOf(endpoint: Endpoint & Placement, keepsWhole: KeepsWhole): Argument[] {
  const { http } = endpoint;
  if (!http) {
    const args = endpoint.args.flatMap((schema, index) => argumentsAt([index], schema, keepsWhole));
    return withCredentialsAsContext(endpoint, args);
  }
  return endpoint.args.flatMap(partsOf).flatMap(({ path, schema }) => {
    if (path[0] === "body") return argumentsAt([0, ...path], schema, keepsWhole);
    const args = argumentsAt([0, ...path], schema, () => false);
    if (path[0] === "headers")
      return args.map((argument) => ({ ...argument, role: argument.role ?? "context" }));
    return path[0] === "params" ? args.map((argument) => asParameter(endpoint, argument)) : args;
  });
}

/** Whether an argument says something about the records that a call is for. */
export function isData({ role }: Argument): boolean {
  return role === undefined;
}

/** What an argument is called in a message. */
export function describeArgument({ path, isNamed, schema }: Argument): string {
  if (isNamed) return String(path.at(-1));
  const type = wrapperOf(schema) ?? recordOf(schema)?.name ?? kindOf(schema);
  return `the ${type}`;
}

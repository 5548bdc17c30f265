import type { Endpoint, Placement, Schema } from "@aesop/sdk";
import { parametersOf, shapeOf, splitPath } from "@aesop/sdk/internal";
import { isFlag, partsOf, recordOf, type Path } from "../../schema/fields.js";
import { bare, bareKind, canBeId, wrapperOf } from "../../schema/ids.js";
import { isPasswordName, isTokenName } from "../../language/nouns.js";
import { singular, wordSet, wordsOf } from "../../language/words.js";

/** One value among a call's arguments, found through tuples and request wrappers. */
export interface Slot {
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

const bodyNames = wordSet("body payload data content value request args arg input query params");
/** The names of wrappers that only carry a rule, such as `NonEmptyString`. */
const ruleName = /String\d*$|^(NonEmpty|NotEmpty|Positive|NonNegative|Valid)/;
const contextName =
  /^(lang|language|culture|locale|tongue|rvn|revision|etag|(connection|correlation|request|trace) id|idempotency key)$/;

function isToken(schema: Schema, words: readonly string[]): boolean {
  const typeName = recordOf(schema)?.name ?? wrapperOf(schema) ?? "";
  const canHold = canBeId(schema) || partsOf(schema).length < 4;
  const isSession =
    /(Session|Auth\w*|Identity|Credentials|^User(Data|Info))$/.test(typeName) &&
    partsOf(schema).some(({ own }) => isTokenName(own)) &&
    !partsOf(schema).some(({ own }) => isPasswordName(own) || bodyNames.has(own.join()));
  return canHold && (isSession || [words, wordsOf(typeName)].some(isTokenName));
}

/** The field that holds the real request in a wrapper such as `{ Token; Language; Body }`. */
function bodyOf(record: Schema): string | number | undefined {
  const parts = partsOf(record);
  const body = parts.find(({ own }) => bodyNames.has(own.join()));
  const others = parts.filter((part) => part !== body);
  const isWrapper = others.some(
    ({ schema, own }) => isToken(schema, own) || contextName.test(own.join(" ")),
  );
  const isGeneric = /(Request|Envelope|Secure\w*|Authenticated|Authorized)$/.test(
    recordOf(record)?.name ?? "",
  );
  const isText = body && bareKind(body.schema) === "string" && body.own.join() !== "body";
  const isClear = isWrapper && (isGeneric || others.length === 1 || !isText);
  return isClear &&
    !others.some(({ own }) => own.at(-1) === "id" && !contextName.test(own.join(" ")))
    ? body?.path[0]
    : undefined;
}

function split(slot: Slot, keepsWhole: KeepsWhole): Slot[] {
  const { schema, path } = slot;
  const wrapper = wrapperOf(schema) ?? "";
  const words = slot.isNamed ? slot.words : wordsOf(ruleName.test(wrapper) ? "" : wrapper);
  const { kind } = shapeOf(bare(schema));
  if (kind === "unit") return [];
  if (isToken(schema, words)) return [{ ...slot, words, role: "token" }];
  const isContext = !slot.isNamed && contextName.test(words.join(" "));
  const isWhole = kind === "record" && (path.length > 4 || keepsWhole(bare(schema), words));
  if ((kind !== "record" && kind !== "tuple") || isWhole) {
    return [{ ...slot, words, role: isContext ? "context" : slot.role }];
  }

  const body = kind === "record" ? bodyOf(schema) : undefined;
  return partsOf(schema).flatMap((part) => {
    const isBody = part.path[0] === body;
    const inner: Slot = {
      path: [...path, ...part.path],
      schema: part.schema,
      words: part.own,
      isNamed: kind === "record" && !isBody,
      outer: slot.isNamed ? [...slot.outer, ...words] : slot.outer,
      holder: kind === "record" && body === undefined ? bare(schema) : undefined,
      role: body !== undefined && !isBody ? "context" : slot.role,
    };
    return split(inner, keepsWhole);
  });
}

/** The parts of one value among the arguments. */
export function slotsAt(path: Path, schema: Schema, keepsWhole: KeepsWhole): Slot[] {
  return split({ path, schema, words: [], isNamed: false, outer: [] }, keepsWhole);
}

/** Names a parameter after the segment before it: `{id}` in `/todos/{id}/notes` is a todo's. */
function asParameter({ http }: Endpoint, slot: Slot): Slot {
  const segments = splitPath(http?.path.replace(/(?<=.)\/$/, "") ?? "");
  const position = segments.findIndex((segment) =>
    parametersOf(segment).some(({ name }) => name === slot.path[2]),
  );
  const before = segments[position - 1];
  const noun = before && before.param === undefined ? wordsOf(before.text).map(singular) : [];
  const isParent = position < segments.length - 1;
  if (slot.path[2] === http?.resource?.param) {
    return { ...slot, holder: undefined, words: wordsOf(http?.resource?.id ?? "") };
  }
  const isBare = isParent && slot.words.join() === "id";
  const words = isBare ? [...noun, ...slot.words] : slot.words;
  return { ...slot, holder: undefined, words, outer: noun, isParent };
}

/** In `deleteUser: LoginModel * User` the credentials only prove who is calling. */
function withCredentialsAside(slots: Slot[]): Slot[] {
  const isCredential = ({ holder }: Slot): boolean =>
    !!holder &&
    /Log[iI]n|Credential/.test(recordOf(holder)?.name ?? "") &&
    partsOf(holder).some(({ own }) => isPasswordName(own));
  const [first] = slots;
  const hasMore = slots.some(
    (slot) => !isCredential(slot) && isTelling(slot) && !isFlag(slot.schema),
  );
  return first && isCredential(first) && hasMore
    ? slots.map((slot) => (isCredential(slot) ? { ...slot, role: "context" } : slot))
    : slots;
}

/** The parts of a call's arguments. */
export function slotsOf(endpoint: Endpoint & Placement, keepsWhole: KeepsWhole): Slot[] {
  const { args, http } = endpoint;
  if (!http) {
    const slots = args.flatMap((schema, index) => slotsAt([index], schema, keepsWhole));
    const isEntry = /(log|sign)_?(in|on|up)|auth|regist|create|add/i.test(endpoint.name);
    return isEntry ? slots : withCredentialsAside(slots);
  }
  return args.flatMap(partsOf).flatMap(({ path, schema }) => {
    if (path[0] === "body") return slotsAt([0, ...path], schema, keepsWhole);
    const slots = slotsAt([0, ...path], schema, () => false);
    if (path[0] === "headers")
      return slots.map((slot) => ({ ...slot, role: slot.role ?? "context" }));
    return path[0] === "params" ? slots.map((slot) => asParameter(endpoint, slot)) : slots;
  });
}

/** Whether a slot says something about the records that a call is for. */
export function isTelling({ role }: Slot): boolean {
  return role === undefined;
}

/** How a slot is called in a message. */
export function describeSlot({ path, isNamed, schema }: Slot): string {
  if (isNamed) return String(path.at(-1));
  const type = wrapperOf(schema) ?? recordOf(schema)?.name ?? bareKind(schema);
  return `the ${type}`;
}

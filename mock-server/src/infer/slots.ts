import type { Schema } from "@aesop/sdk";
import { shapeOf } from "@aesop/sdk/internal";
import { bare, bareKind } from "../model/ids.js";
import { wordsOf } from "../model/words.js";
import { idCaseName } from "../store/seeds.js";

/** One value among a call's arguments, found through tuples and request wrappers. */
export interface Slot {
  readonly schema: Schema;
  /** Its field's name, else its single-case union's. Curried arguments have none. */
  readonly words: readonly string[];
  readonly path: readonly (string | number)[];
}

const tokenName = /^(.* )?(token|jwt|auth|authorization|credentials?|api key)$/;
const envelopeName = /^(body|payload|data|content|value|request|args?|input)$/;

function isToken({ schema, words }: Slot): boolean {
  const shape = shapeOf(bare(schema));
  const typeName = shape.kind === "record" ? shape.name : idCaseName(schema);
  return [words, wordsOf(typeName ?? "")].some((name) => tokenName.test(name.join(" ")));
}

/** The parts of a call's arguments, without tokens. `keepsWhole` picks records that are values. */
export function slotsOf(args: readonly Schema[], keepsWhole: (record: Schema) => boolean): Slot[] {
  function split(schema: Schema, name: string[], path: Slot["path"]): Slot[] {
    const words = name.length > 0 ? name : wordsOf(idCaseName(schema) ?? "");
    const slot = { schema, words, path };
    const shape = shapeOf(bare(schema));
    if (shape.kind === "unit" || isToken(slot)) return [];
    if (shape.kind === "tuple") {
      return shape.items.flatMap((item, index) => split(item, [], [...path, index]));
    }
    if (shape.kind !== "record" || path.length > 4 || keepsWhole(bare(schema))) return [slot];

    const fields = Object.entries(shape.fields);
    const parts = fields.flatMap(([field, part]) => split(part, wordsOf(field), [...path, field]));
    // In `{ Token; Body }` the name `Body` says nothing of what it holds.
    const [only] = parts;
    const isEnvelope =
      parts.length === 1 && fields.length > 1 && envelopeName.test(only?.words.join() ?? "");
    return only && isEnvelope
      ? [{ ...only, words: wordsOf(idCaseName(only.schema) ?? "") }]
      : parts;
  }
  return args.flatMap((schema, index) => split(schema, [], [index]));
}

/** The same slots without a first nameless string, which is how many contracts pass a token. */
export function withoutPlainToken(slots: readonly Slot[]): readonly Slot[] | undefined {
  const [first, ...rest] = slots;
  const couldBeToken = first?.words.length === 0 && bareKind(first.schema) === "string";
  return couldBeToken && rest.length > 0 ? rest : undefined;
}

type Parts = Record<string | number, unknown>;

/** A slot's value in one call; `undefined` if it, or a wrapper around it, is absent. */
export function readSlot({ path }: Slot, args: unknown): unknown {
  return path.reduce<unknown>((part, key) => (part as Parts | null)?.[key], args) ?? undefined;
}

/** Sets a slot's value, unless a wrapper around it is absent. */
export function writeSlot(slot: Slot, args: unknown[], value: unknown): void {
  const parent = readSlot({ ...slot, path: slot.path.slice(0, -1) }, args) as Parts | undefined;
  if (parent) parent[slot.path.at(-1) as string] = value;
}

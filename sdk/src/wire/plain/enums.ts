import type { Codec } from "../json/codec.js";
import { forgives } from "../json/strictness.js";
import { membersCodec } from "../json/unions.js";
import type { Naming } from "./style.js";

/** A .NET enum: its numbers, or its names in some spelling. Either is read, as .NET does. */
export function enumCodec(members: Readonly<Record<string, number>>, naming?: Naming): Codec {
  const numbers = membersCodec(members);
  if (!naming) return numbers;
  const names = Object.keys(members);
  const spelled = membersCodec(Object.fromEntries(names.map((name) => [name, naming(name)])));
  const named = (text: string): string | undefined =>
    names.find((name) => naming(name) === text) ??
    names.find((name) => forgives() && name.toLowerCase() === text.toLowerCase());
  return {
    encode: spelled.encode,
    decode: (json) => (typeof json === "string" ? named(json) : undefined) ?? numbers.decode(json),
  };
}

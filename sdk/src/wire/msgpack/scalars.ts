import type { IntegerShape } from "../../contract/shape.js";
import { fromDayNumber, fromTimeTicks, toDayNumber, toTimeTicks } from "../date-text.js";
import {
  fromTicks,
  isInDotnetRange,
  toDate,
  toMoment,
  toTicks,
  toZonedMoment,
  withKind,
  type DateKind,
  type Moment,
} from "../dates.js";
import { checkBigInt, integerCodec, maxBigIntDigits } from "../json/numbers.js";
import { mismatch, nullString } from "../mismatch.js";
import type { Packer } from "./packer.js";
import type { Reader } from "./reader.js";

/** `unit`. */
export const unitPacker: Packer = {
  write: (writer) => writer.nil(),
  read: (reader) => (reader.nil() ? null : mismatch("null", "another value")),
};

/** A boolean. */
export const booleanPacker: Packer<boolean> = {
  write: (writer, value) => writer.boolean(value),
  read: (reader) => reader.boolean(),
};

/** A string or a `char`. */
export function stringPacker(nullAsEmptyString: boolean): Packer<string> {
  return {
    write: (writer, value) => writer.string(value),
    read: (reader) => (reader.nil() ? nullString(nullAsEmptyString, null) : reader.string()),
  };
}

/** `byte[]`. */
export const bytesPacker: Packer<Uint8Array> = {
  write: (writer, value) => writer.bytes(value),
  read: (reader) => reader.bytes(),
};

/** An integer of up to 32 bits. An `sbyte` travels as its unsigned byte. */
export function integerPacker(shape: IntegerShape): Packer<number> {
  const isSignedByte = shape.min === -128;
  const range = integerCodec(shape);
  return {
    write: (writer, value) => writer.integer(isSignedByte ? value & 0xff : value),
    read(reader) {
      const value = Number(reader.integer());
      const wrapped = isSignedByte && value > 127 && value < 256;
      return range.decode(wrapped ? value - 256 : value) as number;
    },
  };
}

/** `int64` or `uint64`. */
export function longPacker(kind: "int64" | "uint64"): Packer<bigint> {
  return {
    write: (writer, value) => writer.integer(value),
    read: (reader) => checkBigInt(kind, reader.integer()),
  };
}

/** `float`. */
export const floatPacker: Packer<number> = {
  write: (writer, value) => writer.float64(value),
  read: (reader) => reader.float(),
};

/** `float32`, read as its shortest decimal, so that 0.1f is 0.1 here as it is in JSON. */
export const float32Packer: Packer<number> = {
  write: (writer, value) => writer.float32(value),
  read(reader) {
    const value = reader.float();
    for (let digits = 1; digits <= 9 && value !== 0; digits++) {
      const shorter = Number(value.toPrecision(digits));
      if (Math.fround(shorter) === value) return shorter;
    }
    return value;
  },
};

function toHex(bytes: Iterable<number>): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
}

function fromHex(hex: string): Uint8Array {
  return Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));
}

/** `bigint`: the shortest two's complement, least significant byte first. */
export const bigIntPacker: Packer<bigint> = {
  write(writer, value) {
    const magnitude = value < 0n ? ~value : value;
    const size = Math.floor(magnitude.toString(2).length / 8) + 1;
    const hex = BigInt.asUintN(size * 8, value).toString(16);
    writer.bytes(fromHex(hex.padStart(size * 2, "0")).reverse());
  },
  read(reader) {
    const bytes = reader.bytes();
    if (bytes.length > maxBigIntDigits / 2) mismatch(`at most ${maxBigIntDigits} digits`, "more");
    return BigInt.asIntN(bytes.length * 8, BigInt(`0x0${toHex(bytes.reverse())}`));
  },
};

/** `decimal`: three words of magnitude, then a word that holds the scale and the sign. */
export const decimalPacker: Packer<string> = {
  write(writer, value) {
    const magnitude = BigInt(value.replace(/[-.]/g, ""));
    const scale = value.split(".")[1]?.length ?? 0;
    writer.arrayLength(4);
    for (const shift of [0n, 32n, 64n]) writer.unsigned(BigInt.asUintN(32, magnitude >> shift));
    writer.unsigned(scale * 0x10000 + (value.startsWith("-") ? 0x80000000 : 0));
  },
  read(reader) {
    reader.arrayLength(4);
    const word = (): bigint => BigInt.asUintN(32, reader.integer());
    const magnitude = word() + (word() << 32n) + (word() << 64n);
    const flags = Number(word());
    const scale = (flags >>> 16) & 0xff;
    if (scale > 28) mismatch("a decimal with a scale of at most 28", scale);
    const digits = String(magnitude).padStart(scale + 1, "0");
    const unsigned = scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
    return flags >>> 31 ? `-${unsigned}` : unsigned;
  },
};

/** .NET stores the first three groups of a `Guid` backwards; swapping twice restores them. */
function swapGuidGroups(bytes: Uint8Array): Uint8Array {
  bytes.subarray(0, 4).reverse();
  bytes.subarray(4, 6).reverse();
  bytes.subarray(6, 8).reverse();
  return bytes;
}

/** `Guid`. */
export const guidPacker: Packer<string> = {
  write: (writer, value) => writer.bytes(swapGuidGroups(fromHex(value.replaceAll("-", "")))),
  read(reader) {
    const bytes = reader.bytes();
    if (bytes.length !== 16) mismatch("the 16 bytes of a Guid", bytes.length);
    return toHex(swapGuidGroups(bytes)).replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  },
};

const kinds: DateKind[] = ["unspecified", "utc", "local"];

function readTicks(reader: Reader): Pick<Moment, "wallClock" | "extraTicks"> {
  reader.arrayLength(2);
  const ticks = reader.integer();
  const clock = fromTicks(ticks);
  const fits = ticks >= 0n && isInDotnetRange(clock.wallClock);
  return fits ? clock : mismatch("ticks in the years 1 to 9999", ticks);
}

/** `DateTime`: ticks and kind. Local ticks are a wall clock whose zone is not sent. */
export const dateTimePacker: Packer<Date> = {
  write(writer, value) {
    const { kind, offset } = toMoment(value);
    const isFromAnotherZone = kind === "local" && offset !== undefined;
    writer.arrayLength(2);
    writer.integer(toTicks(toMoment(isFromAnotherZone ? withKind(value, kind) : value)));
    writer.integer(kinds.indexOf(kind));
  },
  read(reader) {
    const clock = readTicks(reader);
    const code = Number(reader.integer());
    const kind = kinds[code] ?? mismatch("a DateTimeKind", code);
    return toDate({ ...clock, kind, offset: kind === "utc" ? 0 : undefined });
  },
};

/** `DateTimeOffset`: wall-clock ticks and minutes ahead of UTC. */
export const dateTimeOffsetPacker: Packer<Date> = {
  write(writer, value) {
    const moment = toZonedMoment(value);
    writer.arrayLength(2);
    writer.integer(toTicks(moment));
    writer.integer(moment.offset);
  },
  read(reader) {
    const clock = readTicks(reader);
    const offset = Number(reader.integer());
    if (Math.abs(offset) > 840) mismatch("an offset within 14 hours", offset);
    return toDate({ ...clock, kind: "local", offset });
  },
};

/** `DateOnly`. */
export const dateOnlyPacker: Packer<string> = {
  write: (writer, value) => writer.unsigned(toDayNumber(value)),
  read: (reader) => fromDayNumber(Number(reader.integer())),
};

/** `TimeOnly`. */
export const timeOnlyPacker: Packer<string> = {
  write: (writer, value) => writer.integer(toTimeTicks(value)),
  read: (reader) => fromTimeTicks(Number(reader.integer())),
};

/** `TimeSpan`: ticks on the wire, milliseconds in TypeScript. */
export const timeSpanPacker: Packer<number> = {
  write(writer, value) {
    const whole = Math.trunc(value);
    const ticks = BigInt(whole) * 10_000n + BigInt(Math.round((value - whole) * 10_000));
    // `TimeSpan.MaxValue` in milliseconds rounds to a little past the last tick.
    const limit = 2n ** 63n;
    writer.integer(ticks >= limit ? limit - 1n : ticks < -limit ? -limit : ticks);
  },
  read: (reader) => Number(`${checkBigInt("int64", reader.integer())}e-4`),
};

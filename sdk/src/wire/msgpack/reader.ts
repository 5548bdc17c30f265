import { Mismatch } from "../mismatch.js";

const utf8 = /* @__PURE__ */ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function describeFormat(format: number): string {
  if (format < 0x80 || format >= 0xe0 || (format >= 0xcc && format <= 0xd3)) return "an integer";
  if (format < 0x90 || format >= 0xde) return "a map";
  if (format < 0xa0 || format >= 0xdc) return "an array";
  if (format < 0xc0 || format >= 0xd9) return "a string";
  if (format === 0xc0) return "null";
  if (format === 0xc2 || format === 0xc3) return "a boolean";
  if (format >= 0xc4 && format <= 0xc6) return "bytes";
  return format === 0xca || format === 0xcb ? "a float" : `the byte 0x${format.toString(16)}`;
}

/**
 * Reads MessagePack values of known types. Stock decoders will not do: upstream's layout needs
 * exact 64-bit integers, and maps whose keys are arrays or bytes.
 */
export class Reader {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  #position = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  /** The number of bytes not yet read. */
  get remaining(): number {
    return this.#bytes.length - this.#position;
  }

  /** Reads a nil if one comes next. */
  nil(): boolean {
    const isNil = this.#bytes[this.#position] === 0xc0;
    if (isNil) this.#position++;
    return isNil;
  }

  boolean(): boolean {
    const format = this.#unsigned(1);
    return format === 0xc2 || format === 0xc3 ? format === 0xc3 : this.#fail("boolean", format);
  }

  integer(): bigint {
    const format = this.#unsigned(1);
    if (format < 0x80 || format >= 0xe0) return BigInt.asIntN(8, BigInt(format));
    if (format < 0xcc || format > 0xd3) this.#fail("an integer", format);
    const size = 1 << (format & 3);
    const bits = size === 8 ? this.#view.getBigUint64(this.#take(8)) : BigInt(this.#unsigned(size));
    return format < 0xd0 ? bits : BigInt.asIntN(size * 8, bits);
  }

  float(): number {
    const format = this.#unsigned(1);
    if (format === 0xca) return this.#view.getFloat32(this.#take(4));
    return format === 0xcb ? this.#view.getFloat64(this.#take(8)) : this.#fail("a float", format);
  }

  string(): string {
    const format = this.#unsigned(1);
    const length = format >> 5 === 5 ? format & 31 : this.#length(format, 0xd9, 1, "string");
    const bytes = this.#slice(length);
    try {
      return utf8.decode(bytes);
    } catch {
      throw new Mismatch("expected a string, got bytes that are not UTF-8");
    }
  }

  bytes(): Uint8Array {
    return new Uint8Array(this.#slice(this.#length(this.#unsigned(1), 0xc4, 1, "bytes")));
  }

  /** Reads an array's header. Records, tuples and cases know their length, and pass it. */
  arrayLength(expected?: number): number {
    const format = this.#unsigned(1);
    const length = format >> 4 === 9 ? format & 15 : this.#length(format, 0xdc, 2, "an array");
    if (expected !== undefined && length !== expected) {
      throw new Mismatch(`expected ${expected} values, got ${length}`);
    }
    return length;
  }

  mapLength(): number {
    const format = this.#unsigned(1);
    return format >> 4 === 8 ? format & 15 : this.#length(format, 0xde, 2, "a map");
  }

  /** Reads a length whose formats start at `first`, with `firstSize` bytes, and double up to 4. */
  #length(format: number, first: number, firstSize: number, expected: string): number {
    const step = format - first;
    if (step < 0 || step > 2 || firstSize << step > 4) this.#fail(expected, format);
    const length = this.#unsigned(firstSize << step);
    // Every item takes a byte at least, so a false length is caught before anything is allocated.
    if (length > this.remaining) throw new Mismatch("the MessagePack data ends too early");
    return length;
  }

  #unsigned(size: number): number {
    const start = this.#take(size);
    if (size === 1) return this.#view.getUint8(start);
    return size === 2 ? this.#view.getUint16(start) : this.#view.getUint32(start);
  }

  #slice(length: number): Uint8Array {
    const start = this.#take(length);
    return this.#bytes.subarray(start, start + length);
  }

  #take(size: number): number {
    if (size > this.remaining) throw new Mismatch("the MessagePack data ends too early");
    this.#position += size;
    return this.#position - size;
  }

  #fail(expected: string, format: number): never {
    throw new Mismatch(`expected ${expected}, got ${describeFormat(format)}`);
  }
}

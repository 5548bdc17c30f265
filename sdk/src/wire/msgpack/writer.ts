const utf8 = /* @__PURE__ */ new TextEncoder();

/** Writes MessagePack with the same choice of formats as upstream, whose readers depend on it. */
export class Writer {
  #bytes = new Uint8Array(256);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  /** All that has been written. */
  finish(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }

  nil(): void {
    this.#start(0xc0, 0);
  }

  boolean(value: boolean): void {
    this.#start(value ? 0xc3 : 0xc2, 0);
  }

  integer(value: number | bigint): void {
    if (value > -32 && value < 128) this.#start(Number(value) & 0xff, 0);
    else if (value > 0) this.unsigned(value);
    else this.#long(0xd3, BigInt(value));
  }

  /** Writes an integer that never takes the one-byte form. */
  unsigned(value: number | bigint): void {
    if (value > 0xffffffff) this.#long(0xcf, BigInt(value));
    else this.#sized(0xcc, 1, Number(value));
  }

  float32(value: number): void {
    const position = this.#start(0xca, 4);
    this.#view.setFloat32(position, value);
  }

  float64(value: number): void {
    const position = this.#start(0xcb, 8);
    this.#view.setFloat64(position, value);
  }

  string(value: string): void {
    const bytes = utf8.encode(value);
    if (bytes.length < 32) this.#start(0xa0 | bytes.length, 0);
    else this.#sized(0xd9, 1, bytes.length);
    this.#append(bytes);
  }

  bytes(value: Uint8Array): void {
    this.#sized(0xc4, 1, value.length);
    this.#append(value);
  }

  arrayLength(length: number): void {
    if (length < 16) this.#start(0x90 | length, 0);
    else this.#sized(0xdc, 2, length);
  }

  mapLength(length: number): void {
    if (length < 16) this.#start(0x80 | length, 0);
    else this.#sized(0xde, 2, length);
  }

  /** Writes a number in the shortest of the formats that start at `format` with `size` bytes. */
  #sized(format: number, size: number, value: number): void {
    if (size < 4 && value >= 256 ** size) return this.#sized(format + 1, size * 2, value);
    const position = this.#start(format, size);
    if (size === 1) this.#view.setUint8(position, value);
    else if (size === 2) this.#view.setUint16(position, value);
    else this.#view.setUint32(position, value);
  }

  #long(format: number, value: bigint): void {
    const position = this.#start(format, 8);
    this.#view.setBigUint64(position, BigInt.asUintN(64, value));
  }

  #append(bytes: Uint8Array): void {
    const position = this.#reserve(bytes.length);
    this.#bytes.set(bytes, position);
  }

  /** Writes a format byte, and returns the position of the room made after it. */
  #start(format: number, size: number): number {
    const position = this.#reserve(1 + size);
    this.#bytes[position] = format;
    return position + 1;
  }

  #reserve(size: number): number {
    const position = this.#length;
    this.#length += size;
    if (this.#length > this.#bytes.length) {
      const grown = new Uint8Array(this.#length * 2);
      grown.set(this.#bytes);
      this.#bytes = grown;
      this.#view = new DataView(grown.buffer);
    }
    return position;
  }
}

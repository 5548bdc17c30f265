import { concatenate } from "./chunks.js";
import { Mismatch } from "./mismatch.js";

// The parsers on npm either hold each file in memory or refuse a part that has no name, which
// is what upstream's .NET client sends. This one streams, and asks nothing of a part's headers.

/** One part of a multipart body. Its content must be read, or left, before the next is asked for. */
export interface Part {
  readonly headers: ReadonlyMap<string, string>;
  readonly content: AsyncIterable<Uint8Array>;
}

const maxHeaderBytes = 8192;

/** The value of one parameter of a header such as `Content-Type`. */
export function headerParameter(header: string, name: string): string | undefined {
  for (const [, key, quoted, bare] of header.matchAll(/;\s*([\w*-]+)=(?:"([^"]*)"|([^;]*))/g)) {
    if (key?.toLowerCase() === name) return quoted ?? bare?.trim();
  }
  return undefined;
}

/** A `Content-Type` without its parameters, in lower case. */
export function mediaType(header: string | null | undefined): string {
  return (header?.split(";")[0] ?? "").trim().toLowerCase();
}

/** Where `marker` starts in `bytes`, or where a first piece of it runs into their end. */
function findMarker(bytes: Uint8Array, marker: Uint8Array): number {
  const first = marker[0] as number;
  for (let start = bytes.indexOf(first); start >= 0; start = bytes.indexOf(first, start + 1)) {
    let matched = 1;
    while (matched < marker.length && bytes[start + matched] === marker[matched]) matched++;
    if (matched === marker.length || start + matched === bytes.length) return start;
  }
  return bytes.length;
}

/** Hands out a stream's bytes up to one marker after another. */
class Scanner {
  readonly #source: AsyncIterator<Uint8Array>;
  #buffer: Uint8Array;

  constructor(source: AsyncIterable<Uint8Array>, start: Uint8Array) {
    this.#source = source[Symbol.asyncIterator]();
    this.#buffer = start;
  }

  /** The next bytes before the marker, or `undefined` once the marker has been passed. */
  async before(marker: Uint8Array): Promise<Uint8Array | undefined> {
    for (;;) {
      const end = findMarker(this.#buffer, marker);
      if (end > 0) return this.#take(end);
      if (this.#buffer.length >= marker.length) return void this.#take(marker.length);
      await this.#fill();
    }
  }

  /** Whether two hyphens come next, as they do after the last boundary. */
  async isAtEnd(): Promise<boolean> {
    while (this.#buffer.length < 2) await this.#fill();
    return this.#buffer[0] === 0x2d && this.#buffer[1] === 0x2d;
  }

  #take(length: number): Uint8Array {
    const taken = this.#buffer.subarray(0, length);
    this.#buffer = this.#buffer.subarray(length);
    return taken;
  }

  async #fill(): Promise<void> {
    const next = await this.#source.next();
    if (next.done) throw new Mismatch("the multipart body ends before its closing boundary");
    this.#buffer = this.#buffer.length ? concatenate([this.#buffer, next.value]) : next.value;
  }
}

async function readHeaders(scanner: Scanner, blankLine: Uint8Array): Promise<Map<string, string>> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let chunk; (chunk = await scanner.before(blankLine)); chunks.push(chunk)) {
    size += chunk.length;
    if (size > maxHeaderBytes)
      throw new Mismatch(`a part's headers exceed ${maxHeaderBytes} bytes`);
  }
  const headers = new Map<string, string>();
  for (const line of new TextDecoder().decode(concatenate(chunks)).split("\r\n")) {
    const colon = line.indexOf(":");
    if (colon > 0) headers.set(line.slice(0, colon).toLowerCase(), line.slice(colon + 1).trim());
  }
  return headers;
}

/** Splits a `multipart/form-data` body into its parts as it arrives. */
export async function* readParts(
  body: AsyncIterable<Uint8Array>,
  contentType: string,
): AsyncGenerator<Part> {
  const boundary = headerParameter(contentType, "boundary");
  if (!boundary || boundary.length > 70) {
    throw new Mismatch("the Content-Type needs a boundary of 1 to 70 characters");
  }
  const ascii = (text: string): Uint8Array => new TextEncoder().encode(text);
  const delimiter = ascii(`\r\n--${boundary}`);
  // With a line break in front, the first boundary looks like all the others.
  const scanner = new Scanner(body, ascii("\r\n"));

  let isAtBoundary = false;
  const nextChunk = async (): Promise<Uint8Array | undefined> => {
    const chunk = isAtBoundary ? undefined : await scanner.before(delimiter);
    isAtBoundary = !chunk;
    return chunk;
  };
  async function* content(): AsyncGenerator<Uint8Array> {
    for (let chunk; (chunk = await nextChunk());) yield chunk;
  }

  for (;;) {
    while (await nextChunk());
    if (await scanner.isAtEnd()) return;
    const headers = await readHeaders(scanner, ascii("\r\n\r\n"));
    isAtBoundary = false;
    yield { headers, content: content() };
  }
}

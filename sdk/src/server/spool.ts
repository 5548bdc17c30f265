import type { Exchange } from "./operation.js";

/** What one request may keep in memory; the rest of its files go to disk. */
const memoryAllowance = 2 ** 20;

// Found at run time and not imported, so that the handler still loads in a browser.
const nodeModule = (globalThis.process as NodeJS.Process | undefined)?.getBuiltinModule?.bind(
  process,
);

/** Turns the files of one request into `File`s. Under Node, large ones wait in a temporary folder. */
export class Spool {
  readonly #exchange: Exchange;
  #bytesInMemory = 0;
  #filesOnDisk = 0;
  #folder?: string;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  async store(content: AsyncIterable<Uint8Array>, name: string, type: string): Promise<File> {
    const chunks: Uint8Array[] = [];
    const source = content[Symbol.asyncIterator]();
    for (let next = await source.next(); !next.done; next = await source.next()) {
      chunks.push(next.value);
      this.#bytesInMemory += next.value.length;
      // The `File` of a simulated browser cannot hold a file on disk.
      if (
        nodeModule &&
        this.#bytesInMemory > memoryAllowance &&
        nodeModule("node:buffer").File === (File as unknown)
      ) {
        const blob = await this.#toDisk(nodeModule, chunks, {
          [Symbol.asyncIterator]: () => source,
        });
        return new File([blob], name, { type });
      }
    }
    return new File(chunks as BlobPart[], name, { type });
  }

  async #toDisk(
    load: NodeJS.Process["getBuiltinModule"],
    start: Uint8Array[],
    rest: AsyncIterable<Uint8Array>,
  ): Promise<Blob> {
    const { promises: files, openAsBlob } = load("node:fs");
    const folder = (this.#folder ??= await files.mkdtemp(
      `${load("node:os").tmpdir()}/aesop-upload-`,
    ));
    this.#exchange.cleanUp = () => files.rm(folder, { recursive: true, force: true });
    // Numbered, so that the sender's name for it is never part of a path.
    const path = `${folder}/${this.#filesOnDisk++}`;
    await files.writeFile(path, start);
    await files.writeFile(path, rest, { flag: "a" });
    return openAsBlob(path);
  }
}

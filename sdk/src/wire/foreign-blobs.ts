// jsdom has a `Blob` of its own, which Node's `fetch` would send as the text "[object Blob]".

/** Whether a value is a `Blob` that `fetch` cannot read. */
export function isForeignBlob(value: unknown): boolean {
  return value instanceof Blob && typeof (value as Partial<Blob>).stream !== "function";
}

/** The bytes of such a `Blob`. */
export function readForeignBlob(blob: Blob): Promise<Uint8Array<ArrayBuffer>> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(new Uint8Array(reader.result as ArrayBuffer));
    reader.onerror = () => reject(reader.error ?? new Error("The file cannot be read."));
    reader.readAsArrayBuffer(blob);
  });
}

/** The bytes of any `Blob`, as a stream. */
export function streamOf(blob: Blob): ReadableStream<Uint8Array<ArrayBuffer>> {
  if (!isForeignBlob(blob)) return blob.stream();
  return new ReadableStream({
    async start(controller) {
      controller.enqueue(await readForeignBlob(blob));
      controller.close();
    },
  });
}

import { readFile } from "node:fs/promises";
import { decodeFile } from "@aesop/sdk/internal";
import { CommandError, UsageError } from "@aesop/sdk/internal/cli";

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new UsageError(`--encoding takes a name such as windows-1251, not "${encoding}".`);
  }
}

/** The text of a snapshot. Code pages cannot be told apart, so one is never guessed. */
function textOf(file: string, bytes: Uint8Array, named?: string): string {
  const found = decodeFile(bytes).encoding;
  const encoding = named ?? (found === "windows-1252" ? "utf-8" : found);
  const decoder = decoderFor(encoding);
  try {
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    const lines = new TextDecoder(encoding).decode(bytes).split("\n");
    const line = lines.findIndex((text) => text.includes("\uFFFD")) + 1;
    throw new CommandError(
      `${file}:${line}: error: This is not valid ${encoding.toUpperCase()}. Save the file as UTF-8, ` +
        "or name its encoding, as in --encoding windows-1252.",
    );
  }
}

/** Reads a snapshot from a file: in UTF-8 or UTF-16, or in the encoding that is named. */
export async function readSnapshotFile(file: string, encoding?: string): Promise<unknown> {
  try {
    return JSON.parse(textOf(file, await readFile(file), encoding));
  } catch (error) {
    if (error instanceof CommandError || error instanceof UsageError) throw error;
    const reason = (error as Error).message;
    throw new CommandError(
      `error: ${file} is no snapshot (${reason}). "aesop-mock export" makes one.`,
    );
  }
}

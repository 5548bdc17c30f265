import { readdirSync } from "node:fs";
import { join } from "node:path";
import { loadContract } from "@aesop/sdk/internal/cli";
import { vi } from "vitest";

const folder = join(import.meta.dirname, "contracts");

/** The file names of the corpus's contracts. */
export const contractFiles = readdirSync(folder).filter((file) => /\.(fs|yaml)$/.test(file));

/** The APIs of one contract of the corpus. */
export async function apisOf(file) {
  // The generator says where it found each API's routes.
  const notices = vi.spyOn(console, "error").mockImplementation(() => {});
  const { apis } = await loadContract([join(folder, file)], {});
  notices.mockRestore();
  return apis;
}

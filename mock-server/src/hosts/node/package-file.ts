import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";

/** A file of this package. It goes by the package's name, since a bundle may lie at any depth. */
export function packageFile(path: string): URL {
  const manifest = createRequire(import.meta.url).resolve("@aesop/mock-server/package.json");
  return new URL(path, pathToFileURL(manifest));
}

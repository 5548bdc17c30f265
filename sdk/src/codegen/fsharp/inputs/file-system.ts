import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

const buildFolders = new Set(["bin", "obj", "node_modules", "fable_modules", "paket-files"]);

/** What is at a path, if anything that can be read. */
export function kindOf(path: string): "file" | "folder" | undefined {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) return "folder";
    return stats.isFile() ? "file" : undefined;
  } catch {
    return undefined;
  }
}

/** The files and subfolders of a folder, sorted, without hidden ones and build output. */
export function listFolder(folder: string): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const folders: string[] = [];
  try {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      if (entry.name.startsWith(".") || buildFolders.has(entry.name)) continue;
      (entry.isDirectory() ? folders : files).push(join(folder, entry.name));
    }
  } catch {
    // A folder that cannot be listed has nothing to offer; a type from it is reported when used.
  }
  return { files: files.sort(), folders: folders.sort() };
}

/** Matches the paths that an MSBuild wildcard names. */
export function wildcardPattern(wildcard: string): RegExp {
  const pattern = wildcard.replace(/\*\*[\\/]?|[^\w\s]/g, (part) => {
    if (part.startsWith("**")) return ".*";
    if (part === "*") return "[^\\\\/]*";
    return part === "?" ? "." : `\\${part}`;
  });
  return new RegExp(`^${pattern}$`, "i");
}

/** The files that a path names, whether or not it has wildcards. */
export function expandWildcards(path: string): string[] {
  const firstWildcard = path.search(/[*?]/);
  if (firstWildcard < 0) return [path];
  const pattern = wildcardPattern(path);
  const below = (folder: string): string[] => {
    const { files, folders } = listFolder(folder);
    return [...files, ...folders.flatMap(below)];
  };
  return below(dirname(path.slice(0, firstWildcard + 1))).filter((file) => pattern.test(file));
}

/** Finds a file as Windows and macOS would, where a project may spell it in another case. */
export function findIgnoringCase(path: string): string | undefined {
  if (kindOf(path)) return path;
  const parent = dirname(path) === path ? undefined : findIgnoringCase(dirname(path));
  if (!parent) return undefined;
  const { files, folders } = listFolder(parent);
  return [...files, ...folders].find((entry) => entry.toLowerCase() === path.toLowerCase());
}

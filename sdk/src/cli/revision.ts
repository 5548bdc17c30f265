import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import { CommandError } from "./command.js";

function git(args: string[], cwd?: string, env: NodeJS.ProcessEnv = {}): string {
  try {
    return execFileSync("git", args, {
      cwd,
      env: { ...process.env, ...env },
      encoding: "utf8",
      stdio: "pipe",
    }).trim();
  } catch (error) {
    const { stderr, message } = error as Error & { stderr?: string };
    throw new CommandError(`error: git failed: ${stderr?.trim() || message}`);
  }
}

function treeOf(revision: string): string {
  try {
    return git(["rev-parse", "--verify", "--end-of-options", `${revision}^{tree}`]);
  } catch (cause) {
    throw new CommandError(
      `error: Git has no revision "${revision}" here. In CI, fetch it first.`,
      { cause },
    );
  }
}

/** A module finds its packages where it did in the working tree. */
function linkPackages(root: string, copy: string, path: string): void {
  for (let folder = dirname(path); ; folder = dirname(folder)) {
    const [real, link] = [join(root, folder, "node_modules"), join(copy, folder, "node_modules")];
    if (existsSync(real) && !existsSync(link)) symlinkSync(real, link, "junction");
    if (folder === ".") return;
  }
}

/** Runs some work on a path. For `revision:path`, that is in a copy of the whole revision, which is then removed. */
export async function atRevision<T>(input: string, work: (path: string) => Promise<T>): Promise<T> {
  const [, revision, given] = /^([^:]+):(?!\/\/)(.*)$/.exec(input) ?? [];
  if (revision === undefined || given === undefined || isAbsolute(input) || existsSync(input))
    return work(input);
  const tree = treeOf(revision);
  const root = git(["rev-parse", "--show-toplevel"]);
  // As in git, a path starts at the repository's root unless it starts with a dot.
  const path = relative(root, resolve(/^\.\.?([\\/]|$)/.test(given) ? "." : root, given)) || ".";
  const folder = mkdtempSync(join(tmpdir(), "aesop-revision-"));
  const copy = join(folder, "tree");
  try {
    // An index of its own leaves the repository as it is.
    const env = { GIT_INDEX_FILE: join(folder, "index"), GIT_LFS_SKIP_SMUDGE: "1" };
    git(["read-tree", tree], root, env);
    git(["checkout-index", "--all", `--prefix=${copy}/`], root, env);
    if (/^\.\.([\\/]|$)/.test(path) || !existsSync(join(copy, path)))
      throw new CommandError(
        `error: There is no ${path} in ${revision}. A path starts at the repository's root, or with "./".`,
      );
    linkPackages(root, copy, path);
    return await work(join(copy, path));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

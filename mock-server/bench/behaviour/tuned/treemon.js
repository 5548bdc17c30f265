import assert from "node:assert/strict";
import { ok, untouched } from "../trial.js";

const worktreesOf = async (api) =>
  (await api.getWorktrees()).Repos.flatMap(({ Worktrees }) => Worktrees);
const at = (worktrees, path) => worktrees.find(({ Path }) => Path === path);
const isOnBranch = ({ Branch }) => Branch !== "(detached)";

/** What a user has chosen for the other worktrees. Their remaining fields follow git. */
const choicesBeside = (worktrees, path) =>
  worktrees
    .filter(({ Path }) => Path !== path)
    .map(({ Path, Branch, IsArchived, AutoSyncEnabled }) => [
      Path,
      Branch,
      IsArchived,
      AutoSyncEnabled,
    ]);

/** The dashboard's saved layout, without the named parts. */
function layoutBeside(dashboard, ...changed) {
  const parts = [
    "CollapsedRepos",
    "CanvasPaneOpen",
    "OverviewPanelOpen",
    "CanvasPosition",
    "CanvasSize",
  ];
  return parts.filter((part) => !changed.includes(part)).map((part) => dashboard[part]);
}

export default {
  repo: "0101/treemon",
  commit: "17ac76435a0293e8593641ccb9687060d5a9e7aa",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "IWorktreeApi.getWorktrees",
    "IWorktreeApi.openEditor",
    "IWorktreeApi.getSyncStatus",
    "IWorktreeApi.focusSession",
    "IWorktreeApi.getBranches",
    "IWorktreeApi.openNewTab",
    "IWorktreeApi.loadLastViewedHashes",
    "IWorktreeApi.getBridgeLiveness",
    "IWorktreeApi.getRoots",
    "IWorktreeApi.getDiffCategoryReport",
    "IWorktreeApi.getOverviewHistory",
  ],
  scenarios: {
    async "an archived worktree is marked so until it is unarchived"({ IWorktreeApi: api }) {
      const before = await worktreesOf(api);
      const { Path } = before.find((worktree) => isOnBranch(worktree) && !worktree.IsArchived);
      ok(await api.archiveWorktree(Path));
      const after = await worktreesOf(api);
      untouched(choicesBeside(after, Path), choicesBeside(before, Path));
      assert.equal(at(after, Path)?.IsArchived, true);
      ok(await api.unarchiveWorktree(Path));
      assert.equal(at(await worktreesOf(api), Path)?.IsArchived, false);
    },
    async "auto-sync is switched for one worktree"({ IWorktreeApi: api }) {
      const before = await worktreesOf(api);
      const { Path, AutoSyncEnabled } = before.find(isOnBranch);
      ok(await api.toggleAutoSync(Path, !AutoSyncEnabled));
      const after = await worktreesOf(api);
      untouched(choicesBeside(after, Path), choicesBeside(before, Path));
      assert.equal(at(after, Path)?.AutoSyncEnabled, !AutoSyncEnabled);
    },
    async "a deleted worktree leaves the dashboard"({ IWorktreeApi: api }) {
      const before = await worktreesOf(api);
      const { Path } = before.find(({ IsMainWorktree, IsDirty }) => !IsMainWorktree && !IsDirty);
      ok(await api.deleteWorktree(Path));
      const after = await worktreesOf(api);
      untouched(choicesBeside(after, Path), choicesBeside(before, Path));
      assert.equal(at(after, Path), undefined);
    },
    async "archiving a path that is no worktree is refused"({ IWorktreeApi: api }) {
      const before = await worktreesOf(api);
      const answer = await api.archiveWorktree("/no/such/worktree");
      untouched(choicesBeside(await worktreesOf(api)), choicesBeside(before));
      assert.equal(answer.ok, false);
    },
    async "a worktree has a session from its launch until it is killed"({ IWorktreeApi: api }) {
      const before = await worktreesOf(api);
      const { Path } = before.find(({ HasActiveSession }) => !HasActiveSession);
      ok(await api.launchSession({ Path, Prompt: "Explain the build" }));
      const after = await worktreesOf(api);
      untouched(choicesBeside(after), choicesBeside(before));
      assert.equal(at(after, Path).HasActiveSession, true);
      ok(await api.killSession(Path));
      assert.equal(at(await worktreesOf(api), Path)?.HasActiveSession, false);
    },
    async "a repository's branches include those of its worktrees"({ IWorktreeApi: api }) {
      const { Repos } = await api.getWorktrees();
      const { RepoId, Worktrees } = Repos.find((repo) => repo.Worktrees.some(isOnBranch));
      const branches = await api.getBranches(RepoId);
      for (const { Branch } of Worktrees.filter(isOnBranch)) assert.ok(branches.includes(Branch));
    },
    async "the saved collapsed repositories replace the earlier ones"({ IWorktreeApi: api }) {
      const before = await api.getWorktrees();
      const [{ RepoId }] = before.Repos;
      await api.saveCollapsedRepos([RepoId]);
      const after = await api.getWorktrees();
      untouched(layoutBeside(after, "CollapsedRepos"), layoutBeside(before, "CollapsedRepos"));
      assert.deepEqual(after.CollapsedRepos, new Set([RepoId]));
      await api.saveCollapsedRepos([]);
      assert.equal((await api.getWorktrees()).CollapsedRepos.size, 0);
    },
    async "the canvas pane stays open or closed as saved"({ IWorktreeApi: api }) {
      const before = await api.getWorktrees();
      await api.saveCanvasPaneOpen(!before.CanvasPaneOpen);
      const after = await api.getWorktrees();
      untouched(layoutBeside(after, "CanvasPaneOpen"), layoutBeside(before, "CanvasPaneOpen"));
      assert.equal(after.CanvasPaneOpen, !before.CanvasPaneOpen);
    },
    async "the canvas keeps its saved position and size"({ IWorktreeApi: api }) {
      const before = await api.getWorktrees();
      const position = before.CanvasPosition === "Top" ? "Left" : "Top";
      const size = before.CanvasSize === "Ratio1To1" ? "Ratio2To1" : "Ratio1To1";
      await api.saveCanvasPosition(position);
      await api.saveCanvasSize(size);
      const after = await api.getWorktrees();
      const changed = ["CanvasPosition", "CanvasSize"];
      untouched(layoutBeside(after, ...changed), layoutBeside(before, ...changed));
      assert.deepEqual([after.CanvasPosition, after.CanvasSize], [position, size]);
    },
    async "the last viewed hashes load as they were last saved"({ IWorktreeApi: api }) {
      await api.saveLastViewedHashes({ "/code/shop": { "plan.html": "a1" } });
      const hashes = { "/code/blog": { "notes.html": "b2", "review.html": "c3" } };
      await api.saveLastViewedHashes(hashes);
      assert.deepEqual(await api.loadLastViewedHashes(), hashes);
    },
    async "a removed root is no longer watched"({ IWorktreeApi: api }) {
      const before = await api.getRoots();
      const [root] = before;
      const others = (roots) => roots.filter((path) => path !== root);
      ok(await api.removeRoot(root));
      const after = await api.getRoots();
      untouched(others(after), others(before));
      assert.ok(!after.includes(root));
    },
    async "an added root is watched, and only once"({ IWorktreeApi: api }) {
      const before = await api.getRoots();
      // A root has to be a folder that exists, as a worktree's is.
      const { Path } = (await worktreesOf(api)).find(({ IsMainWorktree }) => !IsMainWorktree);
      ok(await api.addRoot(Path));
      ok(await api.addRoot(Path));
      const after = await api.getRoots();
      const others = (roots) => roots.filter((path) => path !== Path);
      untouched(others(after), others(before));
      assert.equal(after.length - others(after).length, 1);
    },
  },
};

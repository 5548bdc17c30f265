import assert from "node:assert/strict";
import { untouched } from "../trial.js";

const except = (records, slug) => records.filter(({ Slug }) => Slug !== slug);
const withSlug = (records, slug) => records.find(({ Slug }) => Slug === slug);

export default {
  repo: "bryanbharper/philectrosophy",
  commit: "107be96925a90e6c18e8e50777046a2a56fe34d7",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "IBlogApi.GetEntries",
    "IBlogApi.GetEntry",
    "IBlogApi.GetSearchResults",
    "ISongApi.GetSongs",
  ],
  scenarios: {
    async "a listed entry opens by its slug"({ IBlogApi }) {
      const listed = (await IBlogApi.GetEntries()).at(-1);
      const found = await IBlogApi.GetEntry(listed.Slug);
      assert.deepEqual(found?.[0], listed);
    },
    async "an unknown slug finds no entry and counts no view"({ IBlogApi }) {
      const before = await IBlogApi.GetEntries();
      const count = await IBlogApi.UpdateViewCount("never-written");
      untouched(await IBlogApi.GetEntries(), before);
      assert.equal(count, null);
      assert.equal(await IBlogApi.GetEntry("never-written"), null);
    },
    async "the list has published entries only, newest first"({ IBlogApi }) {
      const entries = await IBlogApi.GetEntries();
      assert.ok(entries.every(({ IsPublished }) => IsPublished));
      assert.deepEqual(
        entries,
        entries.toSorted((a, b) => b.CreatedOn - a.CreatedOn),
      );
    },
    async "a search finds an entry by its title, and nothing by nonsense"({ IBlogApi }) {
      const listed = (await IBlogApi.GetEntries()).at(-1);
      assert.deepEqual(
        withSlug(await IBlogApi.GetSearchResults(listed.Title), listed.Slug),
        listed,
      );
      assert.deepEqual(await IBlogApi.GetSearchResults("zzqxjv"), []);
    },
    async "a view raises the entry's count by one"({ IBlogApi }) {
      const [entry, ...others] = await IBlogApi.GetEntries();
      const count = await IBlogApi.UpdateViewCount(entry.Slug);
      const after = await IBlogApi.GetEntries();
      untouched(except(after, entry.Slug), others);
      untouched({ ...withSlug(after, entry.Slug), ViewCount: entry.ViewCount }, entry);
      assert.equal(withSlug(after, entry.Slug).ViewCount, entry.ViewCount + 1);
      assert.equal(count, entry.ViewCount + 1);
    },
    async "a listen raises the song's play count by one"({ ISongApi }) {
      const [song, ...others] = await ISongApi.GetSongs();
      const answer = await ISongApi.UpdateListenCount(song.Slug);
      const after = await ISongApi.GetSongs();
      untouched(except(after, song.Slug), others);
      untouched({ ...withSlug(after, song.Slug), PlayCount: song.PlayCount }, song);
      assert.deepEqual(answer, { ...song, PlayCount: song.PlayCount + 1 });
      assert.deepEqual(withSlug(after, song.Slug), answer);
    },
  },
};

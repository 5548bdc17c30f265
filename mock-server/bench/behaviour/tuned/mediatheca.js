import assert from "node:assert/strict";
import { ok, untouched } from "../trial.js";

const newGame = {
  Name: "Lanterns of the Salt Marsh",
  Year: 2021,
  Genres: ["Puzzle"],
  Description: "Light the way home.",
  CoverRef: null,
  BackdropRef: null,
  RawgId: null,
  RawgRating: null,
  SkipDuplicateCheck: false,
};

const newCatalog = { Name: "Rainy Sundays", Description: "For staying in", IsSorted: true };

const find = (records, slug) => records.find(({ Slug }) => Slug === slug);
const beside = (records, slug) => records.filter(({ Slug }) => Slug !== slug);

/** A series with episodes, with the first of them in its first viewing. */
async function firstEpisode(api) {
  for (const { Slug } of await api.getSeries()) {
    const series = await api.getSeriesDetail(Slug, null);
    const [viewing] = series?.RewatchSessions ?? [];
    const season = series?.Seasons.find(({ Episodes }) => Episodes.length > 0);
    if (!viewing || !season) continue;
    const { SeasonNumber } = season;
    const [{ EpisodeNumber }] = season.Episodes;
    return { slug: Slug, place: { RewatchId: viewing.RewatchId, SeasonNumber, EpisodeNumber } };
  }
  throw new Error("No series has episodes.");
}

async function episodeAt(api, slug, place) {
  const { Seasons } = await api.getSeriesDetail(slug, place.RewatchId);
  const season = Seasons.find(({ SeasonNumber }) => SeasonNumber === place.SeasonNumber);
  return season?.Episodes.find(({ EpisodeNumber }) => EpisodeNumber === place.EpisodeNumber);
}

export default {
  repo: "heimeshoff/Mediatheca",
  commit: "41b95a2a889a581109d2327e24ad87a7f22a8c88",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: [
    "IMediathecaApi.healthCheck",
    "IMediathecaApi.searchTmdb",
    "IMediathecaApi.searchTvSeries",
    "IMediathecaApi.searchRawgGames",
    "IMediathecaApi.searchSteamGames",
    "IMediathecaApi.searchSteamForGame",
    "IMediathecaApi.searchRawgForGame",
    "IMediathecaApi.testTmdbApiKey",
    "IMediathecaApi.testRawgApiKey",
    "IMediathecaApi.resolveSteamVanityUrl",
    "IMediathecaApi.previewTmdbMovie",
    "IMediathecaApi.previewTmdbSeries",
    "IMediathecaApi.previewRawgGame",
    "IMediathecaApi.getFullCredits",
    "IMediathecaApi.getGameImageCandidates",
    "IMediathecaApi.getGameTrailers",
    "IMediathecaApi.getContentBlocks",
    "IMediathecaApi.getViewSettings",
    "IMediathecaApi.getCollapsedSections",
    "IMediathecaApi.getPlaytimeSummary",
    "IMediathecaApi.getJellyfinSyncStatus",
    "IAdminApi.getEventPage",
    "IAdminApi.getEventsAfter",
    "IAdminApi.getCompensatingEventTemplate",
    "IAdminApi.previewCompensatingEvent",
    "IAdminApi.listOrphanedImages",
    "IAdminApi.previewEventEdit",
    "IAdminApi.previewEventDelete",
    "IAdminApi.previewEventTypeRename",
    "IAdminApi.getWipeImportPreview",
  ],
  scenarios: {
    async "an added friend is found by the answered slug, and counted"({ IMediathecaApi: api }) {
      const before = await api.getFriends();
      const slug = ok(await api.addFriend("Wilma Oakhurst"));
      const after = await api.getFriends();
      untouched(
        after.filter(({ Slug }) => find(before, Slug)),
        before,
      );
      assert.equal((await api.getFriend(slug))?.Name, "Wilma Oakhurst");
      assert.equal((await api.getDashboardStats()).FriendCount, before.length + 1);
    },
    async "a recommendation shows on the movie and on the friend"({ IMediathecaApi: api }) {
      const [{ Slug }] = await api.getMovies();
      const friend = ok(await api.addFriend("Wilma Oakhurst"));
      const before = await api.getMovie(Slug);
      ok(await api.recommendMovie(Slug, friend));
      const after = await api.getMovie(Slug);
      untouched({ ...after, RecommendedBy: [] }, { ...before, RecommendedBy: [] });
      assert.equal(find(after.RecommendedBy, friend)?.Name, "Wilma Oakhurst");
      assert.ok(find((await api.getFriendMedia(friend)).Recommended, Slug));
    },
    async "a rating shows on the movie, and can be cleared"({ IMediathecaApi: api }) {
      const [{ Slug }] = await api.getMovies();
      const before = await api.getMovie(Slug);
      ok(await api.setPersonalRating(Slug, 4));
      const after = await api.getMovie(Slug);
      untouched({ ...after, PersonalRating: null }, { ...before, PersonalRating: null });
      assert.equal(after.PersonalRating, 4);
      ok(await api.setPersonalRating(Slug, null));
      assert.equal((await api.getMovie(Slug)).PersonalRating, null);
    },
    async "a movie's focus shows in the list and in its details"({ IMediathecaApi: api }) {
      const before = await api.getMovies();
      const [{ Slug, InFocus }] = before;
      ok(await api.setMovieInFocus(Slug, !InFocus));
      const after = await api.getMovies();
      untouched(beside(after, Slug), beside(before, Slug));
      assert.equal(find(after, Slug)?.InFocus, !InFocus);
      assert.equal((await api.getMovie(Slug))?.InFocus, !InFocus);
    },
    async "a recorded watch session is listed with its friends"({ IMediathecaApi: api }) {
      const [movie, other] = await api.getMovies();
      const [friend] = await api.getFriends();
      const before = await api.getMovie(other.Slug);
      const request = { Date: "2024-03-09", FriendSlugs: [friend.Slug] };
      const id = ok(await api.recordWatchSession(movie.Slug, request));
      untouched(await api.getMovie(other.Slug), before);
      const sessions = await api.getWatchSessions(movie.Slug);
      const session = sessions.find(({ SessionId }) => SessionId === id);
      assert.deepEqual([session?.Date, session?.Friends], [request.Date, [friend]]);
    },
    async "an entry shows in its catalog, and is counted in the list"({ IMediathecaApi: api }) {
      const [movie] = await api.getMovies();
      const slug = ok(await api.createCatalog(newCatalog));
      const before = await api.getCatalogs();
      const id = ok(await api.addCatalogEntry(slug, { MovieSlug: movie.Slug, Note: null }));
      const after = await api.getCatalogs();
      untouched(beside(after, slug), beside(before, slug));
      const entries = (await api.getCatalog(slug))?.Entries;
      assert.deepEqual(
        entries?.map(({ EntryId, MovieName }) => [EntryId, MovieName]),
        [[id, movie.Name]],
      );
      assert.equal(find(after, slug)?.EntryCount, 1);
    },
    async "a removed movie is gone, from its catalogs too"({ IMediathecaApi: api }) {
      const before = await api.getMovies();
      const [{ Slug }] = before;
      const catalog = ok(await api.createCatalog(newCatalog));
      ok(await api.addCatalogEntry(catalog, { MovieSlug: Slug, Note: null }));
      ok(await api.removeMovie(Slug));
      const after = await api.getMovies();
      untouched(beside(after, Slug), beside(before, Slug));
      assert.deepEqual([find(after, Slug), await api.getMovie(Slug)], [undefined, null]);
      assert.deepEqual((await api.getCatalog(catalog))?.Entries, []);
    },
    async "an episode is watched or not as it was last marked"({ IMediathecaApi: api }) {
      const { slug, place } = await firstEpisode(api);
      const before = await api.getSeries();
      ok(await api.markEpisodeUnwatched(slug, place));
      const unwatched = await episodeAt(api, slug, place);
      ok(await api.markEpisodeWatched(slug, { ...place, Date: "2024-03-09" }));
      const watched = await episodeAt(api, slug, place);
      untouched(beside(await api.getSeries(), slug), beside(before, slug));
      assert.deepEqual([unwatched?.IsWatched, watched?.IsWatched], [false, true]);
      assert.equal(watched.WatchedDate, "2024-03-09");
    },
    async "adding a game twice answers the first as a duplicate"({ IMediathecaApi: api }) {
      const before = await api.getGames();
      const first = ok(await api.addGame(newGame));
      const second = ok(await api.addGame(newGame));
      const after = await api.getGames();
      untouched(
        after.filter(({ Name }) => Name !== newGame.Name),
        before,
      );
      assert.deepEqual([first.kind, second.kind], ["Created", "Duplicate_found"]);
      assert.equal(second.value.existingSlug, first.value);
      assert.equal(find(after, first.value)?.Name, newGame.Name);
    },
    async "a play session is listed and adds to the game's time"({ IMediathecaApi: api }) {
      const before = await api.getGames();
      const [{ Slug, TotalPlayTimeMinutes }] = before;
      ok(await api.addManualPlaySession([Slug, "2024-03-09", 45]));
      const after = await api.getGames();
      untouched(beside(after, Slug), beside(before, Slug));
      assert.ok(
        (await api.getGamePlaySessions(Slug)).some((session) => session.Date === "2024-03-09"),
      );
      assert.equal(find(after, Slug)?.TotalPlayTimeMinutes, TotalPlayTimeMinutes + 45);
    },
    async "an edited note on a movie shows its new text"({ IMediathecaApi: api }) {
      const [{ Slug }] = await api.getMovies();
      const before = await api.getContentBlocks(Slug, null);
      const note = { Content: "Slow start", ImageRef: null, Url: null, Caption: null };
      const id = ok(await api.addContentBlock(Slug, null, { ...note, BlockType: "text" }));
      ok(await api.updateContentBlock(Slug, id, { ...note, Content: "Fine ending" }));
      const after = await api.getContentBlocks(Slug, null);
      const earlier = new Set(before.map(({ BlockId }) => BlockId));
      untouched(
        after.filter(({ BlockId }) => earlier.has(BlockId)),
        before,
      );
      assert.equal(after.find(({ BlockId }) => BlockId === id)?.Content, "Fine ending");
    },
    async "view settings are kept for each page"({ IMediathecaApi: api, make }) {
      const byName = make("ViewSettings", { SortField: "ByName" });
      const byRating = make("ViewSettings", { SortField: "ByRating" });
      await api.saveViewSettings("catalog:classics", byName);
      const before = await api.getViewSettings("catalog:classics");
      await api.saveViewSettings("catalog:comedies", byRating);
      untouched(await api.getViewSettings("catalog:classics"), before);
      assert.deepEqual([before, await api.getViewSettings("catalog:comedies")], [byName, byRating]);
    },
  },
};

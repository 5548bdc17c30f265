import assert from "node:assert/strict";
import { untouched } from "../trial.js";

// The server parses these two texts.
const timing = { Publish: "2031-05-04T09:00:00+00:00", Duration: "00:42:00" };

/** A new episode, whose type, declared outside the contract, is that of a listed one. */
const episodeLike = ({ EpisodeType }, make) =>
  make("Episode", { ...timing, EpisodeType, Guid: "tides-01", Title: "On tides" });

const except = (episodes, guid) => episodes.filter(({ Guid }) => Guid !== guid);

export default {
  repo: "Dzoukr/FuncasterStudio",
  commit: "47fec42703a8f0dc960684220752b5ac44ee21a6",
  inputs: ["src/FuncasterStudio.Shared/FuncasterStudio.Shared.fsproj"],
  map: ["ChannelType=unknown", "EpisodeType=unknown"],
  quiet: [
    "PodcastsAPI.GetLogo",
    "PodcastsAPI.GetPodcast",
    "EpisodesAPI.GetEpisodes",
    "EpisodesAPI.GetEpisode",
    "CdnSetupAPI.GetSetup",
  ],
  scenarios: {
    async "a listed episode opens by its guid"({ EpisodesAPI }) {
      const listed = (await EpisodesAPI.GetEpisodes()).at(-1);
      const [episode] = await EpisodesAPI.GetEpisode(listed.Guid);
      for (const field of ["Guid", "Title", "Season", "Episode"])
        assert.equal(episode[field], listed[field]);
    },
    async "a created episode is listed"({ EpisodesAPI, make }) {
      const before = await EpisodesAPI.GetEpisodes();
      await EpisodesAPI.CreateEpisode(episodeLike(before[0], make));
      const after = await EpisodesAPI.GetEpisodes();
      untouched(
        after.filter(({ Title }) => Title !== "On tides"),
        before,
      );
      assert.equal(after.find(({ Guid }) => Guid === "tides-01")?.Title, "On tides");
    },
    async "a created episode opens with its details"({ EpisodesAPI, make }) {
      const [listed] = await EpisodesAPI.GetEpisodes();
      const episode = { ...episodeLike(listed, make), Description: "Why the sea moves" };
      await EpisodesAPI.CreateEpisode(episode);
      const [opened] = await EpisodesAPI.GetEpisode(episode.Guid);
      for (const field of ["Guid", "Title", "Description", "Duration"])
        assert.equal(opened[field], episode[field]);
    },
    async "the list shows an episode's date and duration, given as text"({ EpisodesAPI, make }) {
      const [listed] = await EpisodesAPI.GetEpisodes();
      await EpisodesAPI.CreateEpisode(episodeLike(listed, make));
      const created = (await EpisodesAPI.GetEpisodes()).find(({ Guid }) => Guid === "tides-01");
      assert.equal(created?.Publish.getTime(), Date.parse(timing.Publish));
      assert.equal(created.Duration, 42 * 60 * 1000);
    },
    async "a second episode with the same guid is refused"({ EpisodesAPI, make }) {
      const [listed] = await EpisodesAPI.GetEpisodes();
      const episode = episodeLike(listed, make);
      await EpisodesAPI.CreateEpisode(episode);
      await assert.rejects(EpisodesAPI.CreateEpisode({ ...episode, Title: "On tides again" }));
    },
    async "a retitled episode shows in the list"({ EpisodesAPI }) {
      const [{ Guid }, ...others] = await EpisodesAPI.GetEpisodes();
      const [episode] = await EpisodesAPI.GetEpisode(Guid);
      await EpisodesAPI.UpdateEpisode({ ...episode, Guid, Title: "On currents" });
      const after = await EpisodesAPI.GetEpisodes();
      untouched(except(after, Guid), others);
      assert.equal(after.find((listed) => listed.Guid === Guid)?.Title, "On currents");
    },
    async "a deleted episode leaves the list"({ EpisodesAPI }) {
      const [{ Guid }, ...others] = await EpisodesAPI.GetEpisodes();
      await EpisodesAPI.DeleteEpisode(Guid);
      const after = await EpisodesAPI.GetEpisodes();
      untouched(except(after, Guid), others);
      assert.deepEqual(after, others);
    },
    async "the saved podcast is read back"({ PodcastsAPI }) {
      const before = await PodcastsAPI.GetPodcast();
      const changes = { Title: "Shore talk", Link: "https://example.com/shore" };
      await PodcastsAPI.SavePodcast({ ...before, ...changes });
      const after = await PodcastsAPI.GetPodcast();
      untouched({ ...after, ...changes }, { ...before, ...changes });
      assert.deepEqual(after, { ...before, ...changes });
    },
    async "the saved CDN setup is read back"({ CdnSetupAPI, PodcastsAPI }) {
      const podcast = await PodcastsAPI.GetPodcast();
      const setup = { IsEnabled: true, CdnUrl: "https://cdn.example.com/shore" };
      await CdnSetupAPI.SaveSetup(setup);
      untouched(await PodcastsAPI.GetPodcast(), podcast);
      assert.deepEqual(await CdnSetupAPI.GetSetup(), setup);
    },
  },
};

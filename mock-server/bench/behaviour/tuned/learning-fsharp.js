export default {
  repo: "WhoAteDaCake/learning-fsharp",
  commit: "2b8905f5aa508a92054e52ae2a59f9b8726d1a2e",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["IBookmarksApi.getBookmarks", "IStatsApi.getStats"],
  scenarios: {},
};

export default {
  repo: "CompositionalIT/whatnext",
  commit: "8182c18569e19bc3f043ded049f491b788c28a20",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["IProjectApi.getProjects"],
  scenarios: {},
};

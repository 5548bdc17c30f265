export default {
  repo: "LuisFX/AuthWithCaps",
  commit: "92bb7238aa622c26d37986fd0b033344b6daffd4",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["IApiCapabilityProvider.getTodos"],
  scenarios: {},
};

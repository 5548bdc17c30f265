export default {
  repo: "Zaid-Ajaj/SAFE-FileUploadDownload",
  commit: "2d4dc028cda550b875d0dabc1cb92fb4d6ae4270",
  inputs: ["shared/Shared.fsproj"],
  quiet: ["IServerApi.Counter", "IServerApi.Grayscale"],
  scenarios: {},
};

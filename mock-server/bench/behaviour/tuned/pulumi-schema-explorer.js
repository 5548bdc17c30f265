import assert from "node:assert/strict";
import { ok } from "../trial.js";

export default {
  repo: "Zaid-Ajaj/pulumi-schema-explorer",
  commit: "cf03aa47b64b9020489f66825ce648a94eca0e57",
  inputs: ["src/Shared/Shared.fsproj"],
  map: ["Schema=unknown", "Resource=unknown", "Function=unknown", "Property=unknown"],
  quiet: [
    "ISchemaExplorerApi.getLocalPlugins",
    "ISchemaExplorerApi.getPulumiVersion",
    "ISchemaExplorerApi.getSchemaByPlugin",
    "ISchemaExplorerApi.searchGithub",
    "ISchemaExplorerApi.findGithubReleases",
    "ISchemaExplorerApi.getReleaseNotes",
    "ISchemaExplorerApi.getSchemaVersionsFromGithub",
    "ISchemaExplorerApi.getRawSchemaJson",
    "ISchemaExplorerApi.downloadRawSchema",
    "ISchemaExplorerApi.downloadTerraformMapping",
    "ISchemaExplorerApi.diffSchema",
  ],
  scenarios: {
    async "a version does not differ from itself"({ ISchemaExplorerApi }) {
      const [{ Name, Version }] = await ISchemaExplorerApi.getLocalPlugins();
      const request = { Plugin: Name, VersionA: Version, VersionB: Version };
      const difference = ok(await ISchemaExplorerApi.diffSchema(request));
      assert.deepEqual(Object.values(difference).flat(), []);
    },
  },
};

import { defineConfig } from "@playwright/test";
import common from "../../playwright.config";

export default defineConfig({
  timeout: 300_000,
  expect: common.expect,
  use: common.use,
  outputDir: "../../test-results",
});

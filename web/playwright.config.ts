import { defineConfig } from "@playwright/test";
import { findBrowser } from "./test/support/find-browser";

const journeys = "journeys/*.spec.ts";
const devServer = "http://127.0.0.1:4810";

export default defineConfig({
  testDir: "test",
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  reporter: [["list"], ["json", { outputFile: "../.reports/browser.json" }]],
  use: { launchOptions: { executablePath: await findBrowser(), args: ["--disable-quic"] } },
  globalSetup: "./test/support/build.ts",
  webServer: {
    command: "vite --host 127.0.0.1 --port 4810 --strictPort",
    url: devServer,
    timeout: 180_000,
  },
  projects: [
    { name: "msw", testMatch: journeys },
    { name: "http", testMatch: journeys },
    { name: "dev server", testMatch: "dev-server.spec.ts", use: { baseURL: devServer } },
    {
      name: "builds",
      testMatch: ["builds.spec.ts", "stories.spec.ts", "libraries/*.spec.ts", "starter/*.spec.ts"],
    },
  ],
});

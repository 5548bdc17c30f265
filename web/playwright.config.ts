import { defineConfig } from "@playwright/test";
import { findBrowser } from "./test/support/find-browser";

export default defineConfig({
  testDir: "test",
  forbidOnly: true,
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: [["list"], ["json", { outputFile: "../.reports/browser.json" }]],
  use: {
    baseURL: "http://127.0.0.1:4810",
    launchOptions: { executablePath: await findBrowser(), args: ["--disable-quic"] },
  },
  webServer: {
    command:
      "vite build --logLevel error && vite preview --host 127.0.0.1 --port 4810 --strictPort",
    url: "http://127.0.0.1:4810",
    timeout: 180_000,
  },
});

import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

const commands = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function installedBrowser() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const windowsRoots = [process.env.PROGRAMFILES, process.env.LOCALAPPDATA];
  return [
    ...folders.flatMap((folder) => commands.map((command) => join(folder, command))),
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    "/Applications/Chromium.app/Contents/MacOS/Chromium",
    ...windowsRoots.map((root) => join(root ?? "", "Google/Chrome/Application/chrome.exe")),
    chromium.executablePath(),
  ].find((path) => existsSync(path));
}

async function packagedBrowser() {
  // The package unpacks the libraries that Chromium needs only when it believes it is on Lambda.
  process.env.AWS_EXECUTION_ENV ??= "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}

function downloadedBrowser() {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  execFileSync(process.execPath, [cli, "install", "chromium"], { stdio: "inherit" });
  return chromium.executablePath();
}

/** The path of a Chromium: `CHROME_PATH`, an installed one, or one fetched for the purpose. */
export async function findBrowser() {
  const hasPackage = process.platform === "linux" && process.arch === "x64";
  process.env.CHROME_PATH ||=
    installedBrowser() ?? (hasPackage ? await packagedBrowser() : downloadedBrowser());
  return process.env.CHROME_PATH;
}

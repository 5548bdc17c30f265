// The app against a real Fable.Remoting server, compiled from the demo's own Shared.fs.
import { join } from "node:path";
import { createMock } from "@aesop/mock-server";
import { serveMock } from "@aesop/mock-server/node";
import { expect } from "@playwright/test";
import { setup, startDotnetServer } from "../../../sdk/test/interop/dotnet";
import { buildApp, web } from "../support/build";
import { goTo, checkedTest as test } from "../support/fixtures";

let backend, host;
test.beforeAll(async () => {
  setup();
  await buildApp("serve");
  backend = await startDotnetServer();
  host = await serveMock(createMock([]), {
    port: 0,
    static: join(web, "dist/serve"),
    proxy: backend.baseUrl,
  });
});
test.afterAll(async () => {
  await host.close();
  backend.stop();
});

test("the counter", async ({ page }) => {
  await page.goto(host.url);
  await expect(page.getByRole("status", { name: "Count" })).toHaveText("41");
  const stored = page.waitForResponse(/increment/);
  await page.getByRole("button", { name: "Add one" }).click();
  await stored;
  await page.reload();
  await expect(page.getByRole("status", { name: "Count" })).toHaveText("42");
});

test("the people", async ({ page }) => {
  await page.goto(host.url);
  await goTo(page, "People");
  await page.getByRole("link", { name: "Next page" }).click();
  await expect(page.getByText("21–25 of 25")).toBeVisible();
  await page.getByRole("button", { name: "Delete Zoé Exemple 25" }).click();
  await page.getByRole("button", { name: "Delete", exact: true }).click();
  await expect(page.getByText("21–24 of 24")).toBeVisible();
  await page.getByRole("searchbox").fill("07");
  await page.getByRole("link", { name: "Zoé Exemple 07", exact: true }).click();
  await expect(page.getByRole("main")).toContainText(
    /\(Mobile\).*25 March 1990.*Contractor.*08:15/s,
  );
});

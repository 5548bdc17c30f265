import { expect, test } from "@playwright/test";

const rows = (page) => page.getByRole("listitem");

test("the counter rises", async ({ page }) => {
  await page.goto("/");
  await page.getByRole("button", { name: "Count is 0" }).click();
  await page.getByRole("button", { name: "Count is 1" }).click();
  await expect(page.getByRole("button", { name: "Count is 2" })).toBeVisible();
});

test("two deletes run at once, each with a spinner on its own row", async ({ page }) => {
  await page.goto("/");
  await expect(rows(page)).toHaveCount(12);
  const before = await rows(page).allTextContents();
  await page.evaluate(() => window.mock.faults.set("IPersonsApi.delete", { delay: 2500 }));
  await rows(page).nth(0).getByRole("button").click();
  await rows(page).nth(2).getByRole("button").click();
  await expect(page.getByRole("status")).toHaveCount(2);
  await expect(rows(page).nth(1).getByRole("status")).toHaveCount(0);
  await expect(rows(page)).toHaveText([before[1], ...before.slice(3)]);
});

test("a failed delete keeps the list and says why", async ({ page }) => {
  await page.goto("/");
  await expect(rows(page)).toHaveCount(12);
  await page.evaluate(() =>
    window.mock.faults.set("*", { fail: 409, error: "Still on a project." }),
  );
  await rows(page).first().getByRole("button").click();
  await expect(page.getByRole("alert")).toContainText("Still on a project.");
  await expect(rows(page)).toHaveCount(12);
});

test("a failed load can be tried again", async ({ page }) => {
  await page.goto("/?scenario=failing");
  const retry = page
    .getByRole("region", { name: "People" })
    .getByRole("button", { name: "Try again" });
  await expect(retry).toBeVisible();
  await page.evaluate(() => (window.mock.faults.scenario = null));
  await retry.click();
  await expect(rows(page)).toHaveCount(12);
});

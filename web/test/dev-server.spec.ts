import { expect } from "@playwright/test";
import { expectAccessible, goTo, test } from "./support/fixtures";

test("the panel steers the mock", async ({ page, expectedStatuses }) => {
  expectedStatuses.push(403, 500);
  const panel = page.getByRole("complementary", { name: "Mock backend" });
  const firstName = page.locator("tbody a").first();
  await goTo(page, "People");
  const before = await firstName.textContent();
  await panel.getByRole("button", { name: "Mock" }).click();
  await expect(panel.getByRole("group", { name: "Calls" })).toContainText("IPersonsApi.search200");
  await expectAccessible(page);

  for (const [scenario, text] of [
    ["failing", "This did not load"],
    ["empty", "No people yet"],
    ["large", "1–20 of 10,000"],
    ["none", "1–20 of 48"],
  ]) {
    await panel.getByLabel("Scenario").selectOption(scenario);
    await expect(page.getByText(text)).toBeVisible();
  }

  await panel.getByRole("tab", { name: "Faults" }).click();
  await panel.getByLabel("Target").selectOption("IPersonsApi.search");
  await panel.getByLabel("Fault", { exact: true }).selectOption("403");
  await panel.getByRole("button", { name: "Add fault" }).click();
  await expect(page.getByText("This did not load")).toBeVisible();
  await panel.getByRole("button", { name: "Remove the fault of IPersonsApi.search" }).click();
  await expect(firstName).toHaveText(before);

  await panel.getByLabel("Latency").selectOption("100 ms");
  await panel.getByRole("tab", { name: "Data" }).click();
  await panel.getByLabel("Collection").selectOption("Person");
  await panel.getByRole("button", { name: "Edit Person 2", exact: true }).click();
  await expect(panel.getByLabel("The record as JSON")).toHaveValue(/"born": "\d{4}-\d\d-\d\d"/);
  await panel.getByRole("button", { name: "Save", exact: true }).click();
  await expect(panel.getByRole("status")).toHaveText("Person 2 was saved.");
  await panel.getByLabel("Seed").fill("7");
  await panel.getByLabel("Locale").selectOption("ja");
  await panel.getByLabel("Records").fill("5");
  await panel.getByRole("button", { name: "Reset data" }).click();
  await expect(page.getByText("1–5 of 5")).toBeVisible();
  await expect(firstName).toHaveText(/^[^a-z]+$/);
  expect(await page.evaluate(() => [window.mock.data.seed, window.mock.faults.list()])).toEqual([
    7,
    { "*": { delay: 100 } },
  ]);

  await panel.getByLabel("Act as").selectOption("Viewer");
  await expect(page.getByRole("group", { name: "Your account" })).toContainText("Viewer");
});

test("adding a fault leaves a form as it is", async ({ page, expectedStatuses }) => {
  expectedStatuses.push(500);
  await goTo(page, "Todos");
  await page.getByLabel("New todo").fill("Half typed");
  await page.getByRole("button", { name: "Mock" }).click();
  await page.getByRole("tab", { name: "Faults" }).click();
  await page.getByRole("button", { name: "Add fault" }).click();
  await expect(page.getByRole("group", { name: "Faults" })).toContainText("fail 500");
  await expect(page.getByLabel("New todo")).toHaveValue("Half typed");
});

test("under Strict Mode a dialog opens with no error, and hands the focus back", async ({
  page,
}) => {
  await goTo(page, "Accounts");
  const opener = page.getByRole("button", { name: "Add an account" });
  await opener.click();
  await page.getByRole("dialog").getByLabel("Name", { exact: true }).pressSequentially("a");
  await page.keyboard.press("Backspace");
  await expectAccessible(page);
  await expect(page.getByText("Enter a name.")).toHaveCount(0);
  await page.keyboard.press("Escape");
  await expect(opener).toBeFocused();
});

test("in the large scenario, a delete takes the person whose row it is", async ({ page }) => {
  const panel = page.getByRole("complementary", { name: "Mock backend" });
  const rows = page.locator("tbody tr");
  await goTo(page, "People");
  await expect(rows).toHaveCount(20);
  const [, ...others] = await rows.allTextContents();
  await panel.getByRole("button", { name: "Mock" }).click();
  await panel.getByLabel("Scenario").selectOption("large");
  await expect(page.getByText("1–20 of 10,000")).toBeVisible();

  await page
    .getByRole("button", { name: /^Delete ./ })
    .first()
    .press("Enter");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(rows.first()).toHaveText(others[0]);
  await panel.getByLabel("Scenario").selectOption("none");
  await expect(page.getByText("1–20 of 47")).toBeVisible();
  expect((await rows.allTextContents()).slice(0, 19)).toEqual(others);
});

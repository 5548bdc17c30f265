import { expect } from "@playwright/test";
import { expectAccessible, goTo, test } from "../support/fixtures";

const rows = (page) => page.locator("tbody tr");
const field = (page, label) => page.getByLabel(label, { exact: true });
const save = (page) => page.getByRole("button", { name: "Save" });

test("search, order and page live in the address, with 10,000 people", async ({ page, app }) => {
  await app.reset({ count: 10_000 });
  await goTo(page, "People");
  await expect(page.getByText("1–20 of 10,000")).toBeVisible();
  await page.getByRole("link", { name: "Email" }).click();
  await page.getByRole("link", { name: "Email" }).click();
  await page.getByRole("link", { name: "Last page" }).click();
  await expect(page).toHaveURL(/\?sort=Email&order=desc&page=500$/);
  await page.reload();
  await expect(page.getByText("9,981–10,000 of 10,000")).toBeVisible();
  const emails = await rows(page).locator("td:nth-child(2)").allTextContents();
  expect(emails).toEqual(emails.toSorted().reverse());

  await page.getByRole("searchbox").pressSequentially("9999@EXAMPLE");
  await expect(rows(page)).toHaveText([/9999@example.com/]);
  await expect(page).toHaveURL(/\?q=9999%40EXAMPLE&sort=Email&order=desc$/);
  await page.goBack();
  await expect(page.getByRole("searchbox")).toHaveValue("");
  await expect(rows(page)).toHaveCount(20);
});

test("addresses that lead nowhere say so", async ({ page }) => {
  for (const [path, text] of [
    ["/people?page=-1&sort=x", "1–20 of 48"],
    ["/people?page=9", "There is no page 9"],
    ["/people/1e99", "There is no such person"],
  ]) {
    await page.goto(path);
    await expect(page.getByText(text)).toBeVisible();
  }
});

test("every kind of field is checked, saved once, and shown", async ({ page, app }) => {
  await page.goto("/people/new");
  await field(page, "First name").focus();
  await page.keyboard.press("Tab");
  await expect(field(page, "First name")).toHaveAccessibleDescription("Enter a first name.");
  await expect(field(page, "Email")).toHaveAttribute("aria-invalid", "false");
  await page.getByRole("button", { name: "Add a phone" }).click();
  await field(page, "Born").pressSequentially("1");
  await field(page, "Hours per week").fill("");
  await save(page).click();
  await expect(field(page, "First name")).toBeFocused();
  await expect(field(page, "Phone 1")).toHaveAccessibleDescription("Enter a number.");
  await expect(field(page, "Born")).toHaveAccessibleDescription(
    "Enter a whole, real date, or none.",
  );
  await expect(field(page, "Hours per week")).toHaveAccessibleDescription("Enter a whole number.");
  await expectAccessible(page);

  const typed = {
    "First name": "Zoé",
    "Last name": "<Exemple>",
    Born: "1990-03-25",
    Colour: "#aa0000",
    Email: "Zoe@example.com",
    "Phone 1": "+33 1 99 00 00 00",
    "Postal code": "01000",
    "Hours per week": "28",
    "Starts at": "08:15",
    "Away until": "2031-07-01T17:30",
    Notes: "Likes tea.",
  };
  for (const [label, value] of Object.entries(typed)) await field(page, label).fill(value);
  await field(page, "Kind of phone 1").selectOption("Home");
  await field(page, "Team").selectOption("Design");
  await field(page, "Intern").check();
  await field(page, "Works remotely").check();
  await page.getByRole("button", { name: "Add a phone" }).click();
  await page.getByRole("button", { name: "Remove phone 2" }).click();

  const creates = [];
  page.on("request", (request) => request.url().endsWith("/create") && creates.push(request));
  await app.fault("IPersonsApi.create", { delay: 1500 });
  await save(page).dblclick();
  await expect(save(page)).toHaveAttribute("aria-busy", "true");
  await field(page, "City").press("Enter");
  await expect(page.getByRole("heading", { name: "Zoé <Exemple>" })).toBeVisible();
  expect(creates).toHaveLength(1);
  await expect(page.getByRole("definition")).toHaveText([
    ...["zoe@example.com", "+33 1 99 00 00 00 (Home)", "01000", "25 March 1990", "Likes tea."],
    ...["Design", "Intern", "Yes", "28", "08:15", "1 Jul 2031, 17:30"],
  ]);
});

test("the server's error lands on its field", async ({ page, expectedStatuses }) => {
  expectedStatuses.push(409);
  await page.goto("/people/1");
  const taken = await page.getByRole("link", { name: "@" }).textContent();
  await page.goto("/people/2/edit");
  await field(page, "Email").fill(taken.toUpperCase());
  await save(page).click();
  await expect(field(page, "Email")).toHaveAccessibleDescription(/has this address/);
  await expect(field(page, "Email")).toBeFocused();
});

test("a conflict keeps what was typed, and the other's changes", async ({ page, context }) => {
  await page.goto("/people/1/edit");
  await field(page, "Last name").fill("Mine");
  const other = await context.newPage();
  await other.goto("/people/1/edit");
  await field(other, "Last name").fill("Theirs");
  await field(other, "Notes").fill("Their note");
  await save(other).click();
  await expect(other).toHaveURL(/people\/1$/);

  await save(page).click();
  await expect(page.getByRole("alert")).toContainText("Last name: saving replaces their “Theirs”");
  await expect(field(page, "Last name")).toHaveValue("Mine");
  await expect(field(page, "Notes")).toHaveValue("Their note");
  await expectAccessible(page);
  await save(page).click();
  await expect(other.getByRole("heading", { level: 1 })).toHaveText(/ Mine$/);
  await expect(other.getByText("Their note")).toBeVisible();
});

test("deletes run side by side, each with its own spinner, by keyboard", async ({ page, app }) => {
  const button = (index) =>
    rows(page)
      .nth(index)
      .getByRole("button", { name: /^Delete ./ });
  async function remove(index) {
    await button(index).press("Enter");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  }
  await goTo(page, "People");
  await button(0).press("Enter");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button(0)).toBeFocused();

  await app.fault("IPersonsApi.delete", { fail: 409, error: "Still on a project." });
  await remove(1);
  await expect(rows(page).nth(1).getByRole("alert")).toContainText("Still on a project.");

  await app.fault("IPersonsApi.delete", { delay: 4000 });
  await remove(0);
  await remove(2);
  await expect(page.locator("tbody [aria-busy=true]")).toHaveCount(2);
  await expect(button(1)).toHaveAttribute("aria-busy", "false");
  await expect(page.getByText("1–20 of 46")).toBeVisible();
});

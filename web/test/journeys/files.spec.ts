import { readFile } from "node:fs/promises";
import { expect } from "@playwright/test";
import { expectAccessible, goTo, test } from "../support/fixtures";

const button = (page, name) => page.getByRole("button", { name, exact: true });
const choose = (page, name, mimeType, content) =>
  page.getByLabel(/^Drop/).setInputFiles({ name, mimeType, buffer: Buffer.from(content) });

async function drop(page, ...file) {
  const dataTransfer = await page.evaluateHandle(([name, text, times = 1]) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text.repeat(times)], name, { type: "text/plain" }));
    return transfer;
  }, file);
  await page.getByText("Drop or choose files").dispatchEvent("drop", { dataTransfer });
}

async function download(page, name) {
  const started = page.waitForEvent("download");
  await button(page, name).click();
  const file = await started;
  return { name: file.suggestedFilename(), text: await readFile(await file.path(), "utf8") };
}

test("a dropped file can be previewed, downloaded and deleted", async ({ page }) => {
  await goTo(page, "Files");
  await drop(page, "notes.txt", "Thé à quatre heures");
  await button(page, "Preview notes.txt").click();
  await expect(page.getByRole("dialog")).toContainText("Thé à quatre heures");
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  expect(await download(page, "Download notes.txt")).toEqual({
    name: "notes.txt",
    text: "Thé à quatre heures",
  });
  await button(page, "Delete notes.txt").click();
  await button(page, "Delete").click();
  await expect(page.getByText("No files yet")).toBeVisible();
});

test("uploaded HTML and SVG are shown, and never run", async ({ page }) => {
  const script = "<script>top.localStorage.ran = 1</script>";
  await goTo(page, "Files");
  await choose(page, "page.html", "text/html", script);
  await choose(
    page,
    "dot.svg",
    "image/svg+xml",
    `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30">${script}</svg>`,
  );
  await button(page, "Preview page.html").click();
  await expect(page.getByRole("dialog")).toContainText(script);
  await button(page, "Close").click();
  await button(page, "Preview dot.svg").click();
  await expect(page.getByRole("img", { name: "dot.svg" })).toHaveJSProperty("naturalWidth", 30);
  await expect(page.getByRole("img", { name: "dot.svg" })).toHaveAttribute("src", /^data:/);
  expect(await page.evaluate(() => localStorage.ran)).toBeUndefined();
});

test("a cancelled upload leaves nothing, and one too large is refused", async ({ page, app }) => {
  await goTo(page, "Files");
  await app.fault("Files.upload", { delay: 2000 });
  await choose(page, "cancelled.txt", "text/plain", "x");
  await expect(page.getByRole("progressbar", { name: "Uploading cancelled.txt" })).toBeVisible();
  await button(page, "Cancel cancelled.txt").click();
  await choose(page, "later.txt", "text/plain", "x");
  await expect(page.getByRole("listitem")).toHaveText([/later.txt/]);
  await drop(page, "huge.txt", "x", 25_000_001);
  await expect(page.getByRole("alert")).toContainText("larger than 25 MB");
});

test("an import shows progress and refused rows, and an export imports back unchanged", async ({
  page,
}) => {
  const many = Array.from({ length: 600 }, (_, index) => `A;B;a${index}@example.com;`);
  const lines = [
    "New starters",
    "FIRST NAME;last name;E-mail;Born",
    "Zoé;=1+1;zoe@example.com;25/03/1990",
    "Max;M;max;03/04/1991",
    ...many,
  ];
  await goTo(page, "Import and export");
  await choose(page, "new.csv", "text/csv", Buffer.from(lines.join("\r\n"), "latin1"));
  const report = page.getByRole("article", { name: "new.csv" });
  // One look at both, since a quick server may be done before the report first shows.
  expect(await report.innerHTML()).toMatch(/<progress|601 added/);
  await expect(report).toContainText("601 added, 0 updated, 0 unchanged, 1 refused");
  await expect(report.getByRole("cell")).toHaveText(["4", /Email: Enter an address/]);

  const { name, text } = await download(page, "Export everyone");
  expect(text).toContain(`"Zoé","'=1+1","zoe@example.com","1990-03-25"`);
  await choose(page, name, "text/csv", text);
  await expect(page.getByRole("article", { name })).toContainText(
    "0 added, 0 updated, 649 unchanged, 0 refused",
  );
});

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { web } from "./support/build";
import { checkedTest as test, expectAccessible } from "./support/fixtures";
import { serveBuilds } from "./support/static-host";

/** What each story must show, beside `loading` and `failing`, which every screen has. */
const screens = {
  home: { loaded: /People 48/, empty: /People 0\s*Open todos 0/, "not-found": /no such page/ },
  people: {
    loaded: /1–20 of 48/,
    empty: /No people yet/,
    "no-match": /Nobody matches/,
    "ten-thousand": /of 10,000/,
    "as-viewer": /1–20 of 48/,
  },
  person: { loaded: /@example.com/, empty: /no such person/ },
  "person-form": {
    loaded: /^\s*(.+)Edit \1/,
    empty: /Add a person/,
    "not-found": /no such person/,
  },
  todos: { loaded: /Order two more desks/, empty: /Nothing to do/ },
  files: { loaded: /Logo.svg/, empty: /No files yet/ },
  "import-and-export": { loaded: /partly refused2 added.*1 refused/, empty: /No imports yet/ },
  jobs: { loaded: /PoisonedTrial 3/, empty: /No jobs/ },
  accounts: { loaded: /Demo Editor/, empty: /No accounts/, "no-access": /needs the role Admin/ },
  "sign-in": { loaded: /admin-demo/, empty: /Ask an admin/ },
};
const storiesOf = (screen) =>
  Object.entries({ ...screens[screen], loading: null, failing: /told to fail/ }).map(
    ([state, text]) => ({ id: `${screen}--${state}`, text }),
  );
const stories = Object.keys(screens).flatMap(storiesOf);

let host;
test.beforeAll(async () => void (host = await serveBuilds()));
test.afterAll(() => host.close());

test("every story is listed here", () => {
  const { entries } = JSON.parse(readFileSync(join(web, "dist/storybook/index.json"), "utf8"));
  expect(Object.keys(entries).sort()).toEqual(stories.map(({ id }) => id).sort());
});

async function checkStory(page, { id, text }, outputDir) {
  await page.goto(`${host.url}/storybook/iframe.html?id=${id}`);
  const main = page.getByRole("main");
  if (text) await expect(main).toContainText(text);
  else await expect(main.getByRole("status", { name: "Loading" }).first()).toBeVisible();

  for (const [colorScheme, width] of [
    ["dark", 340],
    ["light", 1200],
  ]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 760 });
    await expectAccessible(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: join(outputDir, `screens/${id}.${colorScheme}.png`) });
  }
}

for (const screen of Object.keys(screens)) {
  test(`each story of ${screen} is accessible, on a dark phone and a light desk`, async ({
    page,
    expectedStatuses,
  }, { project }) => {
    test.slow();
    expectedStatuses.push(500);
    for (const story of storiesOf(screen))
      await test.step(story.id, () => checkStory(page, story, project.outputDir));
  });
}

test("one story's changes do not reach the next", async ({ page }) => {
  await page.goto(`${host.url}/storybook/?path=/story/todos--loaded`);
  const story = page.frameLocator("#storybook-preview-iframe");
  await story.getByRole("button", { name: "Remove Order two more desks" }).click();
  await expect(story.getByRole("checkbox")).toHaveCount(3);
  await page.locator("#todos--empty").click();
  await expect(story.getByText("Nothing to do")).toBeVisible();
  await page.locator("#todos--loaded").click();
  await expect(story.getByRole("checkbox")).toHaveCount(4);
});

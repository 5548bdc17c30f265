import { blankPerson } from "@aesop/sdk/demo";
import { expect, test } from "vitest";
import { directory } from "./directory";

const person = { ...blankPerson, firstName: "Zoé", lastName: "Exemple", email: "zoe@example.com" };

test("of two saves of one copy, and of two people with one email, one wins", async () => {
  const { persons } = directory({ actAs: "Editor", count: 0 });
  const created = await Promise.allSettled([persons.create(person), persons.create(person)]);
  expect(created.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  const [stored] = await persons.getAll();
  const saves = await Promise.all(["A", "B"].map((notes) => persons.update({ ...stored, notes })));
  expect(saves.map(({ kind }) => kind).sort()).toEqual(["Conflict", "Saved"]);
  expect(saves[0].value).toEqual(saves[1].value);
});

test("a name of spaces is refused on its field", async () => {
  const { persons } = directory({ actAs: "Editor" });
  await expect(persons.create({ ...person, lastName: "  " })).rejects.toMatchObject({
    reason: "Enter a last name.",
    issues: [{ path: [0, "lastName"] }],
  });
});

test("an upload that arrives after its own delete is dropped", async () => {
  const { files, mock } = directory({ actAs: "Editor" });
  const params = { id: "cancelled" };
  await files.delete({ params });
  await files.upload({ params, body: { file: new File(["x"], "x.txt") } });
  expect(await files.index()).toEqual([]);
  expect(await mock.jobs.container("files").list()).toEqual([]);
});

test("the timer clears a job a day after it was done", async () => {
  const { jobs, mock } = directory({
    actAs: "Editor",
    jobs: { now: new Date("2030-01-01T10:30Z") },
  });
  await jobs.startTrial(0);
  await mock.jobs.advance(24 * 3_600_000);
  expect(await jobs.overview()).toMatchObject({
    jobs: [{ state: "Done" }],
    nextCleanUp: new Date("2030-01-02T11:00Z"),
  });
  await mock.jobs.advance(3_600_000);
  expect((await jobs.overview()).jobs).toEqual([]);
});

test("a search finds a name with either apostrophe", async () => {
  const { persons } = directory({ actAs: "Editor", count: 0 });
  await persons.create({ ...person, lastName: "O'Neil" });
  await persons.create({ ...person, lastName: "O’Neill", email: "other@example.com" });
  for (const search of ["o'neil", "O’Neil"]) {
    const query = { search, sortBy: "LastName", descending: false, page: 1, pageSize: 20 };
    expect((await persons.search(query)).total).toBe(2);
  }
});

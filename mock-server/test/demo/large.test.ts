import { expect, test } from "vitest";
import { directory } from "./directory";

test("deleting a row of a large page deletes nobody else", async () => {
  const { signIn, mock } = directory();
  const { persons } = await signIn("admin");
  const query = { search: "", sortBy: "LastName", descending: false, pageSize: 10 };
  const before = await persons.getAll();

  mock.faults.scenario = "large";
  const [stored] = (await persons.search({ ...query, page: 1 })).items;
  const { items: padded } = await persons.search({ ...query, page: 500 });
  expect(padded).toHaveLength(10);
  for (const { id } of padded) {
    await expect(persons.delete(id)).rejects.toMatchObject({ status: 404 });
  }
  await persons.delete(stored.id);

  mock.faults.scenario = null;
  expect(before).toContainEqual(stored);
  expect(await persons.getAll()).toEqual(before.filter(({ id }) => id !== stored.id));
});

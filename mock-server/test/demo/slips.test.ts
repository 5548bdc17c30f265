import { blankPerson, Person } from "@aesop/sdk/demo";
import { expect, test } from "vitest";
import { directory } from "./directory";

const zoe = { ...blankPerson, firstName: "Zoe", lastName: "Smith", email: "zoe@example.com" };

test.each([
  ["email", "zoe smith@example,com"],
  ["born", "2990-01-01"],
])("a slip in %s is refused, but a stored one can stay", async (field, value) => {
  const { persons, mock } = directory({ actAs: "Editor", count: 0 });
  await expect(persons.create({ ...zoe, [field]: value })).rejects.toMatchObject({
    status: 400,
    issues: [{ path: expect.arrayContaining([field]) }],
  });
  const stored = await mock.store
    .collection(Person)
    .insert({ ...zoe, id: undefined, [field]: value });
  expect((await persons.update({ ...stored, notes: "Moved" })).kind).toBe("Saved");
});

import { createMock } from "@aesop/mock-server";
import { expect, test } from "vitest";
import { directory } from "./directory";

test.each(createMock([]).faults.scenarios)(
  "the scenario %s spares the session",
  async (scenario) => {
    expect(await directory({ scenario }).session.current()).toBeNull();
  },
);

test("a scenario hits the screens", async () => {
  const { greeting } = directory({ scenario: "failing" });
  await expect(greeting.text({ query: { name: "Ada" } })).rejects.toMatchObject({ status: 500 });
});

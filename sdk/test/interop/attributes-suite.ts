// Generated schemas against serializer attributes: live in `test:interop`, replayed in `npm test`.
import { createClient } from "@aesop/sdk";
import { generate } from "@aesop/sdk/codegen";
import { join } from "node:path";
import { expect, test } from "vitest";
import { load } from "../codegen/helpers";

const inputs = [join(import.meta.dirname, "dotnet/Attributed.fs")];
const stay = {
  Guest: { NickName: "Z", Age: 3 },
  Card: { Number: 7, Holder: "h" },
  Places: [{ kind: "Nowhere" }, { kind: "Row", value: 1 }],
  Meals: [{ kind: "Vegetarian" }, { kind: "Other", value: "o" }],
};

export function attributesSuite(options) {
  test.each([
    ["JSON", { route: "/{api}/{method}", binary: false }, stay],
    [
      "binary",
      { route: "/binary/stays/{method}", binary: true },
      { ...stay, Guest: { ...stay.Guest, Secret: "s" } },
    ],
  ])(
    "in %s mode an attribute counts where the server heeds it",
    async (_mode, settings, expected) => {
      const { IStayApi } = await load((await generate({ inputs, ...settings })).code);
      const client = createClient(IStayApi, options);
      expect(await client.get()).toEqual(expected);
      expect(await client.describe(expected)).toBe("the same");
    },
  );
}

import { expect, test } from "vitest";
import root from "../../package.json";
import sdk from "../../sdk/package.json";
import mock from "../package.json";

// The mock uses the SDK's `internal` entries, which any release may change.
test("the mock asks for exactly the SDK that it is released with", () => {
  expect(mock.peerDependencies["@aesop/sdk"]).toBe(sdk.version);
  expect([mock.version, root.version]).toEqual([sdk.version, sdk.version]);
});

import { expect, test } from "vitest";
import { serve } from "../support/serve";
import { runDotnet } from "./dotnet";
import { ownHandler } from "./own-handler";
import { recorder } from "./recording";
import { modes, typesIn } from "./samples";

test("upstream's .NET client and Aesop's handler agree on every sample", async () => {
  const recording = recorder("upstream-client", ownHandler);
  const reports = await runDotnet("client", await serve(recording.fetch));
  const prefixes = modes
    .flatMap((mode) => [...typesIn(mode), "calls"].map((name) => `${mode}/${name}/`))
    // This client cannot read a StringEnum as upstream's own server packs it.
    .filter((prefix) => prefix !== "binary/stringEnum/");
  const relevant = reports.filter(({ label }) =>
    prefixes.some((prefix) => label.startsWith(prefix)),
  );

  expect(
    prefixes.filter((prefix) => !reports.some(({ label }) => label.startsWith(prefix))),
  ).toEqual([]);
  expect(relevant.filter(({ expected, actual }) => expected !== actual)).toEqual([]);
  recording.save();
});

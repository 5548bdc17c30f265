import { afterAll } from "vitest";
import { startDotnetServer } from "./dotnet";
import { frameworksSuite } from "./frameworks-suite";
import { recorder } from "./recording";
import { stylesSuite } from "./styles-suite";

const { baseUrl, stop } = await startDotnetServer();
const recordings = [
  recorder("serializers", fetch),
  recorder("frameworks", fetch, { withHeaders: true }),
];
afterAll(() => {
  stop();
  for (const recording of recordings) recording.save();
});

stylesSuite({ baseUrl, fetch: recordings[0].fetch });
frameworksSuite({ baseUrl, fetch: recordings[1].fetch });

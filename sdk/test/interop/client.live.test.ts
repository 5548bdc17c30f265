import { afterAll } from "vitest";
import { clientSuite } from "./client-suite";
import { startDotnetServer } from "./dotnet";
import { recorder } from "./recording";

const { baseUrl, stop } = await startDotnetServer();
const recording = recorder("upstream-server", fetch);
afterAll(() => {
  stop();
  recording.save();
});

clientSuite({ baseUrl, fetch: recording.fetch });

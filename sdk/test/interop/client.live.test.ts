import { afterAll } from "vitest";
import { attributesSuite } from "./attributes-suite";
import { clientSuite } from "./client-suite";
import { startDotnetServer } from "./dotnet";
import { recorder } from "./recording";
import { routesSuite } from "./routes-suite";

const { baseUrl, stop } = await startDotnetServer();
const recording = recorder("upstream-server", fetch);
afterAll(() => {
  stop();
  recording.save();
});

const options = { baseUrl, fetch: recording.fetch };
clientSuite(options);
routesSuite(options);
attributesSuite(options);

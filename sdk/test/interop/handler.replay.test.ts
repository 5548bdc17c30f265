import { describe, expect, test } from "vitest";
import { ownHandler } from "./own-handler";
import { bytesOf, describeResponse, readRecording } from "./recording";
import { modes } from "./samples";

describe.each(modes)("in %s mode", (mode) => {
  test("the handler still gives the answers that upstream's .NET client read correctly", async () => {
    const exchanges = readRecording("upstream-client").filter(({ request }) =>
      request.path.startsWith(`/${mode}/`),
    );
    expect(exchanges.length).toBeGreaterThan(200);
    for (const { request, response } of exchanges) {
      const { method, path, type, body } = request;
      const init = { method, headers: { "content-type": type }, body: bytesOf(body) };
      const answer = await ownHandler(new Request(`http://localhost${path}`, init));
      expect(await describeResponse(answer), path).toEqual(response);
    }
  });
});

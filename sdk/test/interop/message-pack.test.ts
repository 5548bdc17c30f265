import { messagePack } from "@aesop/sdk";
import { expect, test } from "vitest";
import { bytesOf, readRecording } from "./recording";
import { samples, typesIn } from "./samples";

const exchanges = readRecording("upstream-server");

test.each(typesIn("binary"))(
  "%s is packed into the same bytes as upstream's server wrote",
  (name) => {
    const [schema, values] = samples[name];
    for (const [index, value] of values.entries()) {
      // The sign bit of a NaN depends on the processor.
      if (Number.isNaN(value)) continue;
      const { body } = exchanges.find(
        ({ request }) => request.path === `/binary/${name}/sample` && request.body === `[${index}]`,
      ).response;
      expect(Buffer.from(messagePack.encode(schema, value))).toEqual(bytesOf(body));
    }
  },
);

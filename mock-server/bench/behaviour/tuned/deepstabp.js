import assert from "node:assert/strict";

/** Posts some proteins, and gives the session and the number of chunks that they make. */
async function post({ IDeepStabPApi, make }, proteins) {
  const metadata = make("ProcessMetadata", { ChunkIndex: 0, Growth_Temp: 22 });
  const records = Array.from({ length: proteins }, (_, index) => `>protein${index}\nMKTAYIAKQR`);
  const chunks = await IDeepStabPApi.postDataString({ metadata, data: records.join("\n") });
  return { session: metadata.Session, chunks };
}

export default {
  repo: "CSBiology/deepStabP",
  commit: "87acc74a2d88745fcbedf75335922e2a02b68de1",
  inputs: ["src/Shared/Shared.fsproj"],
  quiet: ["IServiceApi.getVersion", "IDeepStabPApi.helloWorld", "IDeepStabPApi.getVersion"],
  scenarios: {
    async "a session's chunks come one after another"(tools) {
      const { session, chunks } = await post(tools, 7);
      assert.ok(chunks > 1);
      assert.equal((await tools.IDeepStabPApi.getData({ session })).chunkIndex, 0);
      assert.equal((await tools.IDeepStabPApi.getData({ session })).chunkIndex, 1);
    },
    async "a cleaned session has no more data"(tools) {
      const { session } = await post(tools, 7);
      await tools.IDeepStabPApi.getData({ session });
      await tools.IDeepStabPApi.cleanStorage({ session });
      await assert.rejects(tools.IDeepStabPApi.getData({ session }));
    },
  },
};

import assert from "node:assert/strict";
import { untouched } from "../trial.js";

export default {
  repo: "Zaid-Ajaj/Fable.Remoting",
  commit: "a60eff3ff8d5b688aaf01c999072479e4f8094a1",
  inputs: ["Fable.Remoting.IntegrationTests/Shared/SharedTypes.fs"],
  quiet: [
    "IServer.command",
    "IServer.multipart",
    "IServer.intToUnit",
    "IServer.tupleToUnit",
    "IServer.returnUnit",
    "IServer.simulateLongComputation",
    "IServer.privateConstructor",
    "IServer.binaryInputOutput",
    "IServer.multiArgComplex",
    "IServer.tuplesAndLists",
    "IServer.setRecordAsValue",
    "IServer.mapRecordAsKey",
    "IServer.getPostTimestamp",
    "IServer.getHighScores",
    "IServer.echoHighScores",
    "IServer.echoRecord",
    "IServer.echoRemoteWorkEntity",
    "IServer.echoRecursiveRecord",
    "IServer.echoTree",
    "IServer.echoSet",
    "IBinaryServer.multiByteArrays",
    "IBinaryServer.intToUnit",
    "IBinaryServer.tupleToUnit",
    "IBinaryServer.setRecordAsValue",
    "IBinaryServer.echoHighScores",
    "IBinaryServer.echoRecord",
    "IBinaryServer.echoRemoteWorkEntity",
    "IBinaryServer.echoOtherDataC",
    "IBinaryServer.echoTupleSet",
    "ICookieServer.checkCookie",
  ],
  scenarios: {
    async "a text and a number are echoed"({ IServer }) {
      assert.equal(await IServer.echoString("Anyone there?"), "Anyone there?");
      assert.equal(await IServer.echoInteger(4711), 4711);
    },
    async "a record is echoed"({ IServer, make }) {
      const record = make("RecordType");
      assert.deepEqual(await IServer.echoRecord(record), record);
    },
    async "echoed high scores are not kept"({ IServer }) {
      const before = await IServer.getHighScores();
      const scores = [{ Name: "Barnaby", Score: 77 }];
      const answer = await IServer.echoHighScores(scores);
      untouched(await IServer.getHighScores(), before);
      assert.deepEqual(answer, scores);
    },
  },
};

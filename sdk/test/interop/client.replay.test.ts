import { clientSuite } from "./client-suite";
import { replayer } from "./recording";

clientSuite({ baseUrl: "http://localhost", fetch: replayer("upstream-server") });

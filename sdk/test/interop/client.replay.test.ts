import { attributesSuite } from "./attributes-suite";
import { clientSuite } from "./client-suite";
import { replayer } from "./recording";
import { routesSuite } from "./routes-suite";

const options = { baseUrl: "http://localhost", fetch: replayer("upstream-server") };
clientSuite(options);
routesSuite(options);
attributesSuite(options);

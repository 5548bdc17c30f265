import { frameworksSuite } from "./frameworks-suite";
import { replayer } from "./recording";
import { stylesSuite } from "./styles-suite";

const baseUrl = "http://localhost";
stylesSuite({ baseUrl, fetch: replayer("serializers") });
frameworksSuite({ baseUrl, fetch: replayer("frameworks") });

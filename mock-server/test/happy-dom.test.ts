// @vitest-environment happy-dom
import { filesSuite } from "./support/files-suite";

filesSuite();

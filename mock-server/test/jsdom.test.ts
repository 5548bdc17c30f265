// @vitest-environment jsdom
import { filesSuite } from "./support/files-suite";

filesSuite();

import { join } from "node:path";
import { createMock } from "@aesop/mock-server";
import { serveMock } from "@aesop/mock-server/node";
import { web } from "./build";

/** Serves one build as plain files; with no name, each under a sub-path. */
export const serveBuilds = (name = "") =>
  serveMock(createMock([]), { port: 0, controls: false, static: join(web, "dist", name) });

import { join } from "node:path";
import { createMock } from "@aesop/mock-server";
import { serveMock } from "@aesop/mock-server/node";
import { web } from "./build";

/** Serves `dist` as plain files, so that each build lies under a sub-path. */
export const serveBuilds = () =>
  serveMock(createMock([]), { port: 0, controls: false, static: join(web, "dist") });

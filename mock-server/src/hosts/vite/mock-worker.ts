import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { Plugin } from "vite";
import { workerFile } from "../browser/worker-file.js";

const readWorker = (): Promise<string> =>
  readFile(createRequire(import.meta.url).resolve(`msw/${workerFile}`), "utf8");

/** Serves MSW's service worker in development and adds it to builds, so it is never copied by hand. */
export function mockWorker(): Plugin {
  let url = `/${workerFile}`;
  return {
    name: "aesop:mock-worker",
    configResolved({ base }) {
      url = base + workerFile;
    },
    transformIndexHtml: () => [{ tag: "meta", attrs: { name: workerFile, content: url } }],
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        if (request.url !== url) return next();
        response.setHeader("content-type", "text/javascript");
        readWorker().then((source) => response.end(source), next);
      });
    },
    async generateBundle() {
      this.emitFile({ type: "asset", fileName: workerFile, source: await readWorker() });
    },
  };
}

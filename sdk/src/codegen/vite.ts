import { resolve } from "node:path";
import type { ErrorPayload, Logger, Plugin } from "vite";
import { formatDiagnostic, GenerateError } from "./diagnostics.js";
import { describeApi, generate, type GenerateOptions } from "./generate.js";
import { isUrl } from "./openapi/read/download.js";
import { writeOutput } from "./output.js";
import { watchInputs, type Watcher } from "./watch.js";

/** The options of `generate`. `inputs` and `out` are relative to Vite's root. */
export interface ContractPluginOptions extends GenerateOptions {
  readonly out: string;
}

function overlayFor(error: unknown): ErrorPayload {
  const [first] = error instanceof GenerateError ? error.diagnostics : [];
  const { file, line = 1, column = 1 } = first ?? {};
  const loc = file === undefined ? undefined : { file, line, column };
  const { message } = error as Error;
  return { type: "error", err: { message, stack: "", plugin: "aesop", id: file, loc } };
}

/** Generates the contract before a build, and on each save of its sources during development. */
export function generateContract(options: ContractPluginOptions): Plugin {
  let settings = options;
  let logger: Logger;
  let isDevServer = false;
  let watcher: Watcher | undefined;

  async function run(): Promise<readonly string[]> {
    const { code, apis, notices, files } = await generate(settings);
    await writeOutput(settings.out, code);
    for (const api of apis) logger.info(describeApi(api));
    for (const notice of notices) logger.warn(formatDiagnostic(notice, "notice"));
    return files;
  }

  return {
    name: "aesop:generate",
    configResolved(config) {
      const inputs = options.inputs.map((input) =>
        isUrl(input) ? input : resolve(config.root, input),
      );
      settings = { ...options, inputs, out: resolve(config.root, options.out) };
      logger = config.logger;
      isDevServer = config.command === "serve";
    },
    async buildStart() {
      if (!isDevServer) for (const file of await run()) this.addWatchFile(file);
    },
    async configureServer({ ws }) {
      let overlay: ErrorPayload | undefined;
      // A page that is opened while the contract is broken must be told too.
      ws.on("connection", () => overlay && ws.send(overlay));
      watcher = await watchInputs(settings.inputs, async () => {
        try {
          const files = await run();
          // The output may be what it was before the error, and then nothing else would reload.
          if (overlay) ws.send({ type: "full-reload" });
          overlay = undefined;
          return files;
        } catch (error) {
          overlay = overlayFor(error);
          logger.error(overlay.err.message);
          ws.send(overlay);
          return error instanceof GenerateError ? error.files : [];
        }
      });
    },
    closeBundle: () => watcher?.close(),
  };
}

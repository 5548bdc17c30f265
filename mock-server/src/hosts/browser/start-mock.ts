import type { Mock } from "../../mock/mock.js";
import { workerFile } from "./worker-file.js";

/** Settings of `startMock`. */
export interface StartOptions {
  /** Where MSW's worker is served. By default where the `mockWorker` Vite plugin puts it. */
  readonly workerUrl?: string;
}

/** A mock that is answering a page's requests. */
export interface RunningMock {
  /** `"worker"` if requests go through MSW's service worker, `"page"` if they are caught earlier. */
  readonly mode: "worker" | "page";
  stop(): void;
}

/** Set by the Vite plugin, which alone knows the app's base path. */
function announcedWorkerUrl(): string | undefined {
  const meta = document.querySelector<HTMLMetaElement>(`meta[name="${workerFile}"]`);
  return meta?.content;
}

async function startWorker(mock: Mock, url: string): Promise<RunningMock> {
  const { setupWorker } = await import("msw/browser");
  const worker = setupWorker(...mock.handlers);
  // msw 2 reads the first name, and msw 3 the second.
  const passOthersOn = { onUnhandledRequest: "bypass", onUnhandledFrame: "bypass" } as const;
  await worker.start({ ...passOthersOn, quiet: true, serviceWorker: { url } });
  return { mode: "worker", stop: () => void worker.stop() };
}

async function intercept(mock: Mock, options: StartOptions): Promise<RunningMock> {
  const workerUrl = options.workerUrl ?? announcedWorkerUrl();
  // Service workers need a file on the server and a secure origin; the page alone needs neither.
  if (workerUrl !== undefined && "serviceWorker" in navigator && location.protocol !== "file:") {
    return startWorker(mock, new URL(workerUrl, document.baseURI).href);
  }
  const { interceptInPage } = await import("./intercept-in-page.js");
  return { mode: "page", stop: interceptInPage(mock) };
}

/** Makes a mock answer this page's requests and run its jobs. Await it before the app renders. */
export async function startMock(mock: Mock, options: StartOptions = {}): Promise<RunningMock> {
  const interception = await intercept(mock, options);
  mock.jobs.start();
  return {
    mode: interception.mode,
    stop() {
      interception.stop();
      void mock.jobs.stop();
    },
  };
}

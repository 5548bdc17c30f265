/** The name under which MSW's service worker is served. */
export const workerFile = "mockServiceWorker.js";

export { aesop } from "./vite/aesop.js";
export type { AesopOptions } from "./vite/aesop.js";
export { mockWorker } from "./vite/mock-worker.js";

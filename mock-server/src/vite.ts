export { aesop } from "./hosts/vite/aesop.js";
export type { AesopOptions } from "./hosts/vite/aesop.js";
export { mockWorker } from "./hosts/vite/mock-worker.js";

import type { Mock } from "../mock.js";
export const controlPath = "/__aesop";
export function createControls(mock: () => Mock): (request: Request) => Promise<Response> {
  return (r) => mock().fetch(r);
}

import { BatchInterceptor } from "@mswjs/interceptors";
import { FetchInterceptor } from "@mswjs/interceptors/fetch";
import { XMLHttpRequestInterceptor } from "@mswjs/interceptors/XMLHttpRequest";
import { getResponse } from "msw";
import type { Mock } from "../../mock/mock.js";

/** Answers `fetch` and `XMLHttpRequest` from a mock, with no service worker. Returns its undo. */
export function interceptInPage(mock: Mock): () => void {
  const interceptor = new BatchInterceptor({
    name: "aesop",
    interceptors: [new FetchInterceptor(), new XMLHttpRequestInterceptor()],
  });
  // eslint-disable-next-line @typescript-eslint/no-misused-promises -- the interceptor awaits it
  interceptor.on("request", async ({ request, controller }) => {
    const isBypassed = request.headers.get("accept")?.includes("msw/passthrough");
    const response = isBypassed ? undefined : await getResponse(mock.handlers, request.clone());
    const isPassedOn = response?.headers.get("x-msw-intention") === "passthrough";
    if (response && !isPassedOn) controller.respondWith(response);
  });
  interceptor.apply();
  return () => interceptor.dispose();
}

import { http } from "msw";
import { setupServer } from "msw/node";
import type { Mock } from "../../mock/mock.js";

type Hook = (run: () => unknown) => unknown;

/** The hooks of a test runner such as Vitest. */
export interface TestHooks {
  readonly beforeAll: Hook;
  readonly afterEach: Hook;
  readonly afterAll: Hook;
}

/** Makes a mock answer a test file's requests. It resets after each test; other requests fail it. */
export function mockInTests(mock: Mock, { beforeAll, afterEach, afterAll }: TestHooks): Mock {
  const unknown: string[] = [];
  const refuseUnknown = http.all(/./, ({ request }) => {
    unknown.push(`${request.method} ${request.url}`);
    return Response.error();
  });
  const server = setupServer(...mock.handlers, refuseUnknown);

  beforeAll(() => server.listen());
  afterEach(async () => {
    await mock.reset();
    // Thrown here, because the code under test may have caught the failed request.
    const requests = unknown.splice(0);
    if (requests.length > 0) {
      throw new Error(`The mock has no answer for ${requests.join(", ")}. Add it to the contract.`);
    }
  });
  afterAll(async () => {
    server.close();
    await mock.close();
  });
  return mock;
}

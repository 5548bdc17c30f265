import { createMock } from "@aesop/mock-server";
import { createClient, defineApi } from "@aesop/sdk";

/** A mock of some endpoints, and a client that talks to it. */
export function mocked(endpoints, options = {}, name = "IApi") {
  const api = defineApi(name, endpoints);
  const mock = createMock([api], options);
  const client = createClient(api, { baseUrl: "http://localhost", fetch: mock.fetch });
  return { api, mock, client };
}

import { createDemoMock } from "@aesop/mock-server/demo";
import { createClient } from "@aesop/sdk";
import * as contract from "@aesop/sdk/demo";

/** A client for each of the demo's APIs. */
export function clientsOf(options) {
  const apis = Object.entries(contract).filter(([name]) => name.endsWith("Api"));
  return Object.fromEntries(
    apis.map(([name, api]) => [name.slice(0, -3), createClient(api, options)]),
  );
}

/** The demo's backend, clients of it, and a way to get clients that have signed in. */
export function directory(options = {}) {
  const mock = createDemoMock(options);
  const connection = { baseUrl: "http://localhost", fetch: mock.fetch };
  const clients = clientsOf(connection);
  async function signIn(username, password = `${username}-demo`) {
    const result = await clients.session.signIn({ username, password });
    if (!result.ok) throw new Error(result.error);
    return clientsOf({ ...connection, headers: { authorization: `Bearer ${result.value}` } });
  }
  return { ...clients, mock, signIn };
}

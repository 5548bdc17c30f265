import { defineApi, fs, procedure, route } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import { expect, test } from "vitest";
import { served } from "./support/served";

const users = { a: { id: "ann", roles: ["admin"] }, v: { id: "vic", roles: ["viewer"] } };
const auth = {
  user: (token) => users[token],
  cookie: "session",
  trustedOrigins: ["https://app.example"],
};
const endpoints = {
  count: procedure([], fs.int32, { read: true, roles: [] }),
  increment: procedure([], fs.unit, { roles: ["admin"] }),
  profile: route({ method: "GET", path: "/users/{id}", policy: (user, { id }) => user.id === id }),
};

async function start() {
  let count = 0;
  const functions = { count: () => count, increment: () => void count++, profile() {} };
  const { request } = await served(endpoints, functions, { auth });
  return { request, count: () => count };
}

test.each([
  ["/Api/count", undefined, 401],
  ["/Api/count", "wrong", 401],
  ["/Api/count", "v", 200],
  ["/Api/increment", "v", 403],
  ["/Api/increment", "a", 200],
  ["/users/vic", "v", 204],
  ["/users/vic", "a", 403],
])("%s with the token %s answers %i", async (path, token, status) => {
  const headers = token ? { authorization: `Bearer ${token}` } : {};
  expect((await (await start()).request(path, { headers })).status).toBe(status);
});

test("a refusal comes before the body is read", async () => {
  const api = defineApi("Api", { increment: endpoints.increment });
  const services = [implement(api, { increment() {} })];
  const request = new Request("http://localhost/Api/increment", { method: "POST", body: "[]" });
  const response = await createHandler(services, { auth })(request);
  expect([response.status, response.headers.get("www-authenticate"), request.bodyUsed]).toEqual([
    401,
    "Bearer",
    false,
  ]);
  expect(() => createHandler(services)).toThrow(/needs the `auth` option/);
});

test.each([
  ["POST", { "sec-fetch-site": "same-origin" }, 1],
  ["POST", { "sec-fetch-site": "cross-site", origin: "https://app.example" }, 1],
  ["GET", { "x-remoting-proxy": "true" }, 1],
  ["POST", { "sec-fetch-site": "cross-site", origin: "https://other.example" }, 0],
  ["POST", { "sec-fetch-site": "same-site" }, 0],
  ["POST", { origin: "https://other.example" }, 0],
  ["POST", { origin: "null" }, 0],
  ["GET", { "sec-fetch-site": "cross-site" }, 0],
  ["GET", { "sec-fetch-site": "none" }, 0],
  ["GET", {}, 0],
])("with a cookie, %s with %o makes %i changes", async (method, extra, changes) => {
  const { request, count } = await start();
  const headers = { cookie: "session=a", ...extra };
  await request("/Api/increment", { method, headers });
  expect(count()).toBe(changes);
  expect((await request("/Api/count", { method, headers })).status).toBe(200);
});

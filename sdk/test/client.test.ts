import { createClient, defineApi, fs, messagePack, procedure } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import ky from "ky";
import { describe, expect, test, vi } from "vitest";
import * as z from "zod/mini";
import { failureOf, gate, listen, serve } from "./support/serve";

const Person = z.object({ address: z.object({ city: z.string() }) });
const api = defineApi(
  "IPersonsApi",
  {
    getAll: procedure([], z.array(Person), { read: true }),
    increment: procedure([], fs.unit),
    rename: procedure([fs.int32, z.string().check(z.minLength(2))], fs.unit),
    photo: procedure([], fs.bytes),
  },
  { route: "/api/{api}/{method}" },
);

/** A server that gives these answers in turn, the last one for ever, and keeps the requests. */
async function scripted(...answers) {
  const requests = [];
  const baseUrl = await serve((request) => {
    const answer = answers[Math.min(requests.push(request), answers.length) - 1];
    return typeof answer === "function" ? answer(request) : Response.json(answer);
  });
  return { baseUrl, requests };
}
const status = (code) => () => new Response("", { status: code });

describe("options", () => {
  test.each([
    ["", "/api/IPersonsApi/getAll"],
    ["/", "/api/IPersonsApi/getAll"],
    ["/app", "/app/api/IPersonsApi/getAll"],
    ["/app/", "/app/api/IPersonsApi/getAll"],
  ])("a base URL that ends in '%s'", async (suffix, path) => {
    const { baseUrl, requests } = await scripted([]);
    await createClient(api, { baseUrl: baseUrl + suffix }).getAll();
    expect(new URL(requests[0].url).pathname).toBe(path);
  });

  test.each([undefined, "localhost:5000"])(
    "the base URL %s is named as the fault",
    async (baseUrl) => {
      await expect(createClient(api, { baseUrl }).getAll()).rejects.toThrow(/Pass a baseUrl/);
    },
  );

  test("async headers are asked for each time, and a call can add its own", async () => {
    const { baseUrl, requests } = await scripted([]);
    let token = 0;
    const headers = async () => ({ authorization: `Bearer ${++token}`, "x-a": "client" });
    const { getAll } = createClient(api, { baseUrl, headers });
    await getAll();
    await getAll.with({ headers: { "X-A": "call" } })();
    expect(
      requests.map((each) => [each.headers.get("authorization"), each.headers.get("x-a")]),
    ).toEqual([
      ["Bearer 1", "client"],
      ["Bearer 2", "call"],
    ]);
  });

  test("a custom fetch gets the request, with its credentials", async () => {
    const fetch = vi.fn(async () => Response.json([]));
    await createClient(api, {
      baseUrl: "http://localhost",
      fetch,
      credentials: "include",
    }).getAll();
    expect(fetch.mock.calls[0][0].credentials).toBe("include");
  });

  test("a ky instance brings its prefix and hooks, but not its retries", async () => {
    const { baseUrl, requests } = await scripted(status(503));
    const beforeRequest = [(request) => request.headers.set("x-hook", "yes")];
    const own = ky.create({
      prefixUrl: baseUrl,
      hooks: { beforeRequest },
      retry: { limit: 3, methods: ["post"] },
    });
    expect((await failureOf(createClient(api, { ky: own }).increment())).status).toBe(503);
    expect(requests.map((request) => request.headers.get("x-hook"))).toEqual(["yes"]);
  });
});

describe("retries", () => {
  test("a read is tried again after a 503", async () => {
    const { baseUrl, requests } = await scripted(status(503), []);
    expect(await createClient(api, { baseUrl }).getAll()).toEqual([]);
    expect(requests).toHaveLength(2);
  });

  test("a read is not tried again after a 500 or a 4xx", async () => {
    const { baseUrl, requests } = await scripted(status(500), status(429));
    const { getAll } = createClient(api, { baseUrl });
    expect([(await failureOf(getAll())).status, (await failureOf(getAll())).status]).toEqual([
      500, 429,
    ]);
    expect(requests).toHaveLength(2);
  });

  test("any other call is sent once, even when the connection drops", async () => {
    let count = 0;
    const baseUrl = await listen((request) => {
      count++;
      request.socket.destroy();
    });
    const error = await failureOf(createClient(api, { baseUrl }).increment());
    expect(error).toMatchObject({ name: "NetworkError", procedure: "IPersonsApi.increment" });
    expect(error.cause).toBeInstanceOf(TypeError);
    expect(count).toBe(1);
  });
});

describe("ending a call early", () => {
  test("the timeout covers a body that never ends", async () => {
    const baseUrl = await listen((_request, response) => response.write("["));
    const error = await failureOf(createClient(api, { baseUrl, timeout: 50 }).getAll());
    expect(error).toMatchObject({ name: "TimeoutError", procedure: "IPersonsApi.getAll" });
  });

  test("an abort rejects with its reason and closes the connection", async () => {
    const [arrived, closed] = [gate(), gate()];
    const baseUrl = await listen((_request, response) =>
      arrived.open(response.on("close", closed.open)),
    );
    const controller = new AbortController();
    const failure = failureOf(createClient(api, { baseUrl }).getAll.with(controller)());
    await arrived.opened;
    controller.abort("changed my mind");
    expect(await failure).toBe("changed my mind");
    await closed.opened;
  });
});

describe("token refresh", () => {
  test("calls that get 401 together share one refresh, even one that is answered late", async () => {
    let token = "old";
    const late = gate();
    const { baseUrl } = await scripted(async (request) => {
      if (request.headers.get("authorization") === "new") return Response.json([]);
      if (request.headers.has("x-late")) await late.opened;
      return status(401)();
    });
    const refreshToken = vi.fn(async () => (token = "new"));
    const options = { baseUrl, headers: () => ({ authorization: token }), refreshToken };
    const [first, second] = [createClient(api, options), createClient(api, options)];

    const slow = first.getAll.with({ headers: { "x-late": "1" } })();
    expect(await Promise.all([first.getAll(), first.getAll(), second.getAll()])).toEqual([
      [],
      [],
      [],
    ]);
    late.open();
    expect(await slow).toEqual([]);
    expect(refreshToken).toHaveBeenCalledOnce();
  });

  test.each([
    ["fails", () => Promise.reject(new Error("Signed out.")), 1],
    ["does not help", () => undefined, 2],
  ])("when the refresh %s, the caller gets the 401", async (_, refreshToken, sent) => {
    const { baseUrl, requests } = await scripted(status(401));
    expect((await failureOf(createClient(api, { baseUrl, refreshToken }).increment())).status).toBe(
      401,
    );
    expect(requests).toHaveLength(sent);
  });
});

describe("errors", () => {
  test("a mismatch names the procedure and the path", async () => {
    const good = { address: { city: "Lyon" } };
    const { baseUrl } = await scripted([good, good, good, { address: { city: null } }]);
    const error = await failureOf(createClient(api, { baseUrl }).getAll());
    expect(error.name).toBe("ContractError");
    expect(error.message).toMatch(
      /^IPersonsApi.getAll: result\[3\].address.city: expected string, got null/,
    );
  });

  test.each(["getAll", "photo"])(
    "an HTML page in answer to %s is named as such",
    async (method) => {
      const page = () =>
        new Response("<!DOCTYPE html><p>App", { headers: { "content-type": "text/html" } });
      const { baseUrl } = await scripted(page);
      await expect(createClient(api, { baseUrl })[method]()).rejects.toThrow(/HTML page.*proxy/);
    },
  );

  test("a server in the other mode is named as such", async () => {
    const procedures = { count: procedure([], fs.int32) };
    const binary = defineApi("Api", procedures, { binary: messagePack });
    const baseUrl = await serve(createHandler([implement(binary, { count: () => 49 })]));
    await expect(createClient(defineApi("Api", procedures), { baseUrl }).count()).rejects.toThrow(
      /with --binary/,
    );
  });

  test.each([
    [[1.5, "Ann"], "args[0]: expected an integer from -2147483648 to 2147483647, got 1.5"],
    [[1], "args[1]: expected string, got nothing"],
    [[1, "A"], "args[1]: expected at least 2 characters"],
  ])("the arguments %j are refused before anything is sent", async (args, message) => {
    const { baseUrl, requests } = await scripted(null);
    const error = await failureOf(createClient(api, { baseUrl }).rename(...args));
    expect(error).toMatchObject({
      name: "InvalidArgumentsError",
      message: `IPersonsApi.rename: ${message}`,
    });
    expect(requests).toEqual([]);
  });

  test("a response is checked for its shape, not its rules", async () => {
    const strict = defineApi("Api", { name: procedure([], z.string().check(z.minLength(9))) });
    expect(await createClient(strict, await scripted("old")).name()).toBe("old");
  });
});

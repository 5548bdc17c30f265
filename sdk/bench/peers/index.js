// Each peer as its own guide sets it up. All serve `list` and `add`, and check `add`'s input.
import { zValidator } from "@hono/zod-validator";
import { createORPCClient } from "@orpc/client";
import { RPCLink } from "@orpc/client/fetch";
import { os } from "@orpc/server";
import { RPCHandler } from "@orpc/server/fetch";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import { Hono } from "hono";
import superjson from "superjson";
import { zocker } from "zocker";
import * as z from "zod";

const Draft = z.object({
  title: z.string().min(1).max(200),
  quantity: z.int32().min(1),
  isUrgent: z.boolean(),
});

/** tRPC with superjson. `httpLink`, since batching would only add a wait to single calls. */
export const trpc = {
  handler({ list, add }) {
    const t = initTRPC.create({ transformer: superjson });
    const router = t.router({
      list: t.procedure.query(list),
      add: t.procedure.input(Draft).mutation(({ input }) => add(input)),
    });
    return (req) => fetchRequestHandler({ endpoint: "", req, router });
  },
  client(url, fetch) {
    const client = createTRPCClient({ links: [httpLink({ url, fetch, transformer: superjson })] });
    return { list: () => client.list.query(), add: (draft) => client.add.mutate(draft) };
  },
};

/** oRPC with its own RPC protocol. */
export const orpc = {
  handler({ list, add }) {
    const rpc = new RPCHandler({
      list: os.handler(list),
      add: os.input(Draft).handler(({ input }) => add(input)),
    });
    return async (request) => (await rpc.handle(request)).response;
  },
  client: (url, fetch) =>
    createORPCClient(new RPCLink({ url, ...(fetch && { fetch: (request) => fetch(request) }) })),
};

/** Hono with its zod validator. */
export const honoHandler = ({ add }) =>
  new Hono().post("/add", zValidator("json", Draft), (c) => c.json(add(c.req.valid("json")))).fetch;

/** zocker, for the record of the fake-data benchmark. */
export const zockerPeople = zocker(
  z.object({
    id: z.int32(),
    firstName: z.string(),
    lastName: z.string(),
    email: z.email(),
    city: z.string(),
    born: z.date(),
    isActive: z.boolean(),
  }),
);

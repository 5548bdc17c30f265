// Imports every public entry, and calls the mock through MSW and over HTTP.
import { createMock } from "@aesop/mock-server";
import "@aesop/mock-server/browser";
import "@aesop/mock-server/demo";
import { serveMock, sqliteStore } from "@aesop/mock-server/node";
import "@aesop/mock-server/vite";
import { createClient } from "@aesop/sdk";
import "@aesop/sdk/codegen";
import "@aesop/sdk/demo";
import { createQueries } from "@aesop/sdk/query";
import "@aesop/sdk/server";
import "@aesop/sdk/vite";
import { QueryClient } from "@tanstack/react-query";
import { setupServer } from "msw/node";
import { apis, ITodosApi } from "./api.js";

async function addAndList(baseUrl: string): Promise<string> {
  const todos = createClient(ITodosApi, { baseUrl });
  // @ts-expect-error The types must be the contract's, not `any`.
  await todos.addTodo(7).catch(() => undefined);
  const views: bigint = (await todos.addTodo("Water")).views;
  const all = await new QueryClient().fetchQuery(createQueries(todos).getTodos.queryOptions());
  return `${all.length} todos, ${all.at(-1)?.title} last, views as ${typeof views}`;
}

const msw = setupServer(...createMock(apis).handlers);
msw.listen();
console.log("MSW:", await addAndList("http://localhost"));
msw.close();

const mock = createMock(apis, { store: sqliteStore("todos.db") });
const server = await serveMock(mock, { port: 0 });
console.log("HTTP:", await addAndList(server.url));
await server.close();
await mock.close();

// node hey-api.js <document> <folder>: Hey API with its zod and TanStack Query plugins.
import { createClient } from "@hey-api/openapi-ts";

const [input, output] = process.argv.slice(2);
const plugins = [
  "@hey-api/client-fetch",
  "@hey-api/typescript",
  "@hey-api/sdk",
  "zod",
  "@tanstack/react-query",
];
await createClient({ input, output, plugins, logs: { level: "silent" } });

// The type checker's work on a large API. The counts are exact, so a test holds them too.
import { join } from "node:path";
import ts from "typescript";

const each = (count, write) => Array.from({ length: count }, (_, n) => write(n)).join("\n");

const schemas = (count) =>
  `import * as z from "zod/mini";\n` +
  each(
    count,
    (n) => `const In${n} = z.object({ id: z.number(), name${n}: z.string() });
      const Out${n} = z.object({ id: z.number(), title${n}: z.string(), tags: z.array(z.string()) });`,
  );

const calls = (count, suffix = "") =>
  each(
    count,
    (n) =>
      `export const r${n}: string = (await client.p${n}${suffix}({ id: 1, name${n}: "" })).title${n};`,
  );

/** For each way to declare an API, a module that declares `count` procedures and calls them all. */
export const declarations = {
  "schemas alone": (count) => `${schemas(count)}
    declare const client: {
      ${each(count, (n) => `p${n}(input: z.infer<typeof In${n}>): Promise<z.infer<typeof Out${n}>>;`)}
    };
    ${calls(count)}`,

  Aesop: (count) => `${schemas(count)}
    import { createClient, defineApi, procedure } from "@aesop/sdk";
    const client = createClient(defineApi("Api", {
      ${each(count, (n) => `p${n}: procedure([In${n}], Out${n}),`)}
    }));
    ${calls(count)}`,

  oRPC: (count) => `${schemas(count)}
    import { os, type RouterClient } from "@orpc/server";
    const router = {
      ${each(count, (n) => `p${n}: os.input(In${n}).output(Out${n}).handler((): never => { throw 0; }),`)}
    };
    declare const client: RouterClient<typeof router>;
    ${calls(count)}`,

  tRPC: (count) => `${schemas(count)}
    import { createTRPCClient } from "@trpc/client";
    import { initTRPC } from "@trpc/server";
    const t = initTRPC.create();
    const router = t.router({
      ${each(count, (n) => `p${n}: t.procedure.input(In${n}).output(Out${n}).query((): never => { throw 0; }),`)}
    });
    const client = createTRPCClient<typeof router>({ links: [] });
    ${calls(count, ".query")}`,
};

/** Type-checks a module as if it lay in a folder under `bench`, and counts the instantiations. */
export function countInstantiations(source, folder = "") {
  const options = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const file = join(import.meta.dirname, folder, "large-api.ts").replaceAll("\\", "/");
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? source : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const [error] = ts.getPreEmitDiagnostics(program);
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, "\n"));
  return program.getInstantiationCount();
}

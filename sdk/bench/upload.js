// The memory that one upload adds to a Node server. The sender is another process.
import { fork } from "node:child_process";
import { once } from "node:events";
import { createServer, request } from "node:http";
import { Readable } from "node:stream";
import { defineApi, route } from "@aesop/sdk";
import { createHandler, implement } from "@aesop/sdk/server";
import { getRequestListener } from "@hono/node-server";
import * as z from "zod/mini";

const megabyte = 1_000_000;

function* formOf(megabytes) {
  yield '--b\r\nContent-Disposition: form-data; name="file"; filename="big"\r\n\r\n';
  const chunk = crypto.getRandomValues(new Uint8Array(megabyte / 20));
  for (let count = 0; count < megabytes * 20; count++) yield chunk;
  yield "\r\n--b--\r\n";
}

async function runServer() {
  const body = z.object({ file: z.file().check(z.maxSize(1000 * megabyte)) });
  const api = defineApi("Files", {
    upload: route({ method: "POST", path: "/", body, response: z.array(z.number()) }),
  });
  const before = process.memoryUsage.rss();
  async function upload({ body: { file } }) {
    let size = 0;
    for await (const chunk of file.stream()) size += chunk.length;
    return [size, process.resourceUsage().maxRSS * 1024 - before];
  }
  const server = createServer(getRequestListener(createHandler([implement(api, { upload })])));
  server.listen(0, "127.0.0.1", () => process.send(server.address().port));
}

async function measure(megabytes) {
  const server = fork(import.meta.filename);
  const [port] = await once(server, "message");
  const headers = { "content-type": "multipart/form-data; boundary=b" };
  const sending = Readable.from(formOf(megabytes)).pipe(
    request({ host: "127.0.0.1", port, method: "POST", headers }),
  );
  const [response] = await once(sending, "response");
  const [size, added] = await new Response(response).json();
  server.kill();
  console.log(
    `  ${size / megabyte} MB received and read back: ${Math.round(added / megabyte)} MB more at the peak`,
  );
}

if (process.send) await runServer();
else {
  console.log("\nMemory of an upload");
  for (const megabytes of [50, 500]) await measure(megabytes);
}

import { defineCollection, override } from "@aesop/mock-server";
import { defineApi, fs, html, procedure, reply, route } from "@aesop/sdk";
import * as z from "zod/mini";

const Note = fs.record("Note", { id: fs.int32, text: z.string() });
const body = z.object({ title: z.string(), file: z.file().check(z.maxSize(2 ** 26)) });

export const api = defineApi("Trial", {
  upload: route({
    method: "POST",
    path: "/upload",
    body,
    response: z.string(),
    html: (text) => html`<p id="done">${text}</p>`,
  }),
  download: route({ method: "GET", path: "/download", response: reply.attachment() }),
  ticks: route({
    method: "GET",
    path: "/ticks",
    response: reply.events(z.object({ n: fs.int32 }), { id: "n" }),
  }),
  echoBytes: procedure([fs.bytes], fs.bytes),
  getNotes: procedure([], z.array(Note)),
  addNote: procedure([z.string()], Note),
});

export const options = {
  collections: [defineCollection(Note, { count: 0 })],
  overrides: [
    override(api, {
      upload: ({ body: { title, file } }) => `${title} ${file.name} ${file.size}`,
      download: () => new File([new Uint8Array(2 ** 22)], "été.bin"),
      echoBytes: (bytes) => bytes,
      async *ticks({ lastEventId = "0" }) {
        yield { n: Number(lastEventId) + 1 };
        if (lastEventId === "0") throw new Error("Broken off.");
      },
    }),
  ],
};

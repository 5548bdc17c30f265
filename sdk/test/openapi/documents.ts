// Small documents, and ways to try what is generated from them.
import { createClient } from "@aesop/sdk";
import { generateFromDocument, load } from "../codegen/helpers";

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const json = (schema) => ({ description: "", content: { "application/json": { schema } } });
export const string = { type: "string" };
export const object = (properties, required = Object.keys(properties)) => ({
  type: "object",
  properties,
  required,
});

/** A client of a document's first API. `answer` gives each response, and `sent` lists the requests. */
export async function clientOf(parts, answer = () => new Response(), options = {}) {
  const result = await generateFromDocument(parts, options);
  const module = await load(result.code);
  const sent = [];
  async function fetch(request) {
    const body = await request.clone().text();
    sent.push({
      line: `${request.method} ${request.url.slice("http://api.test".length)}`,
      headers: request.headers,
      body,
    });
    return answer(body);
  }
  const client = createClient(module.apis[0], { baseUrl: "http://api.test", fetch });
  return { ...result, module, client, sent };
}

export const jsonText = (text, status = 200) =>
  new Response(text, { status, headers: { "content-type": "application/json" } });

/** A route that takes and gives one schema. `read` decodes JSON text by it, and `write` encodes. */
export async function echoOf(schema, { schemas, ...parts } = {}, options = {}) {
  const operation = {
    operationId: "echo",
    requestBody: { required: true, ...json(schema) },
    responses: { 200: json(schema) },
  };
  const get = { operationId: "get", responses: operation.responses };
  let next;
  const made = await clientOf(
    { paths: { "/echo": { post: operation, get } }, components: { schemas }, ...parts },
    (body) => jsonText(body || next),
    options,
  );
  return {
    ...made,
    read: (text) => ((next = text), made.client.get()),
    write: (body) => made.client.echo({ body }).then(() => made.sent.at(-1).body),
  };
}

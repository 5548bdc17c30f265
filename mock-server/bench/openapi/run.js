// node mock-server/bench/openapi/run.js <document>…
// For each: are all operations routes, does the mock answer them validly, and do its collections keep state?
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { createMock, fake } from "@aesop/mock-server";
import { inputOf, routeBody } from "@aesop/sdk/internal";
import { loadContract } from "@aesop/sdk/internal/cli";
import { collectionsIn, judge } from "./collections.js";
import { Original } from "./original.js";

const command = join(import.meta.dirname, "../../bin/aesop-mock.js");
const outline = (path) => path.replace(/\{[^}]*\}/g, "{}").replace(/[?#].*/, "");
const totals = {
  operations: 0,
  routes: 0,
  answered: 0,
  json: 0,
  valid: 0,
  contradictory: 0,
  collections: 0,
  stateful: 0,
};
const tell = console.log;
console.error = () => undefined;

function senderFor(mock) {
  return async ({ verb, exampleHeaders }, path, body) => {
    const headers = {
      ...exampleHeaders,
      ...(typeof body === "string" && { "content-type": "application/json" }),
    };
    const response = await mock.fetch(`http://localhost${path}`, { method: verb, headers, body });
    const isJson = /json/.test(response.headers.get("content-type")) && verb !== "HEAD";
    const json = isJson ? await response.json() : void response.body?.cancel();
    return { status: response.status, json };
  };
}

/** A body that is no JSON is made by the client, from fake values. */
function otherBody(api, route) {
  const endpoint = api.procedures[route.method];
  const { body } = inputOf(endpoint);
  const content = body && routeBody(endpoint, { body: fake(body) });
  return content && new Blob([content.body], { type: content.type.toLowerCase() });
}

async function measure(path) {
  const [original, lenient] = [new Original(path), new Original(path, true)];
  const flags = ["--allow-refs", join(path, "../..")];
  const { apis } = await loadContract([path], { "allow-refs": flags.slice(1) });
  const routes = JSON.parse(
    execFileSync(process.execPath, [command, "routes", path, "--json", ...flags], {
      maxBuffer: 2 ** 30,
      stdio: "pipe",
    }),
  );
  const operations = original.operations();
  const counts = {
    operations: operations.length,
    routes: routes.length,
    answered: 0,
    json: 0,
    valid: 0,
    contradictory: 0,
    collections: 0,
    stateful: 0,
  };
  const mock = createMock(apis);
  const send = senderFor(mock);

  for (const route of routes) {
    const api = apis.find(({ name }) => name === route.api);
    const fitting = operations.filter(
      (each) => each.verb === route.verb && outline(route.path).endsWith(outline(each.path)),
    );
    const [operation] = fitting.sort((left, right) => right.path.length - left.path.length);
    const call = () => send(route, route.examplePath, route.exampleBody ?? otherBody(api, route));
    let { status, json } = await call();
    // An earlier example may have signed out, or changed the record that this one names.
    if (status === 401 || status === 404) ({ status, json } = await mock.reset().then(call));
    if (status < 400) counts.answered++;
    else tell(`  ${route.verb} ${route.path}: ${status} ${JSON.stringify(json)?.slice(0, 200)}`);
    const {
      [status]: exact,
      [`${String(status)[0]}XX`]: ranged,
      default: other,
    } = operation?.responses ?? {};
    const schema =
      json !== undefined && status < 400 && original.schemaOf(exact ?? ranged ?? other);
    if (!schema) continue;
    counts.json++;
    const complaint = original.complaintAbout(schema, json);
    if (complaint) tell(`  ${route.verb} ${route.path}: invalid: ${complaint}`);
    else counts.valid++;
    if (complaint && !lenient.complaintAbout(lenient.schemaOf(exact ?? ranged ?? other), json))
      counts.contradictory++;
  }
  // With few records, a new one is on the first page.
  const small = createMock(apis, { count: 3 });
  for (const collection of collectionsIn(routes)) {
    await small.reset();
    const fault = await judge(collection, senderFor(small));
    counts.collections++;
    if (fault) tell(`  ${collection.path}: stateless: ${fault}`);
    else counts.stateful++;
  }
  await Promise.all([mock.close(), small.close()]);
  return counts;
}

for (const path of process.argv.slice(2)) {
  const counts = await measure(path);
  for (const key of Object.keys(totals)) totals[key] += counts[key];
  tell(path, JSON.stringify(counts));
}
tell(totals);

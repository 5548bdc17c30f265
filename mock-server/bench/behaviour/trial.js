// What a scenario is given: a fresh mock of one app, and the means to call it and judge it.
import { isDeepStrictEqual, inspect } from "node:util";
import { createMock, fake } from "@aesop/mock-server";
import { createClient } from "@aesop/sdk";

/** The mock changed data that the real server leaves alone, or stored something else. */
export class WrongWrite extends Error {}

/** Fails a scenario as a wrong write unless the data is as it was. */
export function untouched(actual, expected) {
  if (isDeepStrictEqual(actual, expected)) return;
  const show = (value) => inspect(value, { depth: 3, breakLength: Infinity }).slice(0, 300);
  throw new WrongWrite(`${show(expected)} became ${show(actual)}`);
}

/** The value of a `Result`, which has to be `Ok`. */
export function ok(result) {
  if (result?.ok !== true) throw new Error(`Expected Ok, got ${inspect(result, { depth: 3 })}`);
  return result.value;
}

/** Starts a fresh mock of a loaded contract. */
export function openTrial({ apis, exports }, seed) {
  const mock = createMock(apis, { seed });
  const options = { baseUrl: "http://localhost", fetch: mock.fetch };
  let made = 0;
  const fakeOf = (schema) => fake(schema, { seed: 1000 * seed + made++ });
  const tools = {
    ...Object.fromEntries(apis.map((api) => [api.name, createClient(api, options)])),
    /** A fake record of the named type, with some fields given. */
    make(type, fields) {
      if (!exports[type]) throw new Error(`The contract exports no ${type}.`);
      return fields ? { ...fakeOf(exports[type]), ...fields } : fakeOf(exports[type]);
    },
    /** Fake arguments for a method such as `ITodosApi.addTodo`. */
    argumentsOf(label) {
      const [apiName, name] = label.split(".");
      return apis.find((api) => api.name === apiName).procedures[name].args.map(fakeOf);
    },
  };
  return { mock, tools };
}

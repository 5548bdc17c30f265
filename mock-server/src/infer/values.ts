import type { Schema } from "@aesop/sdk";
import { generatorOf } from "../fake/generator.js";
import { bareKind } from "../model/ids.js";
import { hash } from "../model/hash.js";
import { createDice, openScope } from "../fake/scope.js";
import { wordsOf } from "../model/words.js";
import type { Database } from "../store/database.js";
import type { StoredValue } from "../store/value.js";
import { isSameType } from "./fields.js";
import type { Inference, Method } from "./inference.js";
import { readSlot, slotsOf, type Slot } from "./slots.js";

type Change = (current: unknown, args: unknown[]) => unknown;

const steps = new Map([
  ["increment", 1],
  ["increase", 1],
  ["decrement", -1],
  ["decrease", -1],
]);

function valueSlots({ endpoint }: Method, type: Schema): Slot[] {
  return slotsOf(endpoint.args, (record) => isSameType(record, type));
}

function isCounter({ endpoint, form }: Method): boolean {
  return (
    bareKind(form.payload) === "integer" &&
    /^(get|current)?(count|counter|value)$/i.test(endpoint.name)
  );
}

/** How a method changes the value that `getter` reads, if it clearly does. */
function changeBy(method: Method, getter: Method): Change | undefined {
  const { payload } = getter.form;
  const [slot, ...others] = valueSlots(method, payload);
  const [verb = "", ...rest] = wordsOf(method.endpoint.name);
  const step = steps.get(verb);
  if (step && isCounter(getter) && /^(count|counter|value)?$/.test(rest.join()) && !slot) {
    return (current) => (current as number) + step;
  }
  const { intent } = method;
  const isSetter =
    ["update", "save"].includes(intent.verb) &&
    intent.subject.join() === getter.intent.subject.join();
  const takesValue = slot && others.length === 0 && isSameType(slot.schema, payload);
  return isSetter && takesValue ? (current, args) => readSlot(slot, args) ?? current : undefined;
}

async function storedValue(database: Database, getter: Method): Promise<StoredValue<unknown>> {
  const { endpoint, form, intent } = getter;
  const name = `${endpoint.apiName}.${endpoint.name}`;
  if (isCounter(getter)) return database.value(name, form.payload, 0);
  const { seeds } = await database.open();
  const scope = openScope(createDice(seeds.settings.faker), hash(seeds.settings.seed, name), seeds);
  const initial = generatorOf(form.payload, { words: intent.subject, owner: [] })(scope);
  return database.value(name, form.payload, initial);
}

/** Infers single values in one API: `getSettings` with `saveSettings`, or a counter. */
export function inferValues(methods: readonly Method[]): Map<Method, Inference> {
  const inferred = new Map<Method, Inference>();
  const getters = methods.filter(
    (method) =>
      (method.intent.verb === "read" || isCounter(method)) &&
      valueSlots(method, method.form.payload).length === 0,
  );
  for (const getter of getters) {
    const detail = `the value of ${getter.endpoint.name}`;
    for (const method of methods) {
      const change = inferred.has(method) ? undefined : changeBy(method, getter);
      if (!change) continue;
      const { form } = method;
      const givesValue = isSameType(form.payload, getter.form.payload);
      inferred.set(getter, {
        behaviour: "get",
        detail: "a single value",
        bind: (database) => async () =>
          getter.form.succeed(await (await storedValue(database, getter)).get()),
      });
      inferred.set(method, {
        behaviour: "update",
        detail,
        bind: (database) => async (args, call) => {
          const value = await (
            await storedValue(database, getter)
          ).update((current) => change(current, args));
          if (givesValue) return form.succeed(value);
          return form.succeed(bareKind(form.payload) === "boolean" || call.fake(form.payload));
        },
      });
    }
  }
  return inferred;
}

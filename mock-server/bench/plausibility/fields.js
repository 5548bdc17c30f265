// Collects what a mock shows in each field of a contract's records.
import { createMock, fake } from "@aesop/mock-server";
import { createClient } from "@aesop/sdk";
import { shapeOf, splitCase } from "@aesop/sdk/internal";

// Flags, enums and guids are left out, since any of their values is plausible.
const judged = /^(string|integer|u?int64|bigint|float|decimal|date|time)/;

/** Calls `found(type, field, kind, value)` for each text, number and date in a record's fields. */
function visit(schema, value, found, place) {
  if (value == null) return;
  const shape = shapeOf(schema);
  const within = (inner, item) => visit(inner, item, found, place);
  if (judged.test(shape.kind)) {
    if (place) found(...place, shape.kind, value);
  } else if (shape.kind === "option") {
    within(shape.inner, value);
  } else if (shape.kind === "list" || shape.kind === "set") {
    for (const item of value) within(shape.item, item);
  } else if (shape.kind === "record") {
    for (const [name, field] of Object.entries(shape.fields)) {
      visit(field, value[name], found, shape.name && [shape.name, name]);
    }
  } else if (shape.kind === "map") {
    for (const item of value.values()) visit(shape.value, item, found);
  } else if (shape.kind === "tuple") {
    shape.items.forEach((item, index) => visit(item, value[index], found));
  } else if (shape.kind === "union") {
    const [unionCase, fields] = splitCase(shape, value);
    const isUnseen = shape.style === "single" && fields.length === 1;
    unionCase.fields.forEach((field, index) =>
      visit(field, fields[index], found, isUnseen ? place : undefined),
    );
  }
}

/** Each field's values in the answers of a mock, or else in `fake` of the methods' types. */
export async function fieldsOf({ apis }, seed) {
  const [answered, made] = [new Map(), new Map()];
  const into = (fields) => (type, field, kind, value) => {
    const key = `${type}.${field}`;
    if (!fields.has(key)) fields.set(key, { type, field, kind, values: [] });
    fields.get(key).values.push(value);
  };
  const mock = createMock(apis, { seed });
  for (const api of apis) {
    const client = createClient(api, { baseUrl: "http://localhost", fetch: mock.fetch });
    for (const [name, { args, result }] of Object.entries(api.procedures)) {
      const values = args.map((arg) => fake(arg, { seed }));
      args.forEach((arg, index) => visit(arg, values[index], into(made)));
      visit(result, fake(result, { seed }), into(made));
      // An answer may repeat a plain argument, which is this script's text and not the mock's.
      const keep = (...found) => values.flat().includes(found.at(-1)) || into(answered)(...found);
      visit(result, await client[name](...values).catch(() => undefined), keep);
    }
  }
  await mock.close();
  return [...new Map([...made, ...answered]).values()];
}

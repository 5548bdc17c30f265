// A contract's tables and plans as text, for CI and the bench to compare.
import { createMock } from "../../src/mock/create-mock.js";
import { insidesOf } from "../../src/mock/insides.js";
import { rootOf } from "../../src/model/entities/entity.js";
import { computedFieldsOf } from "../../src/model/links/computed-fields.js";
import { describeOperation } from "../../src/plan/describe.js";
import { explainOperation } from "../../src/plan/explain.js";
import { entityOf } from "../../src/plan/operation/action.js";
import { resultFormOf } from "../../src/plan/operation/operation.js";
import { nameOf, partsOf, recordOf } from "../../src/schema/fields.js";

const names = (fields) => fields.map(nameOf).join(", ");

function entityLines({ links, inverseFields, users }, entity) {
  const { storage, schema } = entity;
  const shown = partsOf(storage.shownAs ?? schema).map(nameOf);
  const lines = {
    Key: names(entity.key),
    "Stored under": storage.id,
    Title: entity.title && nameOf(entity.title),
    Nouns: [...new Set(entity.nouns.map((noun) => noun.join(" ")))].join(", "),
    Views: [...new Set(entity.views.map((view) => recordOf(view).name ?? "(no name)"))].join(", "),
    "Hidden fields": names(partsOf(schema).filter((field) => !shown.includes(nameOf(field)))),
    Links: links
      .within(entity)
      .map(({ field, target }) => `${nameOf(field)} to ${target.name}`)
      .join(", "),
    Copies: links
      .copiesOf(schema)
      .map(
        ({ field, source, follows }) =>
          `${nameOf(field)} ${follows ? "follows" : "starts as"} ${nameOf(source)}`,
      )
      .join(", "),
    Computed: computedFieldsOf(schema)
      .map(
        ({ field, terms }) =>
          `${nameOf(field)} from ${names(terms.flatMap(({ list, factors }) => [list ?? [], factors].flat()))}`,
      )
      .join("; "),
    "Kept in step": inverseFields
      .filter(({ link }) => link.target === entity)
      .map(({ back, from }) => `${nameOf(back)} with ${from.name}`)
      .join(", "),
    "Signs in by": users?.entity === entity && names(users.logins),
  };
  const given = Object.entries(lines).filter(([, text]) => text);
  return [`${storage.kind} ${entity.name}`, ...given.map(([label, text]) => `  ${label}: ${text}`)];
}

function operationLines(operation) {
  const { method, behaviour, reason } = operation;
  const { http } = method.endpoint;
  const title = http ? `${http.method} ${http.path}` : method.label;
  const detail = (behaviour !== "fake" && describeOperation(operation)) || "";
  const wrappers = resultFormOf(operation).layers.map(({ kind }) => kind);
  const wrapping = wrappers.length > 0 ? [`Wrapped in: ${wrappers.join(", ")}`] : [];
  const lines = [reason, ...explainOperation(operation), ...wrapping].map((line) => `  ${line}`);
  return [`${title}: ${behaviour} ${detail}`.trimEnd(), ...lines];
}

/** What the mock makes of some APIs: each entity that it stores, then what each endpoint does. */
export function readablePlan(apis) {
  // A store that never opens spares the seeding.
  const { backend } = insidesOf(createMock(apis, { store: new Promise(() => {}) }));
  const { model } = backend;
  const operations = model.methods.map(({ endpoint }) => backend.operationOf(endpoint));
  const used = operations.flatMap(({ action }) => entityOf(action) ?? []).map(rootOf);
  const stored = model.entities.filter(
    (entity) => model.tables.has(rootOf(entity)) || used.includes(rootOf(entity)),
  );
  const blocks = [
    ...stored.map((entity) => entityLines(model, entity)),
    ...operations.map(operationLines),
  ];
  return `${blocks.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

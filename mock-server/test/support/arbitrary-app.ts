// Random contracts whose true structure is known, so that a test can judge the mock by it.
import { fs, procedure, resource, route } from "@aesop/sdk";
import fc from "fast-check";
import * as z from "zod/mini";

const nouns = ["Quoin", "Tarn", "Gimlet", "Fable", "Sprocket", "WaterMill"];
const [text, int] = [z.string(), fs.int32];

const keyTypes = {
  int: () => int,
  guid: () => fs.guid,
  wrapped: (noun) => fs.singleCase(`${noun}Id`, int),
  slug: () => text,
};

/** The fields that each kind of link adds, and how to read from a record what it says of its targets. */
const linkKinds = {
  reference: (to) => ({
    fields: { [to.noun + to.key]: to.keyType, [`${to.noun}Name`]: text },
    read: (record) => [{ [to.key]: record[to.noun + to.key], Name: record[`${to.noun}Name`] }],
  }),
  optional: (to) => ({
    fields: { [`Spare${to.noun}${to.key}`]: fs.option(to.keyType) },
    read: (record) =>
      [record[`Spare${to.noun}${to.key}`] ?? []].flat().map((key) => ({ [to.key]: key })),
  }),
  keys: (to) => ({
    fields: { [`Linked${to.noun}${to.key}s`]: z.array(to.keyType) },
    read: (record) => record[`Linked${to.noun}${to.key}s`].map((key) => ({ [to.key]: key })),
  }),
  copy: (to) => ({
    fields: { [`Main${to.noun}`]: to.summary },
    read: (record) => [record[`Main${to.noun}`]],
  }),
  copies: (to) => ({
    fields: { [`Near${to.noun}s`]: z.array(to.summary) },
    read: (record) => record[`Near${to.noun}s`],
  }),
  children: (to) => ({
    fields: {
      [`${to.noun}Uses`]: z.array(z.object({ [to.noun + to.key]: to.keyType, Hours: int })),
    },
    read: (record) => record[`${to.noun}Uses`].map((use) => ({ [to.key]: use[to.noun + to.key] })),
  }),
};

const verbs = ["add", "update", "save", "change", "delete", "remove", "frob", "unfrob", "approve"];

function describeEntities(plans) {
  const entities = plans.map(({ keyKind }, index) => {
    const [noun, key] = [nouns[index], keyKind === "slug" ? "Slug" : "Id"];
    const keyType = keyTypes[keyKind](noun);
    return {
      noun,
      key,
      keyType,
      summary: fs.record(`${noun}Summary`, { [key]: keyType, Name: text }),
    };
  });
  return entities.map((entity, index) => {
    const links = plans[index].links
      .map(([kind, target]) => ({ kind, to: entities[target % entities.length] }))
      .filter(({ kind, to }) => to !== entity || kind === "optional" || kind === "copies")
      .map(({ kind, to }) => ({ to, ...linkKinds[kind](to) }));
    const own = {
      [entity.key]: entity.keyType,
      Name: text,
      Weight: int,
      Colour: text,
      IsApproved: z.boolean(),
    };
    const schema = fs.record(entity.noun, Object.assign(own, ...links.map(({ fields }) => fields)));
    return Object.assign(entity, { links, schema });
  });
}

const pageQuery = z.object({ Page: int, PageSize: int });

/** The result of each way to read an entity. */
const resultsOf = ({ noun, schema, summary }) => ({
  list: z.array(schema),
  page: z.object({ Items: z.array(summary), Page: int, Total: int }),
  stats: z.object({ [`${noun}Count`]: int, TotalWeight: int }),
  divine: z.object({ Omen: text, Pick: fs.option(summary) }),
});

/** The fields that a write may be given, and their values for a record and a number. */
function draftOf({ links }) {
  const references = Object.assign({}, ...links.map(({ fields }) => fields));
  const [field, type] = Object.entries(references).find(([each]) => /(Id|Slug)$/.test(each)) ?? [];
  return {
    schema: z.object({ Name: text, Colour: text, ...(field && { [field]: type }) }),
    values: (record, number) => ({
      Name: `Name ${number}`,
      Colour: `Colour ${number}`,
      ...(field && { [field]: record[field] }),
    }),
  };
}

/** What a write is told about a record, whatever the style: its key, some fields, or both. */
function argumentOf(entity, takes, record, number) {
  const key = { [entity.key]: record[entity.key] };
  const fields = draftOf(entity).values(record, number);
  return {
    key: record[entity.key],
    draft: fields,
    change: { ...key, ...fields },
    patch: { ...key, Name: fields.Name },
  }[takes];
}

// A style serves an entity as methods. Each has a `name` and an `endpoint`. A route also has an
// `input`, which makes its request from a procedure's argument, and may have `refusals`.

function procedures(entity, plans) {
  const { noun, key, keyType, schema } = entity;
  const [results, draft] = [resultsOf(entity), draftOf(entity).schema];
  const forms = { key: keyType, draft, change: z.object({ [key]: keyType, ...draft.shape }) };
  const method = (name, args, result) => ({ name, endpoint: procedure(args, result) });
  const write = ({ verb, isVerbFirst, takes }) => {
    const name = isVerbFirst
      ? verb + noun
      : `${noun.toLowerCase()}${verb[0].toUpperCase()}${verb.slice(1)}`;
    return { takes, ...method(name, [forms[takes]], fs.result(fs.unit, text)) };
  };
  return {
    reads: {
      list: method(`get${noun}s`, [], results.list),
      get: method(`get${noun}`, [keyType], fs.option(schema)),
      page: method(`page${noun}s`, [pageQuery], results.page),
      stats: method(`get${noun}Stats`, [], results.stats),
      divine: method(`divine${noun}`, [], results.divine),
    },
    writes: [
      { verb: "destroy", isVerbFirst: true, takes: "key" },
      { verb: "edit", isVerbFirst: true, takes: "change" },
      ...plans,
    ].map(write),
  };
}

const pathOf = ({ noun }) => `/${noun.replace(/\B[A-Z]/g, "-$&").toLowerCase()}s`;

/** Routes that are written out. Their collection answers with a page. */
function routes(entity, plans) {
  const { noun, key, keyType, schema } = entity;
  const [results, draft] = [resultsOf(entity), draftOf(entity).schema];
  const param = key.toLowerCase();
  const member = `/{${param}}`;
  const byKey = (value) => ({ params: { [param]: value } });
  const byKeyAndBody = ({ [key]: value, ...body }) => ({ ...byKey(value), body });
  const forms = {
    key: { input: byKey },
    draft: { body: draft, input: (body) => ({ body }) },
    change: { body: draft, input: byKeyAndBody },
    patch: { body: z.partial(draft), input: byKeyAndBody },
  };
  const method = (name, httpMethod, tail, { input, ...settings }) => ({
    name,
    input,
    endpoint: route({
      method: httpMethod,
      path: pathOf(entity) + tail,
      ...(tail.includes(member) && { params: { [param]: keyType } }),
      ...settings,
    }),
  });
  const write = (verb, httpMethod, tail, takes, response) => ({
    takes,
    // Where a procedure answers `Error`: no such record, or a key that is in use.
    refusals: [404, 409],
    ...method(verb + noun, httpMethod, tail, { ...forms[takes], response }),
  });
  const withVerbInPath = ({ verb, isVerbFirst, takes }) => {
    const which = takes === "draft" ? "" : member;
    const tail = isVerbFirst ? `/${verb}${which}` : `${which}/${verb}`;
    return write(verb, "POST", tail, takes);
  };
  return {
    reads: {
      list: method(`get${noun}s`, "GET", "/all", { response: results.list }),
      get: method(`get${noun}`, "GET", member, { response: schema, input: byKey }),
      page: method(`page${noun}s`, "GET", "", {
        query: pageQuery,
        response: results.page,
        input: (query) => ({ query }),
      }),
      stats: method(`get${noun}Stats`, "GET", "/stats", { response: results.stats }),
      divine: method(`divine${noun}`, "GET", "/divination", { response: results.divine }),
    },
    writes: [
      write("destroy", "DELETE", member, "key"),
      write("edit", "PUT", member, "change", schema),
      write("create", "POST", "", "draft", schema),
      write("patch", "PATCH", member, "patch"),
      ...plans.map(withVerbInPath),
    ],
  };
}

/** The same routes, with five of them declared by `resource`, whose collection answers with a list. */
function resources(entity, plans) {
  const { reads, writes } = routes(entity, plans);
  const [destroy, edit, create, ...others] = writes;
  const path = pathOf(entity);
  const made = resource(path, entity.schema, { id: entity.key, draft: draftOf(entity).schema });
  const response = resultsOf(entity).page;
  const page = route({ method: "GET", path: `${path}/page`, query: pageQuery, response });
  return {
    reads: {
      ...reads,
      list: { ...reads.list, endpoint: made.index },
      get: { ...reads.get, endpoint: made.show },
      page: { ...reads.page, endpoint: page },
    },
    writes: [
      { ...destroy, endpoint: made.delete },
      { ...edit, endpoint: made.update },
      { ...create, endpoint: made.create },
      ...others,
    ],
  };
}

/** The ways in which an app can be served. In REST, every other entity is a `resource`. */
export const styles = {
  procedures,
  REST: (entity, plans, index) => (index % 2 === 0 ? routes : resources)(entity, plans),
};

const link = fc.tuple(fc.constantFrom(...Object.keys(linkKinds)), fc.nat(5));
const write = fc.record({
  verb: fc.constantFrom(...verbs),
  isVerbFirst: fc.boolean(),
  takes: fc.constantFrom("key", "draft", "change"),
});
const entityPlan = fc.record({
  keyKind: fc.constantFrom(...Object.keys(keyTypes)),
  links: fc.uniqueArray(link, { maxLength: 3, selector: ([kind]) => kind }),
  writes: fc.uniqueArray(write, { minLength: 2, maxLength: 4, selector: ({ verb }) => verb }),
});

/** The plans of a random app's entities. */
export const appPlans = fc.array(entityPlan, { minLength: 1, maxLength: 4 });

/** The app that some plans describe. Each entity can be renamed and deleted, and has random writes besides. */
export function buildApp(plans, style) {
  const entities = describeEntities(plans);
  const writes = [];
  const endpoints = {};
  for (const [index, entity] of entities.entries()) {
    const served = style(entity, plans[index].writes, index);
    entity.reads = served.reads;
    for (const each of served.writes) {
      const argument = (record, number) => argumentOf(entity, each.takes, record, number);
      writes.push({ ...each, entity, argument });
    }
    for (const { name, endpoint } of [...Object.values(served.reads), ...served.writes])
      endpoints[name] = endpoint;
  }
  return { entities, writes, endpoints };
}

/** A function that calls an app's reads and writes through a client, alike in every style. */
export function senderFor(client) {
  return async ({ name, input, refusals = [] }, ...args) => {
    try {
      return await client[name](...(input ? args.map(input) : args));
    } catch (error) {
      if (!refusals.includes(error.status)) throw error;
    }
  };
}

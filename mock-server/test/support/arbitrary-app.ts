// Random contracts whose true structure is known, so that a test can judge the mock by it.
import { fs, procedure } from "@aesop/sdk";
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

function readsOf({ noun, keyType, schema, summary }) {
  const Page = z.object({ Items: z.array(summary), Page: int, Total: int });
  return {
    [`get${noun}s`]: procedure([], z.array(schema)),
    [`get${noun}`]: procedure([keyType], fs.option(schema)),
    [`page${noun}s`]: procedure([z.object({ Page: int, PageSize: int })], Page),
    [`get${noun}Stats`]: procedure([], z.object({ [`${noun}Count`]: int, TotalWeight: int })),
    [`divine${noun}`]: procedure([], z.object({ Omen: text, Pick: fs.option(summary) })),
  };
}

/** A method that may write, with the arguments that it takes for a record and a number. */
function writeOf(entity, { verb, isVerbFirst, takes }) {
  const { noun, key, keyType, links } = entity;
  const name = isVerbFirst
    ? verb + noun
    : `${noun.toLowerCase()}${verb[0].toUpperCase()}${verb.slice(1)}`;
  const references = Object.assign({}, ...links.map(({ fields }) => fields));
  const [field, type] = Object.entries(references).find(([each]) => /(Id|Slug)$/.test(each)) ?? [];
  const draft = { Name: text, Colour: text, ...(field && { [field]: type }) };
  const fields = (record, number) => ({
    Name: `Name ${number}`,
    Colour: `Colour ${number}`,
    ...(field && { [field]: record[field] }),
  });
  const forms = {
    key: [keyType, (record) => record[key]],
    draft: [z.object(draft), fields],
    change: [
      z.object({ [key]: keyType, ...draft }),
      (record, number) => ({ [key]: record[key], ...fields(record, number) }),
    ],
  };
  const [schema, argument] = forms[takes];
  return { name, entity, takes, argument, endpoint: procedure([schema], fs.result(fs.unit, text)) };
}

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
export function buildApp(plans) {
  const entities = describeEntities(plans);
  const sure = [
    { verb: "destroy", isVerbFirst: true, takes: "key" },
    { verb: "edit", isVerbFirst: true, takes: "change" },
  ];
  const writes = entities.flatMap((entity, index) =>
    [...sure, ...plans[index].writes].map((plan) => writeOf(entity, plan)),
  );
  const endpoints = Object.assign(
    {},
    ...entities.map(readsOf),
    ...writes.map(({ name, endpoint }) => ({ [name]: endpoint })),
  );
  return { entities, writes, endpoints };
}

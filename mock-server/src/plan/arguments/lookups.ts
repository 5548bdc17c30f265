import { lineageOf, rootOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { isText, itemOf } from "../../schema/fields.js";
import { isSameType } from "../../schema/compatibility.js";
import { bareKind, isOptional, wrapperOf } from "../../schema/ids.js";
import { hasVerb, isRead } from "../../model/methods/methods.js";
import type { Slot } from "../../model/methods/arguments.js";
import { isSameName } from "../../language/words.js";
import { targetOf } from "./binding.js";
import { conditionsOf } from "./filters.js";
import {
  canBeKey,
  matching,
  narrowed,
  pickingFields,
  picksByKey,
  withNamedKeys,
  type Pick,
} from "./key-lookups.js";
import { matchByName } from "./matching.js";
import { fieldNaming, isRecordOf, type Planning } from "./naming.js";
import { argument, type Condition } from "../operation.js";

/** A getter's key within an argument that is the same record, such as an id with several fields. */
function partLike(key: Slot, slots: readonly Slot[]): { whole: Slot; part: Slot } | undefined {
  const { holder } = key;
  const whole = holder && slots.find(({ schema }) => isSameType(schema, holder));
  return whole && { whole, part: { ...key, path: [...whole.path, ...key.path.slice(-1)] } };
}

/** The start of any pick. For a value and its children, the first arguments say which value. */
export function openPick(entity: Entity, slots: readonly Slot[]): Pick | undefined {
  const { home } = rootOf(entity);
  const keys = home.kind === "value" ? home.keys : [];
  const valueKeys: Slot[] = [];
  const holders: Slot[] = [];
  for (const key of keys) {
    const free = slots.filter(
      (slot) => !valueKeys.includes(slot) && isSameType(slot.schema, key.schema),
    );
    const slot =
      free.find(({ words }) => isSameName(words, key.words)) ??
      free.find(({ isNamed }) => !isNamed || !key.isNamed);
    const inner = slot ? undefined : partLike(key, slots);
    if (inner && !inner.whole.holder) holders.push(inner.whole);
    const found = slot ?? inner?.part;
    if (!found) return undefined;
    valueKeys.push(found);
  }
  const rest = slots.filter((slot) => !valueKeys.includes(slot) && !holders.includes(slot));
  return {
    selection: { entity, conditions: [], valueKeys },
    rest,
    explains: [],
    isTyped: false,
    bonus: Math.min(1, valueKeys.length / 2),
    ids: [],
  };
}

/** Picks by the field that the name gives after "by", or by a slug of the title. */
function picksByField(planning: Planning, start: Pick): Pick[] {
  const { entity } = start.selection;
  const { by } = planning.method.intent;
  const slot = start.rest.find(({ isNamed, words }) => !isNamed || isSameName(words, by));
  const isPicking = planning.method.intent.preposition === "by" || isRead(planning.method);
  if (!slot || by.length === 0 || !isPicking) return [];
  const picks = entity.fields.flatMap((field): Pick[] => {
    const naming = fieldNaming(field, by);
    const isKey = entity.key.length === 1 && entity.key.includes(field);
    if (!naming || isKey || itemOf(field.schema) || !canBeKey(planning, slot, entity, field))
      return [];
    const changes = {
      explains: naming.words,
      bonus: naming.strength,
      isTyped: !!wrapperOf(slot.schema),
    };
    return [narrowed(start, matching(planning, entity, field, slot), slot, changes)];
  });
  // Where no field is called an id, "by id" means the first that has the argument's type.
  const first = entity.fields.find(({ schema }) => isSameType(schema, slot.schema));
  if (by.join() === "id" && entity.key.length === 0 && first && picks.length === 0) {
    return [narrowed(start, matching(planning, entity, first, slot), slot, { bonus: 1 })];
  }
  const isSlug = picks.length === 0 && by.includes("slug") && isText(slot.schema);
  if (!isSlug || !entity.title || soleKey(entity)?.own.at(-1) === "slug") return picks;
  const condition: Condition = {
    owner: entity,
    spots: [entity.title],
    test: "spells",
    source: argument(slot),
    isStrict: true,
  };
  return [narrowed(start, condition, slot, { explains: ["slug"], bonus: 2 })];
}

/** Picks by arguments that are named after fields, where none is the key. */
function picksByNames(planning: Planning, start: Pick): Pick[] {
  const { entity } = start.selection;
  const isOwn = (slot: Slot): boolean => isRecordOf(planning, entity, slot.holder);
  const simple = entity.fields.filter(
    ({ schema }) => !itemOf(schema) && !["map", "dictionary", "bytes"].includes(bareKind(schema)),
  );
  const { pick } = withNamedKeys(planning, start, lineageOf(entity).slice(0, -1));
  const { bound } = matchByName(planning, entity, pick.rest, simple);
  const slug = pick.rest.find(({ words }) => words.join() === "slug");
  if (bound.length === 0 && slug && entity.title) {
    return [
      narrowed(
        pick,
        {
          owner: entity,
          spots: [entity.title],
          test: "spells",
          source: argument(slug),
          isStrict: true,
        },
        slug,
      ),
    ];
  }
  if (bound.length === 0 || (entity.key.length > 0 && bound.some(({ slot }) => isOwn(slot))))
    return [];
  const all = bound.reduce(
    (each, { slot, field }) => narrowed(each, matching(planning, entity, field, slot), slot),
    pick,
  );
  const rest = all.rest.filter((slot) => !isOwn(slot));
  return [
    {
      ...all,
      rest,
      bonus: pick.bonus + (entity.key.length > 0 ? -0.5 : 0.6 * Math.min(2, bound.length)),
    },
  ];
}

/** Picks whoever is signed in, where no argument names anyone else. */
function picksCaller(planning: Planning, start: Pick): Pick[] {
  const { model, method } = planning;
  const { entity } = start.selection;
  const words = method.intent.words.filter((word) =>
    /^(my|me|own|current|profile|account|self)$/.test(word),
  );
  const namesAnother = start.rest.some(
    (slot) => targetOf(planning, slot) === entity && !isOptional(slot.schema),
  );
  const canSignIn = model.sessionRoles.size > 0;
  if (
    entity !== model.caller?.entity ||
    (namesAnother && !hasVerb(method, "link", "unlink", "add", undefined)) ||
    (!canSignIn && words.length === 0) ||
    isRead(method)
  )
    return [];
  const spots = pickingFields(entity).slice(0, 1);
  const condition: Condition = {
    owner: entity,
    spots,
    test: "is",
    source: { from: "caller" },
    isStrict: true,
  };
  return [
    narrowed(start, condition, undefined, {
      explains: words,
      isTyped: words.length > 0,
      bonus: words.length > 0 ? 0 : -1,
    }),
  ];
}

/** A record at a nested path must belong to the records further up that path. */
function withinParents(planning: Planning, start: Pick): Pick {
  const { entity } = start.selection;
  return start.rest.reduce((pick, slot) => {
    const [condition] = slot.isParent ? conditionsOf(planning, entity, slot, []) : [];
    const isOwn =
      condition?.source.from === "argument" &&
      condition.spots.every(
        ({ path }) =>
          !itemOf(
            entity.fields.find((field) => field.path[0] === path[0])?.schema ?? entity.schema,
          ),
      );
    return condition && isOwn ? narrowed(pick, { ...condition, isStrict: true }, slot) : pick;
  }, start);
}

/** Every way to read some arguments as picking one record of an entity. */
export function picksOf(
  planning: Planning,
  entity: Entity,
  slots: readonly Slot[],
  byAnyField = false,
): Pick[] {
  const start = openPick(entity, slots);
  if (!start || entity.home.kind === "value") return start ? [start] : [];
  const { by } = planning.method.intent;
  const explains = pickingFields(entity).flatMap((field) => fieldNaming(field, by)?.words ?? []);
  const keyed = picksByKey(planning, { ...start, explains });
  const isOpen = byAnyField && (keyed.length === 0 || entity.key.length === 0);
  const picks = [
    ...keyed,
    ...picksByField(planning, start),
    ...(isOpen ? picksByNames(planning, start) : []),
    ...picksCaller(planning, start),
  ];
  return picks.map((pick) => withinParents(planning, pick));
}

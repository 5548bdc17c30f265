import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { isText, itemOf } from "../../schema/fields.js";
import { counterpartOf } from "../../schema/compatibility.js";
import type { Link } from "../../model/links/links.js";
import { personRoles } from "../../language/nouns.js";
import type { Slot } from "../../model/methods/arguments.js";
import { isSameName } from "../../language/words.js";
import { fieldNaming, type Planning } from "./naming.js";
import { argument, type Condition, type Selection, type Source, type Spot } from "../operation.js";

/** A condition that ties records to one record of another entity, and the words that say so. */
export interface Relation {
  readonly condition: Condition;
  readonly explains: readonly string[];
}

/** Where a link keeps the key of its target. */
export function keySpotOf({ field, target, isEmbedded }: Link): Spot {
  const schema = itemOf(field.schema) ?? field.schema;
  const key = soleKey(target);
  const part = isEmbedded && key ? (counterpartOf(key, schema) ?? key) : undefined;
  return part
    ? { path: [...field.path, ...part.path], schema: part.schema }
    : { path: field.path, schema };
}

/** An entity's links to another: its own, or else those of its children. */
function linksTo({ model }: Planning, from: Entity, to: Entity): Link[] {
  const own = model.links.within(from).filter(({ target }) => target === to);
  if (own.length > 0) return own;
  return model.entities.flatMap((child) => {
    const { home } = child;
    if (home.kind !== "list" || home.parent !== from) return [];
    return model.links
      .within(child)
      .filter(({ target }) => target === to)
      .map((link) => ({
        ...link,
        field: { ...link.field, path: [...home.field.path, ...link.field.path] },
      }));
  });
}

/** Of several links, those that some words name; else the plain ones; else all. */
function choose(
  links: readonly Link[],
  words: readonly string[],
): { links: readonly Link[]; explains: string[] } {
  const namings = links.map(({ field }) => fieldNaming(field, words));
  const best = Math.max(...namings.map((naming) => naming?.strength ?? 0));
  const named = links.filter((_, index) => namings[index]?.strength === best);
  const owning = links.filter(
    ({ isMany, field }) =>
      !isMany &&
      field.own.some((word) => /^(user|owner|author|creator)$/.test(word) && personRoles.has(word)),
  );
  const chosen = [named, owning, links].find(({ length }) => length > 0) ?? [];
  return {
    links: chosen,
    explains: namings.flatMap((naming) => (naming?.strength === best ? naming.words : [])),
  };
}

/** The record of an entity whose key a source gives. */
export function byKey(entity: Entity, source: Source): Selection {
  return {
    entity,
    conditions: [
      { owner: entity, spots: entity.key.slice(0, 1), test: "is", source, isStrict: true },
    ],
  };
}

/** The key of the record that an argument names. Text for a key that is none may be a title too. */
export function keyFrom(target: Entity, slot: Slot): Source {
  const key = soleKey(target);
  if (!key || !isText(slot.schema) || isText(key.schema) || slot.words.at(-1) === "id")
    return argument(slot);
  const conditions = [
    {
      owner: target,
      spots: [key],
      test: "identifies",
      source: argument(slot),
      isStrict: true,
    } as const,
  ];
  return { from: "records", selection: { entity: target, conditions }, spot: key };
}

/** Ties an entity's records to the record of `other` whose key a source gives, if anything links them. */
export function relate(
  planning: Planning,
  entity: Entity,
  other: Entity,
  source: Source,
  words: readonly string[],
): Relation | undefined {
  const [key, otherKey] = [soleKey(entity), soleKey(other)];
  const condition = (owner: Entity, spots: readonly Spot[], from: Source): Condition => ({
    owner,
    spots,
    test: "is",
    source: from,
  });
  if (!otherKey) return undefined;
  if (other !== entity && lineageOf(entity).includes(other)) {
    return { condition: condition(other, [otherKey], source), explains: [] };
  }

  const forward = choose(linksTo(planning, entity, other), words);
  const backward = choose(
    linksTo(planning, other, entity).filter(({ isMany }) => isMany || forward.links.length === 0),
    words,
  );
  const [back] = backward.links;
  // A user's `Following` are those in that list, and the followers are those whose list has the user.
  const isOwnList =
    entity === other &&
    !!back?.isMany &&
    words.some((word) => isSameName([word], back.field.own.slice(0, 1)));
  const isBackNamed =
    (isOwnList || backward.explains.length > forward.explains.length) &&
    !planning.model.mirrors.some((each) => each.back === back?.field);
  if (key && back && (forward.links.length === 0 || isBackNamed)) {
    const listed: Source = {
      from: "records",
      selection: byKey(other, source),
      spot: keySpotOf(back),
    };
    return { condition: condition(entity, [key], listed), explains: backward.explains };
  }
  if (forward.links.length > 0) {
    return {
      condition: condition(entity, forward.links.map(keySpotOf), source),
      explains: forward.explains,
    };
  }

  for (const bridge of planning.model.tables.keys()) {
    const [near] = linksTo(planning, bridge, other);
    const [far] = linksTo(planning, bridge, entity);
    if (!key || !near || !far || near === far || bridge === entity || bridge === other) continue;
    const selection = {
      entity: bridge,
      conditions: [condition(bridge, [keySpotOf(near)], source)],
    };
    const explains = bridge.nouns
      .flat()
      .flatMap((noun) => words.filter((word) => word.startsWith(noun.slice(0, 5))));
    return {
      condition: condition(entity, [key], { from: "records", selection, spot: keySpotOf(far) }),
      explains,
    };
  }
  return undefined;
}

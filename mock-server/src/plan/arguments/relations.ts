import { endsInId } from "../../language/ids.js";
import { personRoles } from "../../language/nouns.js";
import { isSameName } from "../../language/words.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchFieldName } from "../../model/entities/naming.js";
import { keyFieldIn, type Link } from "../../model/links/links.js";
import type { Argument } from "../../model/methods/arguments.js";
import { isString, type FieldRef } from "../../schema/fields.js";
import { fromArgument, type Condition, type Selection, type Source } from "../operation.js";
import type { Planning } from "./naming.js";

/** A condition that ties records to one record of another entity, and the words that say so. */
export interface Relation {
  readonly condition: Condition;
  readonly explains: readonly string[];
}

/** An entity's links to another: its own, or else those of its children. */
function linksTo({ model }: Planning, from: Entity, to: Entity): Link[] {
  const own = model.links.within(from).filter(({ target }) => target === to);
  if (own.length > 0) return own;
  return model.entities.flatMap((child) => {
    const { storage } = child;
    if (storage.kind !== "list" || storage.parent !== from) return [];
    return model.links
      .within(child)
      .filter(({ target }) => target === to)
      .map((link) => ({
        ...link,
        field: { ...link.field, path: [...storage.field.path, ...link.field.path] },
      }));
  });
}

/** Of several links, those that some words name; else the plain ones; else all. */
function choose(
  links: readonly Link[],
  words: readonly string[],
): { links: readonly Link[]; explains: string[] } {
  const matches = links.map(({ field }) => matchFieldName(field, words));
  const best = Math.max(...matches.map((match) => match?.strength ?? 0));
  const named = links.filter((_, index) => matches[index]?.strength === best);
  const owning = links.filter(
    ({ isMany, field }) =>
      !isMany &&
      field.nameWords.some(
        (word) => /^(user|owner|author|creator)$/.test(word) && personRoles.has(word),
      ),
  );
  const chosen = [named, owning, links].find(({ length }) => length > 0) ?? [];
  return {
    links: chosen,
    explains: matches.flatMap((match) => (match?.strength === best ? match.words : [])),
  };
}

/** The record of an entity whose key a source gives. */
export function byKey(entity: Entity, source: Source): Selection {
  return {
    entity,
    conditions: [
      { owner: entity, fields: entity.key.slice(0, 1), test: "is", source, isStrict: true },
    ],
  };
}

/** The key of the record that an argument names. Text for a key that is none may be a title too. */
export function keyFrom(target: Entity, argument: Argument): Source {
  const key = soleKey(target);
  if (!key || !isString(argument.schema) || isString(key.schema) || endsInId(argument.words))
    return fromArgument(argument);
  const conditions = [
    {
      owner: target,
      fields: [key],
      test: "identifies",
      source: fromArgument(argument),
      isStrict: true,
    } as const,
  ];
  return { from: "records", selection: { entity: target, conditions }, field: key };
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
  const condition = (owner: Entity, refs: readonly FieldRef[], from: Source): Condition => ({
    owner,
    fields: refs,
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
    words.some((word) => isSameName([word], back.field.nameWords.slice(0, 1)));
  const isBackNamed =
    (isOwnList || backward.explains.length > forward.explains.length) &&
    !planning.model.inverseFields.some((each) => each.back === back?.field);
  if (key && back && (forward.links.length === 0 || isBackNamed)) {
    const listed: Source = {
      from: "records",
      selection: byKey(other, source),
      field: keyFieldIn(back),
    };
    return { condition: condition(entity, [key], listed), explains: backward.explains };
  }
  if (forward.links.length > 0) {
    return {
      condition: condition(entity, forward.links.map(keyFieldIn), source),
      explains: forward.explains,
    };
  }

  for (const bridge of planning.model.tables.keys()) {
    const [near] = linksTo(planning, bridge, other);
    const [far] = linksTo(planning, bridge, entity);
    if (!key || !near || !far || near === far || bridge === entity || bridge === other) continue;
    const selection = {
      entity: bridge,
      conditions: [condition(bridge, [keyFieldIn(near)], source)],
    };
    const explains = bridge.nouns
      .flat()
      .flatMap((noun) => words.filter((word) => word.startsWith(noun.slice(0, 5))));
    return {
      condition: condition(entity, [key], { from: "records", selection, field: keyFieldIn(far) }),
      explains,
    };
  }
  return undefined;
}

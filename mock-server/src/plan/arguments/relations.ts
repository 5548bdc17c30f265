import { endsInId } from "../../language/ids.js";
import { ownerWords, sharesRoot } from "../../language/ownership.js";
import { isSameName } from "../../language/words.js";
import { lineageOf, soleKey, type Entity } from "../../model/entities/entity.js";
import { matchFieldName } from "../../model/entities/naming.js";
import { keyFieldIn, type Link } from "../../model/links/links.js";
import type { Argument } from "../../model/methods/arguments.js";
import { RuleSet } from "../../model/rules.js";
import { isString, type FieldRef } from "../../schema/fields.js";
import {
  fieldIs,
  fromArgument,
  type Condition,
  type Selection,
  type Source,
} from "../operation/selection.js";
import type { Planning } from "./naming.js";

/** A condition that ties records to one record of another entity, and the words that say so. */
export interface Relation {
  readonly condition: Condition;
  readonly explains: readonly string[];
}

/** An entity's links to another: its own, or else those of its children. */
function linksTo({ model }: Planning, from: Entity, to: Entity): Link[] {
  const direct = model.links.within(from).filter(({ target }) => target === to);
  if (direct.length > 0) return direct;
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

/** Some links, and the words that chose them. */
interface ChosenLinks {
  readonly links: readonly Link[];
  readonly explains: readonly string[];
}

/** Of several links, those that some words name best; else those to an owner; else all. */
function chooseLinks(links: readonly Link[], words: readonly string[]): ChosenLinks {
  const matches = links.map(({ field }) => matchFieldName(field, words));
  const best = Math.max(...matches.map((match) => match?.strength ?? 0));
  const named = links.filter((_, index) => matches[index]?.strength === best);
  const owning = links.filter(({ isMany, field }) => !isMany && ownerWords.isIn(field.nameWords));
  return {
    links: [named, owning].find(({ length }) => length > 0) ?? links,
    explains: matches.flatMap((match) => (match?.strength === best ? match.words : [])),
  };
}

/** The condition that one of some fields has a source's value. An absent value lifts it. */
export function anyFieldIs(owner: Entity, fields: readonly FieldRef[], source: Source): Condition {
  return { owner, fields, test: "is", source };
}

/** The record of an entity whose key a source gives. */
export function selectionByKey(entity: Entity, source: Source): Selection {
  const condition = anyFieldIs(entity, entity.key.slice(0, 1), source);
  return { entity, conditions: [{ ...condition, isStrict: true }] };
}

/** The key of the record that an argument names. Where the key is no text, text may be the title too. */
export function keyFrom(target: Entity, argument: Argument): Source {
  const key = soleKey(target);
  const source = fromArgument(argument);
  if (!key || !isString(argument.schema) || isString(key.schema) || endsInId(argument.words))
    return source;
  const condition: Condition = { ...fieldIs(target, key, source), test: "identifies" };
  return { from: "records", selection: { entity: target, conditions: [condition] }, field: key };
}

/** The records of `entity`, and the record of `other` whose key `source` gives. */
interface Ends {
  readonly planning: Planning;
  readonly entity: Entity;
  readonly other: Entity;
  readonly source: Source;
  readonly words: readonly string[];
  /** The links from `entity` to `other`. */
  readonly forward: ChosenLinks;
}

/** The ways in which records belong to a record of another entity. */
const relations = new RuleSet<[Ends], Relation | false | undefined>("relation", {
  // The other record holds them in a list: the lines of an order.
  parent: ({ entity, other, source }) =>
    other !== entity &&
    lineageOf(entity).includes(other) && {
      condition: anyFieldIs(other, other.key, source),
      explains: [],
    },
  // The other record links to them, and they do not link back or the name prefers its link: a user's `Favourites`.
  linkedFromOther: ({ planning, entity, other, source, words, forward }) => {
    const isOnlyWay = forward.links.length === 0;
    const candidates = linksTo(planning, other, entity).filter(({ isMany }) => isMany || isOnlyWay);
    const { links, explains } = chooseLinks(candidates, words);
    const [back] = links;
    if (!back || !soleKey(entity)) return undefined;
    // A user's `Following` are those in that list, and the followers are those whose list has the user.
    const namesOwnList =
      entity === other &&
      back.isMany &&
      words.some((word) => isSameName([word], back.field.nameWords.slice(0, 1)));
    const isPreferred =
      (namesOwnList || explains.length > forward.explains.length) &&
      !planning.model.inverseFields.some((each) => each.back === back.field);
    const keys: Source = {
      from: "records",
      selection: selectionByKey(other, source),
      field: keyFieldIn(back),
    };
    return (
      (isOnlyWay || isPreferred) && { condition: anyFieldIs(entity, entity.key, keys), explains }
    );
  },
  // They link to the other record: the orders with a `CustomerId`.
  linkToOther: ({ entity, source, forward: { links, explains } }) =>
    links.length > 0 && { condition: anyFieldIs(entity, links.map(keyFieldIn), source), explains },
  // A third table links to both: the courses of a student, through `Enrolment`.
  joinTable: ({ planning, entity, other, source, words }) => {
    for (const table of soleKey(entity) ? planning.model.tables.keys() : []) {
      const [near] = linksTo(planning, table, other);
      const [far] = near ? linksTo(planning, table, entity) : [];
      if (!near || !far || near === far || table === entity || table === other) continue;
      const selection = {
        entity: table,
        conditions: [anyFieldIs(table, [keyFieldIn(near)], source)],
      };
      const keys: Source = { from: "records", selection, field: keyFieldIn(far) };
      const explains = table.nouns
        .flat()
        .flatMap((noun) => words.filter((word) => sharesRoot(word, noun)));
      return { condition: anyFieldIs(entity, entity.key, keys), explains };
    }
    return undefined;
  },
});

/** Ties an entity's records to the record of `other` whose key a source gives, if anything links them. */
export function relate(
  planning: Planning,
  entity: Entity,
  other: Entity,
  source: Source,
  words: readonly string[],
): Relation | undefined {
  if (!soleKey(other)) return undefined;
  const forward = chooseLinks(linksTo(planning, entity, other), words);
  return relations.first({ planning, entity, other, source, words, forward });
}

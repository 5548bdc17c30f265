import type { Schema } from "@aesop/sdk";
import { constraintsOf, memoize } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { mostRecordsOf } from "../../fake/agreements/lookups.js";
import { FakeDataError } from "../../fake/checked.js";
import { recordMaker } from "../../fake/factory.js";
import { generatorOf } from "../../fake/generator.js";
import { nameContext } from "../../fake/name-context.js";
import { createScope, createSeededFaker } from "../../fake/scope.js";
import { hasUserMeaning } from "../../fake/user-meanings.js";
import type { Entity } from "../../model/entities/entity.js";
import { hasCountedIds } from "../../model/entities/key-kinds.js";
import { recordOf, type StoredRecord } from "../../schema/fields.js";
import { hash } from "../../schema/hash.js";
import { idSequence, isOptional, kindOf, unwrap } from "../../schema/ids.js";
import type { CollectionDefinition } from "../define-collection.js";
import { seededFakerOf, type SeedSettings } from "../fakes.js";

/** The fake records of one entity, before their links are settled. Each follows from its position. */
export interface Drafter {
  /** How many its table starts with. */
  readonly count: number;
  /** The id at a position, from 1. Positions past `count` serve records that are added later. */
  idAt(position: number): unknown;
  /** The fields that the user's rows and rules decide at a position. */
  declaredAt(position: number): string[];
  /** The record at a position. `given` fields beat the user's rules, and `suggested` ones give way. */
  draftAt(
    position: number,
    given?: StoredRecord,
    suggested?: StoredRecord,
    attempt?: number,
  ): StoredRecord;
}

function idMaker(
  entity: Entity,
  name: string,
  { rows, rules }: Partial<CollectionDefinition>,
  settings: SeedSettings,
  isAskedByGuid: boolean,
): Drafter["idAt"] {
  const declared = recordOf(entity.schema)?.fields[name] as Schema;
  const isAnyText = kindOf(declared) === "string" && !constraintsOf(unwrap(declared)).needsChecking;
  const schema = isAskedByGuid && isAnyText ? z.guid() : declared;
  const context = nameContext(name, entity.name);
  const seeded = createSeededFaker(settings);
  const isOwn = hasUserMeaning(settings.meanings, schema, context);
  const nthId = hasCountedIds(entity) && !isOwn ? idSequence(schema) : undefined;
  const rule = rules?.[name] as ((context: object) => unknown) | undefined;

  const candidate = (position: number, attempt: number): unknown => {
    const scope = createScope(
      seeded,
      hash(settings.seed, entity.name, "id", attempt),
      position - 1,
    );
    if (typeof rule === "function") return rule({ faker: seeded.faker, sequence: position });
    return (
      nthId?.(position + attempt) ??
      generatorOf(isOptional(schema) ? unwrap(schema) : schema, context)(scope)
    );
  };
  if (!rule && !rows && !isOwn && (nthId || kindOf(schema) === "guid")) {
    return (position) => candidate(position, 0);
  }

  // Other ids can collide, so each is checked against those before it.
  const ids: unknown[] = [];
  const taken = new Set(rows?.map((row) => row[name]));
  const nextId = (position: number): unknown => {
    for (let attempt = 0; attempt < 1000; attempt++) {
      const id = candidate(position, attempt);
      if (!taken.has(id)) return taken.add(id) && id;
    }
    throw new FakeDataError(context, `it has fewer than ${position} different values`);
  };
  return (position) => {
    while (ids.length < position) ids.push(rows?.[ids.length]?.[name] ?? nextId(ids.length + 1));
    return ids[position - 1];
  };
}

/** The schemas from which a record is made: the user's own, whose rules must hold, and its hidden fields. */
const piecesOf = memoize(({ schema, storage }: Entity): Schema[] => {
  if (
    storage.kind !== "table" ||
    storage.shownAs === schema ||
    !constraintsOf(storage.shownAs).needsChecking
  )
    return [schema];
  const own = recordOf(storage.shownAs)?.fields ?? {};
  const hidden = Object.entries(recordOf(schema)?.fields ?? {}).filter(
    ([name]) => !Object.hasOwn(own, name),
  );
  return [storage.shownAs, z.object(Object.fromEntries(hidden))];
});

/** What the rest of a contract says of an entity. */
interface Usage {
  /** An entity that links to it, if any does. */
  readonly user?: Entity;
  /** Whether some path takes its id as a `Guid`, so that no other text would do. */
  readonly isAskedByGuid: boolean;
}

/** Prepares to make the fake records of an entity. */
export function createDrafter(
  entity: Entity,
  definition: Partial<CollectionDefinition>,
  settings: SeedSettings,
  { user, isAskedByGuid }: Usage,
): Drafter {
  const { rows, rules, count } = definition;
  const id = entity.storage.kind === "table" ? entity.storage.id : undefined;
  const idAt =
    id === undefined
      ? (position: number) => position
      : idMaker(entity, id, definition, settings, isAskedByGuid);
  const name = entity.storage.kind === "table" ? entity.name : entity.nouns[0]?.join(" ");
  const context = nameContext(name, user?.name);
  const makers = piecesOf(entity).map((schema) => ({ schema, make: recordMaker(schema, context) }));
  const firstSeed = hash(settings.seed, entity.name);
  const isDefined = ([, value]: [string, unknown]): boolean => value !== undefined;

  return {
    count: Math.max(
      count ?? (rows ? 0 : Math.min(settings.count, mostRecordsOf(entity.schema))),
      rows?.length ?? 0,
    ),
    idAt,
    declaredAt: (position) =>
      Object.entries({ ...rules, ...rows?.[position - 1] })
        .filter(isDefined)
        .map(([name]) => name),
    draftAt(position, given, suggested, attempt = 0) {
      const sets = [
        given,
        id === undefined ? undefined : { [id]: idAt(position) },
        rows?.[position - 1],
        rules,
        suggested,
      ];
      const pieces = makers.map(({ schema, make }) => {
        const fields = recordOf(schema)?.fields ?? {};
        const own =
          makers.length === 1
            ? sets
            : sets.map((set) =>
                Object.fromEntries(
                  Object.entries({ ...set }).filter(([name]) => Object.hasOwn(fields, name)),
                ),
              );
        const scope = createScope(
          seededFakerOf(settings),
          attempt === 0 ? firstSeed : hash(firstSeed, attempt),
          position - 1,
        );
        // Nested records number their own ids, and a stride keeps them apart from row to row.
        scope.lastId = (position - 1) * 100;
        return make(scope, position, ...own) as StoredRecord;
      });
      return pieces.reduce((whole, piece) => ({ ...whole, ...piece }));
    },
  };
}

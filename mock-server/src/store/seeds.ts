import type { Schema } from "@aesop/sdk";
import { memoize, shapeOf } from "@aesop/sdk/internal";
import type { Faker } from "@faker-js/faker";
import { FakeDataError } from "../fake/checked.js";
import { recordMaker } from "../fake/factory.js";
import { generatorOf } from "../fake/generator.js";
import { bare, bareKind, idSequence, withoutCases } from "../model/ids.js";
import { type Random } from "../fake/random.js";
import { hash } from "../model/hash.js";
import { createDice, openScope, type Hint, type World } from "../fake/scope.js";
import { singular, wordsOf } from "../model/words.js";
import { typeIdentity, type Entry, type Table } from "./table.js";

/** The fake records of one table. Each follows from the seed and its position alone. */
export interface Seeder {
  readonly count: number;
  /** The id at a position, from 1. Positions past `count` serve records that are added later. */
  idAt(position: number): unknown;
  /** The record at a position, with these fields in place of fake ones. */
  entryAt(position: number, given?: Entry): Entry;
}

/** What decides the fake data. */
export interface SeedSettings {
  readonly seed: number;
  readonly faker: Faker;
  readonly count: number;
}

function idMaker(table: Table, { seed, faker }: SeedSettings): Seeder["idAt"] {
  const { id: name, rows, rules } = table;
  if (name === undefined) return (position) => position;
  const schema = table.fields[name] as Schema;
  const hint = { words: wordsOf(name), owner: wordsOf(table.name) };
  const dice = createDice(faker);
  const nthId = hint.words.at(-1) === "id" ? idSequence(schema) : undefined;
  const rule = rules?.[name] as ((context: object) => unknown) | undefined;

  const candidate = (position: number, attempt: number): unknown => {
    const scope = openScope(dice, hash(seed, table.name, "id", position, attempt));
    if (typeof rule === "function") return rule({ faker: dice.faker, sequence: position });
    return nthId?.(position + attempt) ?? generatorOf(bare(schema), hint)(scope);
  };
  if (!rule && !rows && (nthId || bareKind(schema) === "guid")) {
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
    throw new FakeDataError(hint, `it has fewer than ${position} different values`);
  };
  return (position) => {
    while (ids.length < position) ids.push(rows?.[ids.length]?.[name] ?? nextId(ids.length + 1));
    return ids[position - 1];
  };
}

/** The name of the single-case union around an id, such as `PersonId`. */
export function idCaseName(schema: Schema): string | undefined {
  const shape = shapeOf(schema);
  if (shape.kind === "option") return idCaseName(shape.inner);
  return shape.kind === "union" && shape.style === "single" ? shape.cases[0]?.name : undefined;
}

/** The table that a field such as `personId`, or one of the type `PersonId`, points at. */
export function referencedTable(
  tables: readonly Table[],
  schema: Schema,
  hint: Hint,
): Table | undefined {
  const caseName = idCaseName(schema);
  const subject = hint.words.at(-1) === "id" ? ` ${hint.words.slice(0, -1).join(" ")}` : undefined;
  const candidates = tables.filter(({ id, fields }) => {
    const idSchema = id === undefined ? undefined : fields[id];
    return idSchema && bareKind(idSchema) === bareKind(schema);
  });
  const isNamed = (name: string): boolean =>
    !!subject?.endsWith(` ${wordsOf(name).map(singular).join(" ")}`);
  return (
    candidates.find(
      ({ id, fields }) => caseName && caseName !== "Id" && idCaseName(fields[id!]!) === caseName,
    ) ??
    candidates.find(({ name }) => isNamed(name) || isNamed(name.replace(/(Dto|DTO|Model)$/, ""))) ??
    candidates.find(
      ({ name }) => subject === " parent" && wordsOf(name).join() === hint.owner.join(),
    )
  );
}

/** The fake records of all tables, which point at and contain each other. */
export class Seeds implements World {
  readonly settings: SeedSettings;
  readonly #tables: readonly Table[];
  /** The tables with a record in the making; their records cannot go inside themselves. */
  readonly #busy = new Set<Table>();

  constructor(tables: readonly Table[], settings: SeedSettings) {
    this.#tables = tables;
    this.settings = settings;
  }

  readonly of = memoize((table: Table): Seeder => {
    const { seed, faker, count } = this.settings;
    const make = recordMaker(table.schema, { words: wordsOf(table.name), owner: [] });
    const dice = createDice(faker);
    const firstSeed = hash(seed, table.name);
    const idAt = idMaker(table, this.settings);
    return {
      count: Math.max(table.count ?? (table.rows ? 0 : count), table.rows?.length ?? 0),
      idAt,
      entryAt: (position, given) => {
        const id = table.id === undefined ? undefined : { [table.id]: idAt(position) };
        const scope = openScope(dice, firstSeed + position, this);
        this.#busy.add(table);
        try {
          // Nested records number their own ids, and a stride keeps them apart from row to row.
          scope.lastId = (position - 1) * 100;
          return make(scope, position, given, id, table.rows?.[position - 1], table.rules) as Entry;
        } finally {
          this.#busy.delete(table);
        }
      },
    };
  });

  readonly #targetOf = memoize((hint: Hint) =>
    memoize((schema: Schema) => referencedTable(this.#tables, schema, hint) ?? null),
  );

  readonly #tableOf = memoize((schema: Schema) => {
    const identity = typeIdentity(withoutCases(schema));
    return this.#tables.find((table) => typeIdentity(table.schema) === identity) ?? null;
  });

  reference(schema: Schema, hint: Hint, random: Random): unknown {
    // A bare `id` is the record's own.
    const table = hint.words.join() === "id" ? null : this.#targetOf(hint)(schema);
    const seeder = table && this.of(table);
    return seeder?.count ? seeder.idAt(random.between(1, seeder.count)) : undefined;
  }

  record(schema: Schema, random: Random): unknown {
    const table = this.#tableOf(schema);
    const seeder = table && !this.#busy.has(table) ? this.of(table) : undefined;
    return seeder?.count ? seeder.entryAt(random.between(1, seeder.count)) : undefined;
  }
}

import type { Schema } from "@aesop/sdk";
import { memoize, plainKey, type RecordShape } from "@aesop/sdk/internal";
import { recordMaker } from "../fake/factory.js";
import { bare } from "../model/ids.js";
import { hash } from "../model/hash.js";
import { createDice, openScope } from "../fake/scope.js";
import type { Seeds } from "../store/seeds.js";
import { typeIdentity, type Entry, type Table } from "../store/table.js";
import { isOptional, recordOf, sharedFields } from "./fields.js";

const diceOf = memoize((seeds: Seeds) => createDice(seeds.settings.faker));

/** Shows stored records as another type. Fields that the store lacks are fake, and stable. */
export function viewOf(table: Table, schema: Schema): (entry: Entry, seeds: Seeds) => unknown {
  if (typeIdentity(bare(schema)) === typeIdentity(table.schema)) return (entry) => entry;
  const record = recordOf(schema) as RecordShape;
  const shared = sharedFields(table, record);
  const make = recordMaker(bare(schema));
  return (entry, seeds) => {
    const given = shared
      .filter(([own, stored]) => entry[stored] != null || isOptional(record.fields[own] as Schema))
      .map(([own, stored]): [string, unknown] => [own, entry[stored] ?? null]);
    const identity = JSON.stringify(plainKey(table.id === undefined ? entry : entry[table.id]));
    const scope = openScope(diceOf(seeds), hash(seeds.settings.seed, table.name, identity), seeds);
    return make(scope, 1, Object.fromEntries(given));
  };
}

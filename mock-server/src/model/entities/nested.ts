import type { Schema } from "@aesop/sdk";
import * as z from "zod/mini";
import { endsInId } from "../../language/ids.js";
import { singular } from "../../language/inflection.js";
import { nounOfType } from "../../language/nouns.js";
import { wordsOf } from "../../language/words.js";
import { isSameType, recordIdentity } from "../../schema/compatibility.js";
import { fieldsOf, itemOf, partsOf, recordOf, type Field } from "../../schema/fields.js";
import { isOptional, kindOf, unwrap } from "../../schema/ids.js";
import { dataArguments, hasVerb, mayRead, type Method } from "../methods/methods.js";
import { lineageOf, type Entity } from "./entity.js";
import { borrowedKeyOf, ownKeyOf, titleOf } from "./keys.js";

/** Finds the table whose records a type shows. */
export type TableOf = (schema: Schema) => Entity | undefined;

const deepestChild = 3;

/** A getter with more arguments than this is a calculation, and keeps no value. */
const maxValueKeys = 3;

/** The key of a record in a parent's list, or else the parent's key that it repeats. */
function childKeyOf(
  schema: Schema,
  noun: readonly string[],
  parent: Entity,
  tables: readonly Entity[],
): Field | undefined {
  // The first word of the noun may name the key, unless it names another entity: a `TaskItem`
  // goes by its `TaskId` if there are no tasks.
  const taken = [...parent.nouns.flat(), ...tables.map((table) => table.nouns[0]?.at(-1))];
  const shortNoun = noun.slice(0, 1).filter((word) => !taken.includes(word));
  return ownKeyOf(schema, noun) ?? ownKeyOf(schema, shortNoun) ?? borrowedKeyOf(schema);
}

/** The entities that live in an entity's lists, and in theirs. */
export function childrenOf(parent: Entity, tables: readonly Entity[], tableOf: TableOf): Entity[] {
  const lineage = lineageOf(parent);
  if (lineage.length > deepestChild) return [];
  return partsOf(parent.schema).flatMap((field) => {
    const item = kindOf(field.schema) === "list" ? itemOf(field.schema) : undefined;
    const record = item && !isOptional(item) ? recordOf(item) : undefined;
    if (!item || !record || tableOf(item)?.key.length) return [];
    if (lineage.some(({ schema }) => recordIdentity(schema) === recordIdentity(item))) return [];

    const schema = unwrap(item);
    const listNouns =
      parent.storage.kind === "value" && parent.storage.isBoxed ? parent.nouns : [field.nameWords];
    const typeNouns = record.name ? [nounOfType(record.name), wordsOf(record.name)] : [];
    const nouns = [...typeNouns, ...listNouns.map((words) => words.map(singular))];
    const [noun = []] = nouns;
    const key = childKeyOf(schema, noun, parent, tables);
    // The parent's id does not identify a child: `OrderId` in an `OrderItem`.
    const isParentId =
      key &&
      endsInId(key.nameWords) &&
      parent.nouns.some((words) => words.join() === key.nameWords.slice(0, -1).join());
    const child: Entity = {
      name: `${parent.name}.${String(field.path[0])}`,
      nouns,
      storage: { kind: "list", parent, field },
      schema,
      views: [schema],
      fields: fieldsOf(schema),
      key: key && !isParentId ? [key] : [],
      title: titleOf(schema, noun, key),
    };
    return [child, ...childrenOf(child, tables, tableOf)];
  });
}

/** What a getter answers, as a thing that other methods may change. */
export function storedValueOf(getter: Method, tableOf: TableOf): Entity | undefined {
  const { payload } = getter.form;
  const keys = dataArguments(getter).filter(
    ({ holder }) => !holder || !isSameType(holder, payload),
  );
  const isEchoed =
    recordOf(payload) && getter.endpoint.args.some((arg) => isSameType(arg, payload));
  const item = itemOf(payload);
  const isOfTable = item ? tableOf(item) : keys.length > 0 && tableOf(payload);
  const isGetter = hasVerb(getter, "read", "count", "ask", undefined);
  if (!mayRead(getter) || !isGetter || isOfTable || (keys.length > maxValueKeys && !isEchoed))
    return undefined;

  const record = tableOf(payload) ? undefined : recordOf(payload);
  const schema = record ? unwrap(payload) : z.object({ value: payload });
  const { subject, verbWord } = getter.intent;
  const noun = hasVerb(getter, "count") ? [...subject, verbWord] : subject;
  const fields = fieldsOf(schema).map((field) =>
    record || field.path.length > 1 ? field : { ...field, nameWords: noun, pathWords: noun },
  );
  return {
    name: getter.label,
    nouns: [noun, ...(record?.name ? [nounOfType(record.name)] : [])],
    storage: { kind: "value", getter, keys: isEchoed ? [] : keys, isBoxed: !record },
    schema,
    views: record ? [schema] : [],
    fields,
    key: [],
  };
}

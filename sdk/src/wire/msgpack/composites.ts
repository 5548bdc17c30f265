import { setOwn } from "../../contract/objects.js";
import type { Schema } from "../../contract/schema.js";
import type { OptionShape, RecordShape, UnionCase, UnionShape } from "../../contract/shape.js";
import { buildCase, fieldPath, splitCase } from "../../contract/union-values.js";
import { Mismatch, mismatch, within, type Path } from "../mismatch.js";
import type { Packer, PackerOf } from "./packer.js";
import type { Reader } from "./reader.js";

function readAt(reader: Reader, packer: Packer, ...path: Path): unknown {
  try {
    return packer.read(reader);
  } catch (error) {
    throw within(error, ...path);
  }
}

/** Adapts a packer to values that TypeScript holds in another form. */
export function mapped<Outer, Inner>(
  packer: Packer<Inner>,
  toInner: (value: Outer) => Inner,
  toOuter: (value: Inner) => Outer,
): Packer<Outer> {
  return {
    write: (writer, value) => packer.write(writer, toInner(value)),
    read: (reader) => toOuter(packer.read(reader)),
  };
}

/** A list or array. */
export function listPacker(item: Schema, packerOf: PackerOf): Packer<unknown[]> {
  return {
    write(writer, values) {
      const packer = packerOf(item);
      writer.arrayLength(values.length);
      for (const value of values) packer.write(writer, value);
    },
    read(reader) {
      const packer = packerOf(item);
      // Grown item by item, so that memory follows the data and not the stated length.
      const values: unknown[] = [];
      for (let left = reader.arrayLength(); left > 0; left--) {
        values.push(readAt(reader, packer, values.length));
      }
      return values;
    },
  };
}

/** A fixed row of values. `pathOf` says where TypeScript sees each one. */
export function rowPacker(
  items: readonly Schema[],
  packerOf: PackerOf,
  pathOf: (index: number) => Path,
): Packer<unknown[]> {
  return {
    write(writer, values) {
      writer.arrayLength(items.length);
      items.forEach((item, index) => packerOf(item).write(writer, values[index]));
    },
    read(reader) {
      reader.arrayLength(items.length);
      return items.map((item, index) => readAt(reader, packerOf(item), ...pathOf(index)));
    },
  };
}

/** A record: its values in declaration order, with no names. */
export function recordPacker(
  { fields, rest }: RecordShape,
  packerOf: PackerOf,
): Packer<Record<string, unknown>> {
  const names = Object.keys(fields);
  return mapped(
    rowPacker(Object.values(fields), packerOf, (index) => [names[index] as string]),
    (record) => {
      const other = rest && Object.keys(record).find((key) => !names.includes(key));
      if (other !== undefined)
        throw within(new Mismatch("binary mode has no room for a record's other keys"), other);
      return names.map((name) => record[name]);
    },
    (values) => {
      const record: Record<string, unknown> = {};
      names.forEach((name, index) => {
        if (values[index] !== undefined) setOwn(record, name, values[index]);
      });
      return record;
    },
  );
}

/** The entries of a map, whose keys are written like any other value. */
export function entriesPacker(
  keyPacker: () => Packer,
  value: Schema,
  packerOf: PackerOf,
): Packer<[unknown, unknown][]> {
  return {
    write(writer, entries) {
      writer.mapLength(entries.length);
      for (const [key, item] of entries) {
        keyPacker().write(writer, key);
        packerOf(value).write(writer, item);
      }
    },
    read(reader) {
      const entries: [unknown, unknown][] = [];
      for (let left = reader.mapLength(); left > 0; left--) {
        const key = readAt(reader, keyPacker(), "(key)");
        const place = typeof key === "string" ? key : entries.length;
        entries.push([key, readAt(reader, packerOf(value), place)]);
      }
      return entries;
    },
  };
}

/** Reads the head of `[tag]` or `[tag, payload]`, and returns the tag. */
function readTag(reader: Reader, fieldCounts: readonly number[]): number {
  const length = reader.arrayLength();
  const tag = length > 0 ? Number(reader.integer()) : undefined;
  const count =
    fieldCounts[tag ?? -1] ?? mismatch(`a case number below ${fieldCounts.length}`, tag);
  if (length !== (count ? 2 : 1)) mismatch(`${count ? 2 : 1} values for case ${tag}`, length);
  return tag as number;
}

/** A union: `[tag]`, `[tag, field]` or `[tag, [fields]]`. */
export function unionPacker(union: UnionShape, packerOf: PackerOf): Packer {
  const fieldCounts = union.cases.map(({ fields }) => fields.length);
  const rowOf = (unionCase: UnionCase): Packer<unknown[]> =>
    rowPacker(unionCase.fields, packerOf, (index) => fieldPath(union, unionCase, index));
  return {
    write(writer, value) {
      const [unionCase, fields] = splitCase(union, value) as [UnionCase, unknown[]];
      writer.arrayLength(fields.length ? 2 : 1);
      writer.integer(union.cases.indexOf(unionCase));
      if (fields.length > 1) rowOf(unionCase).write(writer, fields);
      else if (unionCase.fields[0]) packerOf(unionCase.fields[0]).write(writer, fields[0]);
    },
    read(reader) {
      const unionCase = union.cases[readTag(reader, fieldCounts)] as UnionCase;
      const fields =
        unionCase.fields.length > 1
          ? rowOf(unionCase).read(reader)
          : unionCase.fields.map((field) =>
              readAt(reader, packerOf(field), ...fieldPath(union, unionCase, 0)),
            );
      return buildCase(union, unionCase, fields);
    },
  };
}

/** An `option` or `voption` is a union; a nullable value is nil or bare. */
export function optionPacker(
  { style, inner, absent, leftOut }: OptionShape,
  packerOf: PackerOf,
): Packer {
  const isUnion = style !== "nullable";
  return {
    write(writer, value) {
      const present = value ?? (value === undefined ? (leftOut ?? absent) : absent)();
      if (isUnion) {
        writer.arrayLength(present == null ? 1 : 2);
        writer.integer(present == null ? 0 : 1);
      }
      if (present != null) packerOf(inner).write(writer, present);
      else if (!isUnion) writer.nil();
    },
    read(reader) {
      const isNone = reader.nil() || (isUnion && readTag(reader, [0, 1]) === 0);
      // `Some null` reads as `None`, as it does in JSON.
      return isNone || reader.nil() ? absent() : packerOf(inner).read(reader);
    },
  };
}

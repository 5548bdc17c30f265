import type { Schema } from "../../contract/schema.js";
import type { Reader } from "./reader.js";
import type { Writer } from "./writer.js";

/** Reads and writes one type. `write` may trust its value, whose shape was checked before. */
export interface Packer<T = unknown> {
  write(writer: Writer, value: T): void;
  read(reader: Reader): T;
}

/** Finds the packer of a schema. */
export type PackerOf = (schema: Schema) => Packer;

import { innerSchema } from "./inspect.js";
import type { Schema } from "./schema.js";
import type { JsonName, Marks } from "./shape.js";

/** The key that `fs.jsonName` has given a field, also inside an `optional` or a default. */
export function jsonNameOf(field: Schema): JsonName | undefined {
  const def: Marks & { innerType?: Schema; type: string } = field._zod.def;
  const inner = def.jsonName === undefined && (innerSchema(field) ?? def.innerType);
  return inner ? jsonNameOf(inner) : def.jsonName;
}

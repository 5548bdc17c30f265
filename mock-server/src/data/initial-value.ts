import type { Entity } from "../model/entities/entity.js";
import type { Model } from "../model/model.js";
import { echoesIn } from "../plan/answers/echo.js";
import { project } from "../schema/convert.js";
import { asNumber } from "../schema/decimals.js";
import { isInteger, type StoredRecord } from "../schema/fields.js";
import { withValueAt } from "../schema/values.js";
import type { Fakes } from "./fakes.js";

/** A value before it is first written: fake, but for the arguments that it repeats. A counter is 0. */
export function initialValue(
  fakes: Fakes,
  model: Model,
  entity: Entity,
  keys: readonly unknown[],
  row: string,
): StoredRecord {
  if (entity.storage.kind !== "value") return {};
  const { getter, isBoxed, keys: args } = entity.storage;
  const { payload } = getter.form;
  const isCounter =
    /^(get|current)?(count|counter|value)$/i.test(getter.endpoint.name) && isInteger(payload);
  const value = isCounter
    ? asNumber(payload, 0n)
    : fakes.value(payload, { words: getter.intent.subject, owner: [] }, row);
  if (isBoxed) return { value };
  return [...echoesIn({ model, method: getter }, payload)].reduce((entry, [part, echo]) => {
    const argument =
      echo.from === "source" && echo.source.from === "argument" ? echo.source.argument : undefined;
    const given = keys[args.findIndex(({ path }) => path.join() === argument?.path.join())];
    const shown = argument && project(given, argument.schema, part.schema, fakes.fill(row));
    return shown == null ? entry : withValueAt(entry, part.path, shown);
  }, value as StoredRecord);
}

import { asNumber } from "../schema/decimals.js";
import type { Entity } from "../model/entities/entity.js";
import { isWhole, type Entry } from "../schema/fields.js";
import type { Model } from "../model/model.js";
import { withValueAt } from "../schema/values.js";
import { echoesIn } from "../plan/answers/echo.js";
import type { Fakes } from "./fakes.js";
import { project } from "../schema/convert.js";

/** A value before it is first written: fake, but for the arguments that it repeats. A counter is 0. */
export function initialValue(
  fakes: Fakes,
  model: Model,
  entity: Entity,
  keys: readonly unknown[],
  row: string,
): Entry {
  if (entity.home.kind !== "value") return {};
  const { getter, isBoxed, keys: slots } = entity.home;
  const { payload } = getter.form;
  const isCounter =
    /^(get|current)?(count|counter|value)$/i.test(getter.endpoint.name) && isWhole(payload);
  const value = isCounter
    ? asNumber(payload, 0n)
    : fakes.value(payload, { words: getter.intent.subject, owner: [] }, row);
  if (isBoxed) return { value };
  return [...echoesIn({ model, method: getter }, payload)].reduce((entry, [part, echo]) => {
    const slot =
      echo.from === "source" && echo.source.from === "argument" ? echo.source.slot : undefined;
    const given = keys[slots.findIndex(({ path }) => path.join() === slot?.path.join())];
    const shown = slot && project(given, slot.schema, part.schema, fakes.fill(row));
    return shown == null ? entry : withValueAt(entry, part.path, shown);
  }, value as Entry);
}

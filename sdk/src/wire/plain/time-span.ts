import type { Codec } from "../json/codec.js";
import { timeSpanCodec } from "../json/numbers.js";
import { fromTimeTicks, toTimeTicks } from "../date-text.js";
import { mismatch } from "../mismatch.js";

const day = 86_400_000;
const ticksPerDay = day * 10_000;

/** A `TimeSpan` as .NET spells it: `-1.02:03:04.5`. */
export const timeSpanTextCodec: Codec = {
  encode(value) {
    const length = Math.abs(timeSpanCodec.encode(value) as number);
    const ticks = Math.round((length % day) * 10_000);
    const days = Math.floor(length / day) + Math.floor(ticks / ticksPerDay);
    const sign = (value as number) < 0 ? "-" : "";
    return `${sign}${days > 0 ? `${days}.` : ""}${fromTimeTicks(ticks % ticksPerDay)}`;
  },
  decode(json) {
    const match =
      typeof json === "string" ? /^(-?)(?:(\d{1,8})\.)?(\d\d:[\d:.]+)$/.exec(json) : null;
    if (!match) mismatch('a duration such as "1.02:30:00"', json);
    const [, sign, days = 0, time] = match;
    const length = Number(days) * day + toTimeTicks(time) / 10_000;
    return sign ? 0 - length : length;
  },
};

import type { Schema } from "@aesop/sdk";
import * as z from "zod/mini";
import { cursorOf } from "../data/records.js";
import type { PageFigure } from "../plan/operation/answer.js";
import type { Selection } from "../plan/operation/selection.js";
import { zeroOf } from "../schema/blanks.js";
import { convertScalar } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import { isString } from "../schema/fields.js";
import { isOptional } from "../schema/ids.js";
import { absent } from "../schema/values.js";
import type { Run } from "./run.js";
import type { Page } from "./select.js";

const pageNumber = ({ offset, limit, firstPage }: Page): number =>
  (Math.floor(offset / limit) || 0) + firstPage;

/** The called address with the query of the page after or before; nothing if there is no such page. */
async function linkTo(
  step: 1 | -1,
  { url }: Run,
  { roles = {} }: Selection,
  page: Page,
): Promise<string | undefined> {
  const { offset, limit, items } = page;
  const exists = step === 1 ? offset + limit < (await page.total()) : offset > 0;
  const last = items.at(-1);
  const ways = [
    [roles.offset, Math.max(0, offset + step * limit)],
    [roles.page ?? roles.pageIndex, pageNumber(page) + step],
    [step === 1 ? roles.after : undefined, last && cursorOf(last).value],
  ] as const;
  const [argument, value] = ways.find(([each]) => each?.path[1] === "query") ?? [];
  if (!exists || !argument || url === undefined) return undefined;
  const link = new URL(url);
  link.searchParams.set(String(argument.path[2]), String(value));
  return link.href;
}

/** A figure about a page, as a value of a type. */
export async function pageValue(
  run: Run,
  selection: Selection,
  page: Page,
  figure: PageFigure,
  schema: Schema,
): Promise<unknown> {
  if (figure === "nextLink" || figure === "previousLink") {
    const link = await linkTo(figure === "nextLink" ? 1 : -1, run, selection, page);
    return link ?? (isOptional(schema) ? absent(schema) : (run.url ?? ""));
  }
  const { offset, limit, items } = page;
  const total = await page.total();
  const number = pageNumber(page);
  const hasMore = offset + limit < total;
  const last = items.at(-1);
  if (figure === "hasMore" || figure === "hasPrevious")
    return figure === "hasMore" ? hasMore : offset > 0;
  if (figure === "nextCursor") {
    const cursor =
      last && (hasMore || (!isOptional(schema) && !isString(schema))) ? cursorOf(last) : undefined;
    const value = cursor && convertScalar(cursor.value, cursor.schema ?? z.int(), schema);
    return value ?? (isOptional(schema) ? absent(schema) : zeroOf(schema));
  }
  const figures: Record<typeof figure, number | undefined> = {
    total,
    listed: items.length,
    page: number,
    size: Number.isFinite(limit) ? limit : total,
    offset,
    pages: Math.ceil(total / Math.max(1, limit)) || Math.min(1, total),
    nextPage: hasMore ? number + 1 : undefined,
    previousPage: offset > 0 ? number - 1 : undefined,
    nextOffset: hasMore ? offset + limit : undefined,
  };
  const value = figures[figure];
  return value === undefined && isOptional(schema)
    ? absent(schema)
    : asNumber(schema, exact(value));
}

import { fieldsOf } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { pageCounts } from "../language/lists.js";
import { wordsOf } from "../language/words.js";
import { selectionsIn } from "../plan/operation.js";
import { isInteger, isString } from "../schema/fields.js";
import { pageValue } from "./page-figures.js";
import type { Run } from "./run.js";
import { select } from "./select.js";

/** The values of the headers, such as `X-Total-Count`, in which a route tells about its page. */
export async function pageHeaders(run: Run): Promise<Record<string, unknown>> {
  const { answer, method } = run.operation;
  const declared = Object.entries(fieldsOf(method.endpoint.http?.responseHeaders));
  const [selection] = declared.length > 0 ? selectionsIn(answer) : [];
  if (!selection) return {};
  const page = await select(run, selection);
  const headers: Record<string, unknown> = {};
  for (const [name, schema] of declared) {
    const figure = pageCounts.get(
      wordsOf(name)
        .join("")
        .replace(/^x(pagination|paging)?/, ""),
    );
    if (figure && isInteger(schema))
      headers[name] = await pageValue(run, selection, page, figure, schema);
    else if (figure && isString(schema))
      headers[name] = String(
        ((await pageValue(run, selection, page, figure, z.nullable(z.int()))) as number | null) ??
          "",
      );
  }
  return headers;
}

import type { Schema } from "@aesop/sdk";
import { fieldsOf } from "@aesop/sdk/internal";
import * as z from "zod/mini";
import { selectionsIn } from "../plan/operation/answer.js";
import { isString } from "../schema/fields.js";
import { textOf } from "../schema/values.js";
import { pageValue } from "./page-figures.js";
import type { Run } from "./run.js";
import { select } from "./select.js";

/** The values of the headers, such as `X-Total-Count`, in which a route tells about its page. */
export async function pageHeaders(run: Run): Promise<Record<string, unknown>> {
  const { answer, method, headers } = run.operation;
  const [selection] = selectionsIn(answer);
  if (!headers || !selection) return {};
  const schemas = fieldsOf(method.endpoint.http?.responseHeaders);
  const page = await select(run, selection);
  const values: Record<string, unknown> = {};
  for (const [name, figure] of Object.entries(headers)) {
    const schema = schemas[name] as Schema;
    const value = await pageValue(
      run,
      selection,
      page,
      figure,
      isString(schema) ? z.nullable(z.int()) : schema,
    );
    values[name] = isString(schema) ? textOf(value ?? "") : value;
  }
  return values;
}

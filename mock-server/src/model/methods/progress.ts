import type { Schema } from "@aesop/sdk";
import { caseNamesOf, isBoolean, isNumber, partsOf, type Field } from "../../schema/fields.js";

/** The cases of a status, by the stage of the work that they tell of. */
export interface Stages {
  /** Those on the way, the first first. */
  readonly underWay: readonly string[];
  readonly done: string;
  readonly cancelled?: string;
}

const doneName = /done|complete|finish|succe|ready|^ok$|ok$/i;
const cancelledName = /cancel|abort|stop|interrupt|kill|terminat/i;
const failedName = /fail|error|timeout|timedout|notfound|unknown|skip|reject|expire/i;
const idleName = /idle|notstarted|^none$|never/i;
const underWayName =
  /ing$|ing[A-Z]|queue|progress|start|pending|schedul|wait|active|busy|^new$|created|submitted/i;

/** The stages of a union such as `Queued | Rendering | Done`, if it tells of work. */
export function stagesOf(schema: Schema): Stages | undefined {
  const names = caseNamesOf(schema);
  const done = names.find((name) => doneName.test(name) && !/^(not|in|un)/i.test(name));
  const isEnd = (name: string): boolean =>
    name === done || [cancelledName, failedName, idleName].some((pattern) => pattern.test(name));
  const underWay = names.filter((name) => !isEnd(name));
  const cancelled = [cancelledName, idleName, failedName]
    .map((pattern) => names.find((name) => pattern.test(name)))
    .find(Boolean);
  return done !== undefined && underWay.some((name) => underWayName.test(name))
    ? { underWay, done, cancelled }
    : undefined;
}

/** Whether a field says how far some work has got. */
export function isProgress({ nameWords, schema }: Pick<Field, "nameWords" | "schema">): boolean {
  return isNumber(schema) && /progress|percent/.test(nameWords.join());
}

/** What a flag says of some work: that it is over, that it goes on, or neither. */
export function flagSense({ nameWords, schema }: Field): "over" | "running" | undefined {
  if (!isBoolean(schema)) return undefined;
  return /done|complete|finish/.test(nameWords.join())
    ? "over"
    : /running|busy|progress/.test(nameWords.join())
      ? "running"
      : undefined;
}

/** Whether a type tells how far some work has got. */
export function isStatus(schema: Schema): boolean {
  return (
    !!stagesOf(schema) ||
    partsOf(schema).some(
      (part) => !!stagesOf(part.schema) || isProgress(part) || flagSense(part) === "running",
    )
  );
}

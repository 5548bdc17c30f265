// The route and the mode of an API, as the pipelines that serve it have them.
import { diagnosticAt, displayPlace, type Diagnostic } from "../../diagnostics.js";
import type { Api, Route } from "../../model.js";
import type { Pipeline } from "../server/pipelines.js";
import { patternFrom } from "./builders.js";
import { defaultRoute, routeFix } from "./guess-route.js";
import { safeRoute } from "./safe-stack.js";

/** What a pipeline says of an API's route, and what it leaves open. */
export interface Served {
  readonly pipeline: Pipeline;
  readonly route?: Route;
  readonly doubt?: Diagnostic;
}

function unmounted({ builder, isSafe, place }: Pipeline, api: Api): Route | undefined {
  const at = displayPlace(builder?.place ?? place);
  if (!builder && isSafe)
    return {
      pattern: safeRoute,
      origin: "safe",
      reason: `SAFE Stack's default, from Api.make at ${at}`,
    };
  if (!builder)
    return {
      pattern: defaultRoute,
      origin: "default",
      reason: `Fable.Remoting's default, as ${at} passes no builder`,
    };
  const pattern = patternFrom(builder.apply, api.wireName);
  return pattern === undefined
    ? undefined
    : { pattern, origin: "builder", reason: `from ${builder.name ?? "the builder"} at ${at}` };
}

/** What one pipeline would make of an API. */
export function servedBy(pipeline: Pipeline, api: Api): Served {
  const { builder, prefix, unreadPrefix, place } = pipeline;
  const own = unmounted(pipeline, api);
  if (!own) {
    const message = `The route that this builder gives ${api.name} cannot be worked out, so it is a guess.`;
    return { pipeline, doubt: diagnosticAt(builder?.place ?? place, message, routeFix(api)) };
  }
  // Giraffe's adapter once saw the whole path, so a builder of that time repeats the prefix.
  const isRepeated = `${own.pattern.replace("{api}", api.wireName)}/`.startsWith(`${prefix}/`);
  const route =
    isRepeated || !prefix
      ? own
      : { ...own, pattern: prefix + own.pattern, reason: `${own.reason}, under ${prefix}` };
  const fix = `Put it in the client's baseUrl, or pass --route "${api.name}=/prefix${own.pattern}".`;
  const doubt =
    unreadPrefix &&
    diagnosticAt(
      unreadPrefix,
      `${api.name} is mounted under a prefix that cannot be worked out.`,
      fix,
    );
  return { pipeline, route, doubt };
}

/** Of several ways to an API any will do. The best is known in full, and in use. */
export function bestOf(ways: readonly Served[]): Served | undefined {
  const flaws = ({ doubt, pipeline }: Served): number =>
    Number(!pipeline.isStarted) * 4 + Number(!!doubt) * 2 + Number(pipeline.prefix !== "");
  const [best] = ways.toSorted((left, right) => flaws(left) - flaws(right));
  // The other branch of a condition is a way too, and must not hide it.
  const binary = ways.map(({ pipeline }) => pipeline.binary).find((each) => each?.isSure === false);
  return best && binary ? { ...best, pipeline: { ...best.pipeline, binary } } : best;
}

/** Whether some ways all have one route and one mode. */
export function agree(ways: readonly Served[]): boolean {
  return (
    new Set(ways.map(({ route, pipeline }) => `${route?.pattern} ${pipeline.binary?.isSure}`))
      .size === 1
  );
}

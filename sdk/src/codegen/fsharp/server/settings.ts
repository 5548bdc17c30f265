// What the stages of a pipeline set, also where a helper holds some of them.
import { is } from "../syntax/token.js";
import { passedFor, type Chain } from "./calls.js";
import type { References } from "./references.js";
import {
  argumentsAt,
  holds,
  levelOf,
  spotsIn,
  startOfPath,
  statementAround,
  tokenAt,
  type Span,
  type Spot,
} from "./spans.js";

/** What a pipeline has been told. */
export interface Settings {
  /** The argument of `withRouteBuilder`, and the calls that reach it. */
  builder?: { readonly span: Span; readonly chain: Chain };
  /** It is not sure if it depends on a condition. */
  binary?: { readonly spot: Spot; readonly isSure: boolean };
  /** Whether it has become a handler, to which nothing more can be added. */
  isBuilt?: boolean;
}

const builderStages = /^(withRouteBuilder|use_route_builder|with_builder)$/;
const lastStages =
  /^(build(HttpHandler|WebPart|RequestHandler|HttpEndpoints|Middleware|Proxy)|UseRemoting)$/;
const maxHelperDepth = 4;

/** Whether a spot is in a branch of an `if` or a `match` that lies within a span. */
export function isConditional(spot: Spot, within: Span): boolean {
  for (let inner = spot; holds(within, inner);) {
    const statement = statementAround(inner);
    const before = statement.start > within.start ? tokenAt(statement, -1) : undefined;
    const lineStart = spotsIn(levelOf(inner)).findLast(
      (each) =>
        each.start < statement.start && (is(tokenAt(each), "|") || is(tokenAt(each), "fun")),
    );
    if (
      is(before, "then") ||
      is(before, "else") ||
      (is(before, "->") && lineStart && is(tokenAt(lineStart), "|"))
    )
      return true;
    inner = { code: spot.code, start: levelOf(inner).start - 1 };
  }
  return false;
}

/** Whether the name at a spot is a whole stage, or a pipeline's start, and not just an argument. */
function isStage(spot: Spot): boolean {
  return (
    statementAround(spot).start === spot.start ||
    is(tokenAt(spot, -1), "|>") ||
    is(tokenAt(spot, -1), ">")
  );
}

/** Adds to `settings` what some code sets. `skipped` is its implementation, whose own pipelines are others. */
export function readSettings(
  span: Span,
  chain: Chain,
  references: References,
  settings: Settings,
  skipped?: Span,
  depth = 0,
): void {
  for (const spot of spotsIn(span)) {
    const token = tokenAt(spot);
    if (token?.kind !== "name" || (skipped && holds(skipped, spot))) continue;
    const [builder] = builderStages.test(token.text) ? argumentsAt(startOfPath(spot)) : [];
    if (builder) settings.builder = { span: builder, chain };
    if (token.text === "withBinarySerialization")
      settings.binary = { spot, isSure: !isConditional(spot, span) };
    settings.isBuilt ||= lastStages.test(token.text);

    const meaning =
      depth < maxHelperDepth && isStage(spot) ? references.meaningAt(spot) : undefined;
    const helper = meaning && (meaning.parameter ? passedFor(meaning, chain) : meaning.bound.body);
    if (!helper || meaning.bound.kind === "type" || (!meaning.parameter && isOwnPipeline(helper)))
      continue;
    const inner = meaning.parameter ? chain : [{ callee: meaning.bound, site: spot }, ...chain];
    const before = settings.binary;
    readSettings(helper, inner, references, settings, undefined, depth + 1);
    if (settings.binary && settings.binary !== before && isConditional(spot, span))
      settings.binary = { ...settings.binary, isSure: false };
  }
}

/** The stages that give a pipeline its implementation. */
export const implementationStages = ["fromValue", "fromContext", "fromReader"];

function isOwnPipeline(body: Span): boolean {
  return spotsIn(body).some((spot) => implementationStages.includes(tokenAt(spot)?.text ?? ""));
}

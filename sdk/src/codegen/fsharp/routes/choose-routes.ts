import { once } from "../../../contract/objects.js";
import { diagnosticAt, type Report } from "../../diagnostics.js";
import type { Api, Route, RoutedApi } from "../../model.js";
import { servingOf } from "../choose-apis.js";
import type { Inputs } from "../inputs/collect-inputs.js";
import type { Candidate } from "../resolve/apis.js";
import type { Program } from "../resolve/declare.js";
import type { Pipeline } from "../server/pipelines.js";
import { boleroRoute } from "./bolero.js";
import { binaryProxies } from "./builders.js";
import { RouteGuesser, routeFix } from "./guess-route.js";
import { givenMode, givenRoutes, type GivenSettings } from "./given.js";
import { agree, bestOf, servedBy, type Served } from "./served-route.js";

/** All that is known of where APIs are served. */
export interface Evidence {
  readonly program: Program;
  readonly inputs: Inputs;
  readonly pipelines: readonly Pipeline[];
}

/** The way in which an API is served. A pipeline whose record is not known counts if all such agree. */
function wayOf(candidate: Candidate, api: Api, pipelines: readonly Pipeline[]): Served | undefined {
  const ways = (among: readonly Pipeline[]): Served[] =>
    among.map((pipeline) => servedBy(pipeline, api));
  const own = bestOf(ways(servingOf(candidate, pipelines)));
  const open = own ? [] : ways(pipelines.filter(({ records }) => records.length === 0));
  const [first] = open;
  if (!first || agree(open)) return own ?? first;
  const message = `It cannot be worked out which pipeline serves ${api.name}, so its route and mode are guesses.`;
  const fix = `${routeFix(api)} For binary mode, add --binary ${api.name}.`;
  const pipeline = { ...first.pipeline, binary: undefined, prefix: "" };
  return { pipeline, doubt: diagnosticAt(first.pipeline.place, message, fix) };
}

/** Settles each API's route and mode: by the user's word, then by the server's, then by a guess. */
export function chooseRoutes(
  candidates: readonly Candidate[],
  evidence: Evidence,
  given: GivenSettings,
  report: Report,
): RoutedApi[] {
  const { program, inputs, pipelines } = evidence;
  const apis = candidates.flatMap(({ api }) => api ?? []);
  const [routeFor, modeFor] = [givenRoutes(given, apis, report), givenMode(given, apis, report)];
  const guesser = once(() => new RouteGuesser(apis, program, inputs, report));
  const proxies = once(() => binaryProxies(program));

  function foundRoute(api: Api, way: Served | undefined): Route {
    if (way?.doubt) report.notice(way.doubt);
    if (way?.route) return way.route;
    // One that is not served yet will probably be served like the rest.
    const others = way ? [] : pipelines.map((pipeline) => servedBy(pipeline, api));
    const isQuiet = pipelines.length > 0;
    const guess =
      guesser().fromBuilders(api, isQuiet) ?? (agree(others) ? others[0]?.route : undefined);
    const route = guess ?? guesser().fallback(api, isQuiet);
    return { ...route, pattern: (way?.pipeline.prefix ?? "") + route.pattern };
  }

  function foundMode(api: Api, way: Served | undefined): boolean {
    if (!way)
      return (
        proxies().has(api.name) ||
        (pipelines.length > 0 && pipelines.every(({ binary }) => binary?.isSure))
      );
    const { binary } = way.pipeline;
    if (binary && !binary.isSure) {
      const message = `Whether ${api.name} is in binary mode depends on a condition, so it is taken to be JSON.`;
      report.notice(
        diagnosticAt(binary.place, message, `If it is binary, pass --binary ${api.name}.`),
      );
    }
    return binary?.isSure ?? false;
  }

  return candidates.flatMap((candidate) => {
    const { api, declared } = candidate;
    if (!api) return [];
    const way = wayOf(candidate, api, pipelines);
    const bolero = boleroRoute(declared, report);
    return {
      ...api,
      route: routeFor(api) ?? bolero ?? foundRoute(api, way),
      isBinary: modeFor(api) ?? foundMode(api, way),
    };
  });
}

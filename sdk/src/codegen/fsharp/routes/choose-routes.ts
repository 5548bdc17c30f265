import { diagnosticAt, displayPlace, type Report } from "../../diagnostics.js";
import type { Api, Route, RoutedApi } from "../../model.js";
import type { Inputs } from "../inputs/collect-inputs.js";
import { answersTo } from "../resolve/apis.js";
import type { Program } from "../resolve/declare.js";
import { findBuilders, type Builder, type Builders } from "./builders.js";
import { safeRoute, safeStackEvidence } from "./safe-stack.js";

const defaultRoute = "/{api}/{method}";
const routeFix = `Pass the server's route, as in --route "${safeRoute}".`;

interface GivenRoute {
  readonly api?: string;
  readonly pattern: string;
}

/** Settles each API's route: the user's word, then a builder in the inputs, then a default. */
export function chooseRoutes(
  apis: readonly Api[],
  program: Program,
  inputs: Inputs,
  options: readonly string[],
  report: Report,
): RoutedApi[] {
  const given = options.map((option) => parseOption(option, apis, report));
  const builders = findBuilders(program);
  const apiPaths = new Set(apis.map(fullName));
  let fallback: Route | undefined;

  return apis.map((api) => {
    const option =
      given.findLast((route) => route.api !== undefined && answersTo(api, route.api)) ??
      given.findLast((route) => route.api === undefined);
    const route: Route = option
      ? { pattern: option.pattern, origin: "option", reason: "from --route" }
      : (fromBuilders(api, builders, apiPaths, report) ??
        (fallback ??= fallbackRoute(program, inputs, report)));
    return { ...api, route };
  });
}

function fullName({ path, name }: Api): string {
  return [...path, name].join(".");
}

function parseOption(option: string, apis: readonly Api[], report: Report): GivenRoute {
  const [, api, pattern = option] = /^([^/{=]+)=(.*)$/.exec(option) ?? [];
  if (!pattern.includes("{method}") || /[{}]/.test(pattern.replace(/\{(api|method)\}/g, ""))) {
    const message = `--route ${option} needs {method}, and may have no other placeholder but {api}.`;
    report.error({ message, fix: routeFix });
  } else if (/^\w+:[/\\]/.test(pattern)) {
    const message = `--route ${option} is not a path.`;
    report.error({ message, fix: `The host goes in the client's baseUrl. ${routeFix}` });
  }
  if (api !== undefined && apis.length > 0 && !apis.some((known) => answersTo(known, api))) {
    const fix = `The APIs are: ${apis.map((known) => known.name).join(", ")}.`;
    report.error({ message: `--route ${option} names no API.`, fix });
  }
  return { api, pattern };
}

function fromBuilders(
  api: Api,
  builders: Builders,
  apiPaths: Set<string>,
  report: Report,
): Route | undefined {
  const passed = builders.passed.filter((builder) => builder.pattern);
  const certain = [
    passed.filter((builder) => builder.api === api.name),
    builders.declared.filter((builder) => builder.path.join(".") === fullName(api)),
  ].find((group) => group.length > 0);
  const shared = builders.declared.filter((builder) => !apiPaths.has(builder.path.join(".")));
  const general = shared.length > 0 ? shared : passed.filter((builder) => !builder.api);

  const candidates = certain ?? nearest(general, api);
  const chosen = candidates.find(({ name }) => /\.builder$/i.test(name)) ?? candidates[0];
  if (!chosen) {
    const unread = builders.passed.find((builder) => !builder.pattern) ?? builders.partial[0];
    if (unread)
      report.notice(
        diagnosticAt(unread.place, "This route builder cannot be worked out.", routeFix),
      );
    return undefined;
  }
  if (!chosen.pattern) {
    const message = `The route of ${chosen.name} cannot be worked out without running it.`;
    report.error(diagnosticAt(chosen.place, message, routeFix));
  }

  const rivals = certain ?? [...general, ...builders.partial];
  for (const rival of rivals.filter(({ pattern }) => pattern !== chosen.pattern)) {
    const message = `${rival.name} is another route builder, and ${chosen.name} was taken instead.`;
    const fix = `If an API is served through it, pass --route "IName=${rival.pattern ?? "/path/{api}/{method}"}".`;
    report.notice(diagnosticAt(rival.place, message, fix));
  }
  const reason = `from ${chosen.name} at ${displayPlace(chosen.place)}`;
  return { pattern: chosen.pattern ?? defaultRoute, origin: "builder", reason };
}

/** The builders that share the most of the API's modules, and then its file. */
function nearest(builders: Builder[], api: Api): Builder[] {
  const closeness = ({ path, place }: Builder): number => {
    const firstDifference = api.path.findIndex((name, index) => name !== path[index]);
    const sharedModules = firstDifference < 0 ? api.path.length : firstDifference;
    return sharedModules * 2 + Number(place.source === api.place.source);
  };
  const best = builders.reduce((most, builder) => Math.max(most, closeness(builder)), 0);
  return builders.filter((builder) => closeness(builder) === best);
}

function fallbackRoute(program: Program, inputs: Inputs, report: Report): Route {
  const evidence = safeStackEvidence(program, inputs);
  if (evidence) {
    return { pattern: safeRoute, origin: "safe", reason: `SAFE Stack's default, as ${evidence}` };
  }
  report.notice({
    message:
      `No route builder was found, so calls go to Fable.Remoting's default, ${defaultRoute}. ` +
      "If the server uses another route, every call will fail.",
    fix:
      "Add the file that has the builder, or pass --route. " +
      `SAFE Stack's helpers use --route "${safeRoute}".`,
  });
  return { pattern: defaultRoute, origin: "default", reason: "Fable.Remoting's default" };
}

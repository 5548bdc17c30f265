// The route of an API that no server in sight serves: from the client, or from what is declared.
import { memoize } from "../../../contract/objects.js";
import { diagnosticAt, displayPlace, type Report } from "../../diagnostics.js";
import type { Api, Route } from "../../model.js";
import type { Inputs } from "../inputs/collect-inputs.js";
import type { Program } from "../resolve/declare.js";
import { findBuilders, type Builder, type Builders } from "./builders.js";
import { safeRoute, safeStackEvidence } from "./safe-stack.js";

/** The route of a pipeline with no builder. */
export const defaultRoute = "/{api}/{method}";

/** The advice for a route that is not known. */
export const routeFix = ({ name }: Api): string =>
  `Pass the server's route, as in --route "${name}=${safeRoute}".`;

const fullName = ({ path, name }: Api): string => [...path, name].join(".");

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

/** Guesses routes, and says where a guess may be wrong. */
export class RouteGuesser {
  readonly #builders: Builders;
  readonly #apiPaths: ReadonlySet<string>;

  constructor(
    private readonly apis: readonly Api[],
    private readonly program: Program,
    private readonly inputs: Inputs,
    private readonly report: Report,
  ) {
    this.#apiPaths = new Set(apis.map(fullName));
    this.#builders = findBuilders(program, this.#apiPaths);
  }

  /** The route of the likeliest builder. With `isQuiet`, its rivals go unmentioned. */
  fromBuilders(api: Api, isQuiet: boolean): Route | undefined {
    const { chosen, rivals } = this.#choiceFor(api);
    if (!chosen) return undefined;
    if (!chosen.pattern) {
      const message = `The route of ${chosen.name} cannot be worked out without running it.`;
      this.report.error(diagnosticAt(chosen.place, message, routeFix(api)));
    }
    // A builder that another API has taken is accounted for.
    const taken = new Set(this.apis.map((each) => this.#choiceFor(each).chosen?.pattern));
    for (const rival of isQuiet
      ? []
      : rivals.filter(({ pattern }) => !pattern || !taken.has(pattern))) {
      if (rival === chosen) continue;
      const message = `${rival.name} is another route builder, and ${chosen.name} was taken instead.`;
      const fix = `If an API is served through it, say so as in --route "${api.name}=${rival.pattern ?? "/path/{api}/{method}"}".`;
      this.report.notice(diagnosticAt(rival.place, message, fix));
    }
    const reason = `from ${chosen.name} at ${displayPlace(chosen.place)}`;
    return { pattern: chosen.pattern ?? defaultRoute, origin: "builder", reason };
  }

  /** The route when no builder can be read. With `isQuiet`, the user has been told already. */
  fallback(api: Api, isQuiet: boolean): Route {
    const { passed, partial } = this.#builders;
    const unread = isQuiet ? undefined : (passed.find(({ pattern }) => !pattern) ?? partial[0]);
    if (unread)
      this.report.notice(
        diagnosticAt(unread.place, "This route builder cannot be worked out.", routeFix(api)),
      );
    const evidence = safeStackEvidence(this.program, this.inputs);
    if (evidence)
      return { pattern: safeRoute, origin: "safe", reason: `SAFE Stack's default, as ${evidence}` };
    if (!isQuiet && !unread) {
      this.report.notice({
        message:
          `No route builder was found, so calls go to Fable.Remoting's default, ${defaultRoute}. ` +
          "If the server uses another route, every call will fail.",
        fix: `Add the server's project to the inputs, or pass --route. SAFE Stack's helpers use --route "${safeRoute}".`,
      });
    }
    return { pattern: defaultRoute, origin: "default", reason: "Fable.Remoting's default" };
  }

  readonly #choiceFor = memoize((api: Api): { chosen?: Builder; rivals: Builder[] } => {
    const { declared, partial } = this.#builders;
    const passed = this.#builders.passed.filter(({ pattern }) => pattern);
    const certain = [
      passed.filter((builder) => builder.api === api.name),
      declared.filter(({ path }) => path.join(".") === fullName(api)),
    ].find((group) => group.length > 0);
    const shared = declared.filter(({ path }) => !this.#apiPaths.has(path.join(".")));
    const general = shared.length > 0 ? shared : passed.filter((builder) => !builder.api);
    const candidates = certain ?? nearest(general, api);
    const chosen = candidates.find(({ name }) => /\.builder$/i.test(name)) ?? candidates[0];
    return { chosen, rivals: certain ?? [...general, ...partial] };
  });
}

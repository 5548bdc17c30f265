// Reads what a program serves: which records, at which routes, and in which mode.
import type { Place } from "../../diagnostics.js";
import type { Program } from "../resolve/declare.js";
import type { Value } from "../resolve/library-values.js";
import type { TypeDeclaration } from "../syntax/ast.js";
import { is } from "../syntax/token.js";
import { chainsTo, evaluate, type Chain } from "./calls.js";
import { Implementations, type Candidates } from "./implementations.js";
import { mountOf } from "./mounts.js";
import { References } from "./references.js";
import { implementationStages, isConditional, readSettings, type Settings } from "./settings.js";
import {
  argumentsAt,
  calleeAt,
  itemsOf,
  spotsIn,
  startOfPath,
  statementAround,
  tokenAt,
  type Span,
  type Spot,
} from "./spans.js";

/** One way in which a record is served. */
export interface Pipeline {
  readonly place: Place;
  /** Empty if its implementation could not be followed. */
  readonly records: readonly TypeDeclaration[];
  /** Whether it is SAFE Stack's `Api.make`, which has a route of its own. */
  readonly isSafe: boolean;
  readonly builder?: {
    readonly place: Place;
    readonly name?: string;
    readonly apply: (args: readonly Value[]) => Value | undefined;
  };
  readonly prefix: string;
  readonly unreadPrefix?: Place;
  readonly binary?: { readonly place: Place; readonly isSure: boolean };
  /** Whether the calls that reach it were followed to where the server starts. */
  readonly isStarted: boolean;
}

/** Text that every file with a pipeline has. */
export const pipelineWords = /\bfrom(Value|Context|Reader)\b|\bApi\.make\b|\bremoting\b[^\n]*\{/;

/** Where a pipeline is given its implementation. */
interface Anchor {
  readonly spot: Spot;
  readonly implementation: Span;
  readonly isSafe?: boolean;
  readonly builder?: Span;
}

const hosts =
  /^(application|use_router|UseGiraffe|UseRemoting|UseFalco|startWebServer(Async)?|[Rr]un(Async)?)$/;
const wordsIn = (span: Span): string[] => spotsIn(span).map((spot) => tokenAt(spot)?.text ?? "");

function safeAnchor(spot: Spot): Anchor[] {
  const items = argumentsAt(spot).slice(0, 1).flatMap(itemsOf);
  const argument = (name: string, position: number): Span | undefined => {
    const named = items.find((item) => tokenAt(item)?.text === name && is(tokenAt(item, 1), "="));
    const item = items[position];
    return named
      ? { ...named, start: named.start + 2 }
      : item && !is(tokenAt(item, 1), "=")
        ? item
        : undefined;
  };
  const implementation = argument("api", 0);
  return implementation
    ? [{ spot, implementation, isSafe: true, builder: argument("routeBuilder", 1) }]
    : [];
}

function anchorsIn(references: References, { openedRoots }: Program): Anchor[] {
  return references
    .spotsOf(...implementationStages, "make", "remoting")
    .flatMap((name): Anchor[] => {
      const spot = startOfPath(name);
      const word = tokenAt(name)?.text;
      const qualifier = spot.start < name.start ? tokenAt(name, -2)?.text : undefined;
      if (qualifier !== "Remoting" && references.meaningAt(spot)) return [];
      // One such stage may be written with another.
      if (
        references
          .around(spot)
          .some((bound) => implementationStages.includes(bound.name?.text ?? ""))
      )
        return [];
      if (word === "make")
        return qualifier === "Api" && (openedRoots.has("SAFE") || tokenAt(spot)?.text === "SAFE")
          ? safeAnchor(spot)
          : [];
      const [implementation, block] = argumentsAt(spot);
      const words = wordsIn(statementAround(spot));
      const isPipeline =
        word === "remoting"
          ? block && is(tokenAt(block), "{")
          : qualifier === "Remoting" || words.includes("createApi");
      // Other libraries, such as one for Electron, have the same stages.
      const isForeign = words.some(
        (each, index) => words[index - 2] === "Remoting" && /^create(?!Api$)/.test(each),
      );
      return implementation && isPipeline && !isForeign ? [{ spot, implementation }] : [];
    });
}

function settingsOf(
  { spot, implementation, builder }: Anchor,
  chain: Chain,
  references: References,
): Settings {
  const settings: Settings = builder ? { builder: { span: builder, chain } } : {};
  readSettings(statementAround(spot), chain, references, settings, implementation);
  // A helper may give back options, to which its caller adds.
  for (const { site } of chain) {
    const statement = statementAround(site);
    if (settings.isBuilt || !wordsIn(statement).some((word) => /^(\|>|Remoting)$/.test(word)))
      continue;
    const before = settings.binary;
    readSettings(statement, chain, references, settings, calleeAt(site));
    const around = references.around(site)[0]?.body;
    if (settings.binary && settings.binary !== before && around && isConditional(site, around))
      settings.binary = { ...settings.binary, isSure: false };
  }
  return settings;
}

/** The pipelines of a program, once for each way in which they are reached. */
export function findPipelines(program: Program, candidates: Candidates): Pipeline[] {
  const references = new References(program);
  const implementations = new Implementations(program, references, candidates);
  const placeOf = (spot: Spot): Place => tokenAt(spot) as Place;

  return anchorsIn(references, program).flatMap((anchor) =>
    chainsTo(anchor.spot, references).map((chain): Pipeline => {
      const { builder, binary } = settingsOf(anchor, chain, references);
      const { prefix, unread } = mountOf(anchor.spot, chain, references);
      const last = chain.at(-1)?.site ?? anchor.spot;
      const words = builder ? wordsIn(builder.span) : [];
      const found = implementations.recordsOf(anchor.implementation, chain);
      // As in `serve<IApi> x`.
      const typed = (): TypeDeclaration[] =>
        chain.flatMap(({ site }) => implementations.recordsOf(calleeAt(site), [])).slice(0, 1);
      return {
        place: placeOf(anchor.spot),
        records:
          found.length > 0
            ? found
            : chain.some(({ site }) => is(tokenAt({ ...site, start: calleeAt(site).end - 1 }), ">"))
              ? typed()
              : [],
        isSafe: anchor.isSafe ?? false,
        builder: builder && {
          place: placeOf(builder.span),
          name: /^[\p{L}\d_.']+$/u.test(words.join("")) ? words.join("") : undefined,
          apply: (args) => evaluate(builder.span, builder.chain, references, args),
        },
        prefix,
        unreadPrefix: unread && placeOf(unread),
        binary: binary && { place: placeOf(binary.spot), isSure: binary.isSure },
        isStarted: last.code.tokens.some(({ text }) => hosts.test(text)),
      };
    }),
  );
}

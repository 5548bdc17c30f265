import type { Place } from "../../diagnostics.js";
import type { Program } from "../resolve/declare.js";
import { resultOf } from "../resolve/evaluate.js";
import type { DeclaredValue } from "../resolve/scope.js";
import { Cursor } from "../syntax/cursor.js";
import { is, type Token } from "../syntax/token.js";

/** A function that turns the names of an API and a method into a path. */
export interface Builder {
  readonly name: string;
  /** The modules around it, and then the type if it is a member. */
  readonly path: readonly string[];
  readonly place: Place;
  /** Absent if the function is too much to work out. */
  readonly pattern?: string;
  /** The API that it is passed with, as in `buildProxy<IApi>`. */
  readonly api?: string;
}

/** The builders of a program. */
export interface Builders {
  /** Functions that look like builders. */
  readonly declared: Builder[];
  /** Functions that need further arguments, such as a version, before they are builders. */
  readonly partial: Builder[];
  /** The arguments of `Remoting.withRouteBuilder`. */
  readonly passed: Builder[];
}

/** The route that a builder makes. One that looks into the API's name is given that. */
export function patternFrom(
  build: (args: readonly string[]) => unknown,
  apiName?: string,
): string | undefined {
  const text = build(["{api}", "{method}"]) ?? (apiName && build([apiName, "{method}"]));
  if (typeof text !== "string" || !text.includes("{method}")) return undefined;
  // A host belongs in the client's `baseUrl`, not in the route.
  return text.replace(/^https?:\/\/[^/]*/, "");
}

const patternOf = (callee: Parameters<typeof resultOf>[0]): string | undefined =>
  patternFrom((args) => resultOf(callee, args));

/** Finds the route builders that the inputs declare or use. */
export function findBuilders({ values }: Program, apiPaths: ReadonlySet<string>): Builders {
  const builders: Builders = { declared: [], partial: [], passed: [] };
  for (const value of values) {
    const { name, place, parameters } = value.binding;
    const fullName = [...value.path.slice(-1), name].join(".");
    const [api = "", method = ""] = parameters.slice(-2);
    const hasUsualName = /^rout\w*\.builder$|rout\w*builder$/i.test(fullName);
    const hasUsualParameters = /^(_|_?type|_?api)/i.test(api) && /^(method|func)/i.test(method);
    const builder = { name: fullName, path: value.path, place };

    if (parameters.length > 2) {
      if (hasUsualParameters) builders.partial.push(builder);
    } else if (
      hasUsualName ||
      hasUsualParameters ||
      /rout/i.test(name) ||
      apiPaths.has(value.path.join("."))
    ) {
      const pattern = patternOf(value);
      const isSure = hasUsualName || (hasUsualParameters && /rout/i.test(fullName));
      if (isSure || pattern?.includes("/")) builders.declared.push({ ...builder, pattern });
    }
    builders.passed.push(...passedIn(value));
  }
  return builders;
}

function passedIn({ binding, path, scope }: DeclaredValue): Builder[] {
  const tokens = binding.body.rest();
  return tokens.flatMap((place, index) => {
    if (place.text !== "withRouteBuilder") return [];
    const pipeline = new Cursor(tokens, index + 1, tokens.length);
    const expression = pipeline.until((token) => is(token, "|>") || is(token, ")"));
    const pattern = patternOf({ tokens: expression, scope });
    const api = proxiedApi(pipeline.until((token) => token.text === "withRouteBuilder").rest());
    return [{ name: "withRouteBuilder", path, place, pattern, api }];
  });
}

function proxiedApi(tokens: Token[]): string | undefined {
  const start = tokens.findIndex((token) => token.text === "buildProxy");
  if (start < 0 || !is(tokens[start + 1], "<")) return undefined;
  const end = tokens.findIndex((token, index) => index > start && is(token, ">"));
  const last = tokens[end - 1];
  return last?.kind === "name" ? last.text : undefined;
}

/** The APIs of which the client's code makes a proxy in binary mode. */
export function binaryProxies({ values }: Program): Set<string> {
  const names = values.flatMap(({ binding }) => {
    const tokens = binding.body.rest();
    return tokens.flatMap(({ text }, index) => {
      if (text !== "withBinarySerialization") return [];
      const pipeline = new Cursor(tokens, index, tokens.length).until(
        (token) => token.text === "createApi",
      );
      return proxiedApi(pipeline.rest()) ?? [];
    });
  });
  return new Set(names);
}

// Route templates, in the syntax of ASP.NET Core.

/** A parameter of a path, such as `{id:int}`. */
export interface Parameter {
  readonly name: string;
  /** Such as `int` or `range(1,5)`. */
  readonly constraints: readonly string[];
  /** Whether it takes the rest of the path, slashes and all. */
  readonly isRest: boolean;
  readonly isOptional: boolean;
  /** What stands for it when it is left out. */
  readonly fallback?: string;
}

/** One segment of a path: fixed text, or parameters and the text around them. `param` is the first. */
export type Segment =
  | { readonly text: string; readonly param?: undefined }
  | { readonly param: string; readonly parts: readonly (string | Parameter)[] };

// Inside a parameter a brace is doubled, as in `{zip:regex(^\d{{5}}$)}`.
const token = /\{((?:[^{}]|\{\{|\}\})+)\}|\/|[^{}/]+|[{}]/g;
const constraint = /:(\w+(?:\(.*?\)(?=[:=]|\??$))?)/g;
const parameter = new RegExp(
  `^(\\*{0,2})([^:=?*/]+)((?:${constraint.source})*)(?:=(?<fallback>.*)|(?<mark>\\?))?$`,
);

function parseParameter(text: string): Parameter | undefined {
  const match = parameter.exec(text.replace(/([{}])\1/g, "$1"));
  if (!match) return undefined;
  const [, stars, name = "", constraints = ""] = match;
  const { fallback, mark } = match.groups ?? {};
  return {
    name,
    constraints: [...constraints.matchAll(constraint)].map(([, each = ""]) => each),
    isRest: stars !== "",
    isOptional: (fallback ?? mark) !== undefined,
    fallback,
  };
}

/** The parameters in a segment. */
export function parametersOf(segment: Segment): Parameter[] {
  return segment.param === undefined
    ? []
    : segment.parts.filter((part) => typeof part !== "string");
}

/** Whether a path may end before a segment. */
export function mayBeOmitted(segment: Segment): boolean {
  return parametersOf(segment).some(({ isOptional, isRest }) => isOptional || isRest);
}

function flawOf(segment: Segment, later: readonly Segment[]): string | undefined {
  if (segment.param === undefined) return undefined;
  const { parts } = segment;
  if (parts.some((part, index) => typeof part !== "string" && typeof parts[index + 1] === "object"))
    return "put some text between two parameters, as in {name}.{ext}";
  if (!mayBeOmitted(segment)) return undefined;
  const isRest = parametersOf(segment).some((each) => each.isRest);
  const isLast = isRest ? later.length === 0 : later.every(mayBeOmitted);
  return parts.length === 1 && isLast
    ? undefined
    : "an optional or catch-all parameter fills a last segment, as in /files/{*path}";
}

/** The segments of a route's path. */
export function splitPath(path: string): Segment[] {
  const groups: (string | Parameter)[][] = [];
  for (const [text, inside] of path.matchAll(token)) {
    const part =
      inside === undefined ? (/[{}?#]/.test(text) ? undefined : text) : parseParameter(inside);
    if (part === undefined)
      throw new TypeError(
        `${path}: a parameter is written as {id} or {id:int}, and a query goes in \`query\`.`,
      );
    if (part === "/") groups.push([]);
    else groups.at(-1)?.push(part);
  }
  const segments = groups.map((parts): Segment => {
    const first = parts.find((part) => typeof part !== "string");
    return first
      ? { param: first.name, parts }
      : { text: parts.filter((part) => typeof part === "string").join("") };
  });
  const [flaw] = segments.flatMap(
    (segment, index) => flawOf(segment, segments.slice(index + 1)) ?? [],
  );
  if (flaw) throw new TypeError(`${path}: ${flaw}.`);
  return segments;
}

/** A path with nothing but its name in each parameter, as OpenAPI spells it. */
export function plainPath(path: string): string {
  const spell = (segment: Segment): string =>
    segment.param === undefined
      ? segment.text
      : segment.parts.map((part) => (typeof part === "string" ? part : `{${part.name}}`)).join("");
  return `/${splitPath(path).map(spell).join("/")}`;
}

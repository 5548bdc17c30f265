// Which record an expression makes. With no compiler, this goes by annotations and by the names of fields.
import type { Program } from "../resolve/declare.js";
import { lookUp, typeKey } from "../resolve/scope.js";
import type { TypeDeclaration, TypeSyntax } from "../syntax/ast.js";
import { is } from "../syntax/token.js";
import { bindingsIn, type Bound } from "./bindings.js";
import { passedFor, type Chain } from "./calls.js";
import type { References } from "./references.js";
import { holds, insideOf, pathAt, spotsIn, tokenAt, type Span, type Spot } from "./spans.js";

/** The records that could be served, each with the names of its fields. */
export type Candidates = ReadonlyMap<TypeDeclaration, readonly string[]>;

/** Some code that may say what a value is. */
interface Lead {
  readonly annotation?: Span;
  readonly body?: Span;
  /** What the body declares, which counts only where it is used. */
  readonly inner?: readonly Bound[];
}

const maxLeads = 300;

/** Follows the names in an expression, nearest first, until one of them shows a record. */
export class Implementations {
  constructor(
    private readonly program: Program,
    private readonly references: References,
    private readonly candidates: Candidates,
  ) {}

  recordsOf(expression: Span, chain: Chain): TypeDeclaration[] {
    const leads: Lead[] = [{ body: expression, inner: bindingsIn(expression) }];
    const seen = new Set<unknown>();
    for (let lead = leads.shift(); lead; lead = leads.shift()) {
      const { inner } = lead;
      const spots = lead.body
        ? spotsIn(lead.body).filter((spot) => !isDeclaredIn(inner, spot))
        : [];
      const annotated = lead.annotation
        ? spotsIn(lead.annotation)
            .flatMap((spot) => this.named(spot))
            .slice(-1)
        : [];
      const found = annotated.length > 0 ? annotated : this.shownAmong(spots);
      if (found.length > 0) return found;
      const ordered = lead.body ? resultFirst(spots, lead.body) : [];
      const [head, ...others] =
        seen.size < maxLeads
          ? ordered.flatMap((spot) => this.leadsFrom(spot, spots, chain, seen))
          : [];
      // The function that is called says more than what it is given, however far off that is.
      if (head) leads.unshift(head);
      leads.push(...others);
    }
    return [];
  }

  private named(spot: Spot): TypeDeclaration[] {
    const declaration =
      tokenAt(spot)?.kind === "name" ? this.references.typeAt(spot)?.declaration : undefined;
    return declaration && this.candidates.has(declaration) ? [declaration] : [];
  }

  /** The records of the outermost literal, else of a type that is named, else of a field that is read. */
  private shownAmong(spots: readonly Spot[]): TypeDeclaration[] {
    let [found, literal]: [TypeDeclaration[], Span | undefined] = [[], undefined];
    for (const spot of spots) {
      const records: TypeDeclaration[] =
        is(tokenAt(spot), "{") && !(literal && holds(literal, spot)) ? this.ofLiteral(spot) : [];
      if (records.length > 0) [found, literal] = [records, insideOf(spot)];
    }
    if (found.length > 0) return found;
    const isType = (spot: Spot): boolean =>
      [":", ">", "<"].some((sign) => is(tokenAt(spot, -1), sign));
    const isResult = (spot: Spot): boolean =>
      spot.start + 2 * pathAt(spot).length + 3 > (spots.at(-1)?.start ?? 0);
    const last = spots.filter(isResult);
    return [
      ...last.filter(isType).flatMap((spot) => this.named(spot)),
      ...last.flatMap((spot) => this.ofField(spot)),
    ].slice(0, 1);
  }

  private ofLiteral(brace: Spot): TypeDeclaration[] {
    const own = spotsIn(insideOf(brace)).filter(
      ({ code, start }) => code.openers[start] === brace.start,
    );
    const assigned = own.filter(
      (spot) => tokenAt(spot)?.kind === "name" && is(tokenAt(spot, 1), "="),
    );
    const names = new Set(assigned.map((spot) => tokenAt(spot)?.text));
    const first = assigned[0] && tokenAt(assigned[0])?.text;
    const isCopy = assigned[0] && is(tokenAt(assigned[0], -1), "with");
    const fitting = this.program.types.filter(({ declaration }) => {
      const fields = this.candidates.get(declaration);
      return fields?.includes(first ?? "") && (isCopy || fields.every((field) => names.has(field)));
    });
    const most = Math.max(
      ...fitting.map(({ declaration }) => this.candidates.get(declaration)?.length ?? 0),
    );
    const fullest = fitting.filter(
      ({ declaration }) => isCopy || this.candidates.get(declaration)?.length === most,
    );
    // Of records with the same fields F# takes the last in scope. Aliases of one generic record cannot be told apart.
    const visible = fullest.filter((type) =>
      lookUp(brace.code.scope, "type", [typeKey(type.declaration.name, 0)]).includes(type),
    );
    const chosen = (visible.length > 0 ? visible : fullest).map(({ declaration }) => declaration);
    return chosen.every(({ body }) => body.kind === "alias") ? chosen : chosen.slice(-1);
  }

  /** The record in a field, as in `root.Admin`. */
  private ofField(spot: Spot): TypeDeclaration[] {
    const name =
      is(tokenAt(spot, -1), ".") && !is(tokenAt(spot, 1), ".") ? tokenAt(spot)?.text : undefined;
    const isValue = /^[\p{Ll}_)]/u.test(tokenAt(spot, -2)?.text ?? "");
    if (name === undefined || !isValue) return [];
    return this.program.types.flatMap(({ declaration: { body }, scope }) => {
      const type: TypeSyntax | undefined =
        body.kind === "record" ? body.fields.find((field) => field.name === name)?.type : undefined;
      if (type?.kind !== "name") return [];
      const [found] = lookUp(scope, "type", [
        ...type.path.slice(0, -1),
        typeKey(type.path.at(-1) ?? "", 0),
      ]);
      return found && "declaration" in found && this.candidates.has(found.declaration)
        ? [found.declaration]
        : [];
    });
  }

  private leadsFrom(spot: Spot, beside: readonly Spot[], chain: Chain, seen: Set<unknown>): Lead[] {
    const meaning = this.references.meaningAt(spot);
    if (!meaning || seen.has(meaning.parameter ?? meaning.bound)) return [];
    const { bound, parameter } = meaning;
    seen.add(parameter ?? bound);
    if (parameter) return [{ annotation: parameter.annotation, body: passedFor(meaning, chain) }];
    if (bound.kind !== "type") return [asLead(bound)];
    const members = bound.children.filter(({ kind }) => kind === "member");
    const called = members.filter(({ name }) =>
      beside.some((each) => tokenAt(each)?.text === name?.text),
    );
    return (called.length > 0 ? called : members).map(asLead);
  }
}

const asLead = ({ annotation, body, children }: Bound): Lead => ({
  annotation,
  body,
  inner: children,
});

/** What some code gives is made by its last line, and there by the last stage of a pipeline. */
function resultFirst(spots: readonly Spot[], body: Span): Spot[] {
  const isStage = (spot: Spot): boolean =>
    is(tokenAt(spot), "|>") ||
    (is(tokenAt(spot), ">") && is(tokenAt(spot, 1), ">") && tokenAt(spot, 2)?.kind === "name");
  const isLine = (spot: Spot): boolean =>
    !!tokenAt(spot)?.startsLine && tokenAt(spot)?.column === tokenAt(body)?.column;
  const depthOf = ({ code, start }: Spot): number =>
    start < body.start ? 0 : 1 + depthOf({ code, start: code.openers[start] ?? -1 });
  const start = Math.max(
    0,
    spots.findLastIndex((spot) => isLine(spot) || (isStage(spot) && depthOf(spot) <= 2)),
  );
  return [...spots.slice(start), ...spots.slice(0, start)];
}

function isDeclaredIn(bindings: readonly Bound[] = [], spot: Spot): boolean {
  return bindings.some(({ kind, body, annotation, children }) =>
    kind === "lambda"
      ? holds(body, spot) && isDeclaredIn(children, spot)
      : holds(body, spot) || holds(annotation, spot),
  );
}

import { diagnosticAt, displayPlace, type Report } from "../../diagnostics.js";
import type { Route } from "../../model.js";
import { constantOf } from "../resolve/evaluate.js";
import type { DeclaredType } from "../resolve/scope.js";
import { Cursor } from "../syntax/cursor.js";

/** The route of a Bolero service, if a record is one, with a notice that its wire is another. */
export function boleroRoute(
  { declaration, scope }: DeclaredType,
  report: Report,
): Route | undefined {
  const tokens = declaration.code.rest();
  const member = tokens.findIndex(({ text }) => text === "BasePath");
  if (member < 0 || !tokens.some(({ text }) => text === "IRemoteService")) return undefined;
  const { name, place } = declaration;
  const message = `${name} is a Bolero service. Bolero is not supported: its wire is not Fable.Remoting's, so calls to the real server will fail.`;
  report.notice(
    diagnosticAt(
      place,
      message,
      "The types and the mock still work. To call the server, declare its methods with route().",
    ),
  );
  const base = constantOf(
    new Cursor(tokens, member + 2, tokens.length).block(tokens[member]?.indent ?? 0),
    scope,
  );
  const pattern = `${typeof base === "string" ? base.replace(/\/$/, "") : "/{api}"}/{method}`;
  return { pattern, origin: "builder", reason: `from Bolero's BasePath at ${displayPlace(place)}` };
}

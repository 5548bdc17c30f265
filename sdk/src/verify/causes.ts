// The usual reasons why a backend differs from its contract, each with its cure.
import type { JsonStyle } from "../contract/api.js";
import type { Schema } from "../contract/schema.js";
import {
  fsharpSystemTextJson,
  newtonsoftJson,
  systemTextJson,
  thothJson,
} from "../wire/styles/styles.js";
import { differencesIn, routeDialect, type Difference } from "./mismatches.js";

/** The cures that need no more than the cause. */
export const cures = {
  signIn:
    'The backend wants a sign-in. Pass --header "Authorization: Bearer …", or a Cookie header.',
  refused:
    "The backend refused the --header that it was given. Check that it is whole, and has not expired.",
  role: "The signed-in user may not do this. Pass the --header of one who may.",
  binary: "The server is in binary mode. Pass --binary, here and to generate.",
  json: "The server is not in binary mode. Leave out --binary, here and for generate.",
  route: "The server has another route. Check --url, and pass its route builder as --route.",
  path: "The server has nothing at this path. Check that --url and the contract's path make the whole address, with any prefix just once.",
  unreachable: "Check --url, and that the backend is running.",
  nullString:
    "The server has null for a string. Make that field an option, or give createClient nullAsEmptyString: true.",
};

/** The routes that Fable.Remoting servers usually have. */
export const usualRoutes = ["/api/{api}/{method}", "/{api}/{method}", "/api/{method}"];

function* styles(): Generator<[code: string, style: JsonStyle]> {
  const makers = { systemTextJson, fsharpSystemTextJson, newtonsoftJson, thothJson };
  for (const [name, make] of Object.entries(makers)) {
    for (const names of [undefined, "camel", "snake"] as const) {
      const settings = names ? [`names: "${names}"`] : [];
      const call = (parts: string[]): string =>
        `${name}(${parts.length > 0 ? `{ ${parts.join(", ")} }` : ""})`;
      yield [call(settings), make({ names })];
      if (make !== thothJson)
        yield [call([...settings, 'enums: "name"']), make({ names, enums: "name" })];
    }
  }
}

/** The cure for a route's answer that fits its type in another JSON style, if it does. */
export function styleCure(
  schema: Schema,
  text: string,
  known: readonly Difference[],
): string | undefined {
  let best: { code?: string; count: number } = { count: known.length };
  for (const [code, style] of styles()) {
    try {
      const count = differencesIn(schema, text, routeDialect(style)).length;
      if (count < best.count) best = { code, count };
    } catch {
      // A style that cannot carry this type is not the server's.
    }
  }
  return best.code && `The server has another JSON style. Give the API { json: ${best.code} }.`;
}

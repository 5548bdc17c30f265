// Which table holds the people who sign in.
import { isPasswordName, loginNames, userNouns } from "../language/nouns.js";
import { accountNoun, personalLoginNames, plainUserNoun } from "../language/sessions.js";
import { isString, partsOf, type Field } from "../schema/fields.js";
import type { Entity } from "./entities/entity.js";
import { textFieldNamed } from "./entities/keys.js";
import type { FoundTable } from "./entities/tables.js";
import type { Method } from "./methods/methods.js";
import type { SessionRole } from "./methods/sessions.js";
import { RuleSet } from "./rules.js";

/** The people who sign in. */
export interface Users {
  readonly entity: Entity;
  /** The fields that someone may sign in by, the likeliest first. */
  readonly logins: readonly Field[];
  /** Fields that would hold a password, and hold a mask instead. */
  readonly passwords: readonly Field[];
}

/** The noun for people that a table is named by. Only "user" may be qualified, as in `AppUser`. */
function personNounOf({ nouns: [words = []] }: Entity): string | undefined {
  const noun = words.at(-1) ?? "";
  return userNouns.includes(noun) && (words.length === 1 || plainUserNoun.has(noun))
    ? noun
    : undefined;
}

/** Whether a table is named for people, and has a login. An `Account` with just a name may be a bank's. */
function isOfPeople({ entity }: FoundTable): boolean {
  const noun = personNounOf(entity);
  return (
    !!noun &&
    !!textFieldNamed(entity.schema, accountNoun.has(noun) ? personalLoginNames : loginNames)
  );
}

/** The table of people whose noun is likeliest to be the users'. */
function likeliestOf(tables: readonly FoundTable[]): FoundTable | undefined {
  const rank = ({ entity }: FoundTable): number => userNouns.indexOf(personNounOf(entity) ?? "");
  return tables.filter(isOfPeople).sort((left, right) => rank(left) - rank(right))[0];
}

/** The table whose records sign in. */
export const usersTable = new RuleSet<
  [readonly FoundTable[], ReadonlyMap<Method, SessionRole>],
  FoundTable | undefined
>("usersTable", {
  // One with a login that a session's method takes or gives, whatever it is called: `login: … -> Pilot`.
  inSession: (tables, roles) => {
    const shown = tables.filter(
      ({ entity, usages }) =>
        usages.some(({ method, isListed }) => roles.has(method) && !isListed) &&
        textFieldNamed(entity.schema, loginNames),
    );
    return likeliestOf(shown) ?? shown[0];
  },
  // One that is named for people, and has a login: `Member` with an `Email`.
  namedForPeople: likeliestOf,
  // Where one can sign in, people who are just a key and a text go by that text: `Player = { Id; Tag }`.
  keyAndText: (tables, roles) =>
    tables.find(({ entity }) => {
      const noun = personNounOf(entity);
      const isBare = entity.key.length === 1 && entity.title && partsOf(entity.schema).length === 2;
      return noun && !accountNoun.has(noun) && isBare && [...roles.values()].includes("signIn");
    }),
});

/** What the users' table says about signing in. Its title is the login if no field is named as one. */
export function describeUsers(entity: Entity): Users {
  const named = loginNames.flatMap((name) => textFieldNamed(entity.schema, [name]) ?? []);
  return {
    entity,
    logins: named.length === 0 && entity.title ? [entity.title] : named,
    passwords: partsOf(entity.schema).filter(
      ({ nameWords, schema }) => isString(schema) && isPasswordName(nameWords),
    ),
  };
}

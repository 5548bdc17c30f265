import type { Api, User } from "@aesop/sdk";
import type { Auth } from "@aesop/sdk/server";
import type { MockStore } from "../data/mock-store.js";

/** Whom a mock takes every caller for: a user, one with just this role, or `null` for nobody. */
export type Actor = User | string | null;

/** Real sign-in for a mock: a handler's `auth`, with the store at hand. */
export interface MockAuth extends Omit<Auth, "user"> {
  readonly user: (
    token: string | undefined,
    request: Request,
    store: MockStore,
  ) => ReturnType<Auth["user"]>;
}

/** Every role that a contract names. */
export function rolesOf(apis: readonly Api[]): string[] {
  return [
    ...new Set(
      apis.flatMap(({ procedures }) =>
        Object.values(procedures).flatMap(({ roles = [] }) => roles),
      ),
    ),
  ];
}

/** The handler's `auth` for a mock. With no actor and no `auth`, the caller has every role until signing out. */
export function createAuth(
  apis: readonly Api[],
  actor: () => Actor | undefined,
  store: MockStore,
  isSignedOut: (token: string | undefined) => Promise<boolean>,
  own?: MockAuth,
): Auth {
  const everyRole = { roles: rolesOf(apis) };
  return {
    ...own,
    async user(token, request) {
      const acting = actor();
      if (acting !== undefined) return typeof acting === "string" ? { roles: [acting] } : acting;
      if (own) return own.user(token, request, store);
      return (await isSignedOut(token)) ? null : everyRole;
    },
  };
}

import { editors, type Account } from "@aesop/sdk/demo";
import { createContext, use } from "react";

/** Whoever is signed in. */
export const AccountContext = createContext<Account | null>(null);

/** The account of a page behind the sign-in. */
export function useAccount(): Account {
  const account = use(AccountContext);
  if (!account) throw new Error("useAccount needs a page behind the sign-in.");
  return account;
}

/** Whether to offer changes. The server has the last word. */
export const useCanEdit = (): boolean => editors.includes(useAccount().role);

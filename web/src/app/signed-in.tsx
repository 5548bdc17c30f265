import { useSuspenseQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Navigate, useLocation } from "react-router";
import { AccountContext } from "../api/account";
import { api } from "../api/queries";
import { Layout } from "./layout";

/** The pages that need an account. Without one, it signs in and then comes back. */
export function SignedIn(): ReactNode {
  const { pathname, search } = useLocation();
  const { data: account } = useSuspenseQuery(api.session.current.queryOptions());
  if (!account) return <Navigate to="/sign-in" state={{ from: pathname + search }} replace />;
  return (
    <AccountContext value={account}>
      <Layout />
    </AccountContext>
  );
}

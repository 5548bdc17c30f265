import type { Role } from "@aesop/sdk/demo";
import { Lock } from "lucide-react";
import type { ReactNode } from "react";
import { Outlet } from "react-router";
import { useAccount } from "../api/account";
import { EmptyState } from "../ui/empty-state";
import { Page } from "../ui/page";

/** Shows the pages inside it to some roles, and tells the rest why not. */
export function RequireRole({ roles }: { roles: readonly Role[] }): ReactNode {
  if (roles.includes(useAccount().role)) return <Outlet />;
  return (
    <Page title="No access">
      <EmptyState icon={Lock} title={`This page needs the role ${roles.join(" or ")}`}>
        An admin can change your role.
      </EmptyState>
    </Page>
  );
}

import { admins } from "@aesop/sdk/demo";
import { ArrowDownUp, Folder, House, ListChecks, ShieldUser, Timer, Users } from "lucide-react";
import type { ReactNode } from "react";
import { NavLink } from "react-router";
import { useAccount } from "../api/account";

const links = [
  { to: "/", label: "Home", Icon: House },
  { to: "/people", label: "People", Icon: Users },
  { to: "/todos", label: "Todos", Icon: ListChecks },
  { to: "/files", label: "Files", Icon: Folder },
  { to: "/import", label: "Import and export", Icon: ArrowDownUp },
  { to: "/jobs", label: "Jobs", Icon: Timer },
  { to: "/accounts", label: "Accounts", Icon: ShieldUser, roles: admins },
];

/** Links to the pages that the account may see. */
export function Navigation(): ReactNode {
  const { role } = useAccount();
  return (
    <nav aria-label="Pages" className="flex flex-col gap-1">
      {links
        .filter(({ roles }) => !roles || roles.includes(role))
        .map(({ to, label, Icon }) => (
          <NavLink
            key={to}
            to={to}
            className="rounded-field hover:bg-base-200 aria-[current]:bg-primary/10 aria-[current]:text-primary flex items-center gap-3 px-3 py-2 text-sm font-medium"
          >
            <Icon />
            {label}
          </NavLink>
        ))}
    </nav>
  );
}

import { Compass } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "react-router";
import { EmptyState } from "./empty-state";
import { Page } from "./page";

interface NotFoundProps {
  what?: string;
  way?: { to: string; label: string };
}

/** The page for an address that leads to nothing. */
export function NotFound({
  what = "page",
  way = { to: "/", label: "Go to the home page" },
}: NotFoundProps): ReactNode {
  return (
    <Page title="Not found">
      <EmptyState
        icon={Compass}
        title={`There is no such ${what}`}
        action={
          <Link to={way.to} className="btn btn-sm">
            {way.label}
          </Link>
        }
      >
        The link may be mistyped, or out of date.
      </EmptyState>
    </Page>
  );
}

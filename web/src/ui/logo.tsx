import { BookUser } from "lucide-react";
import type { ReactNode } from "react";

/** The app's name and mark. */
export function Logo(): ReactNode {
  return (
    <span className="flex items-center gap-2.5 text-lg font-semibold">
      <span className="bg-primary text-primary-content rounded-field p-1.5">
        <BookUser />
      </span>
      Directory
    </span>
  );
}

import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";

interface EmptyStateProps {
  icon: LucideIcon;
  title: string;
  action?: ReactNode;
  children: ReactNode;
}

/** Says that there is nothing here, and what to do about it. */
export function EmptyState({ icon: Icon, title, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="surface flex flex-col items-center gap-2 px-4 py-12 text-center">
      <span className="bg-primary/10 text-primary rounded-full p-3">
        <Icon className="size-6" />
      </span>
      <p className="font-semibold wrap-anywhere">{title}</p>
      <p className="text-muted text-sm">{children}</p>
      {action && <div className="mt-2">{action}</div>}
    </div>
  );
}

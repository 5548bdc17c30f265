import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";

interface BusyButtonProps extends ComponentProps<"button"> {
  isBusy: boolean;
  icon?: LucideIcon;
}

/** A button that shows a spinner, and ignores clicks, while its work is under way. */
export function BusyButton({
  isBusy,
  icon: Icon,
  onClick,
  children,
  ...props
}: BusyButtonProps): ReactNode {
  return (
    <button
      type="button"
      aria-busy={isBusy}
      onClick={(event) => (isBusy ? event.preventDefault() : onClick?.(event))}
      {...props}
    >
      {isBusy ? <span className="loading loading-spinner size-4.5" /> : Icon && <Icon />}
      {children}
    </button>
  );
}

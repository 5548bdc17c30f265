import { X } from "lucide-react";
import { useId, useLayoutEffect, useRef, type ReactNode } from "react";

interface DialogProps {
  title: string;
  isWide?: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, which is open for as long as it is rendered. */
export function Dialog({ title, isWide, onClose, children }: DialogProps): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const opener = useRef<HTMLElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    if (!element) return;
    if (!element.open) {
      opener.current = document.activeElement as HTMLElement | null;
      element.showModal();
    }
    // Not `close()`: Strict Mode's trial run would blur the first field, and so show its error.
    return () => queueMicrotask(() => element.isConnected || opener.current?.focus());
  }, []);

  return (
    <dialog
      ref={dialog}
      className="modal transition-none"
      aria-labelledby={titleId}
      onCancel={onClose}
    >
      <div
        className={`modal-box flex flex-col gap-4 text-left text-base transition-none ${isWide ? "max-w-3xl" : "max-w-md"}`}
      >
        <h2 id={titleId} className="pr-8 text-lg font-semibold wrap-anywhere">
          {title}
        </h2>
        {children}
        <button
          type="button"
          className="btn btn-ghost btn-sm btn-square absolute top-5 right-4"
          aria-label="Close"
          onClick={onClose}
        >
          <X />
        </button>
      </div>
    </dialog>
  );
}

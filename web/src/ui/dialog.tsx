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
  const titleId = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    // Closing it before it leaves the page hands the focus back to what opened it.
    return () => element?.close();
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

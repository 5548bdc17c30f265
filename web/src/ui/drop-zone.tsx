import { Upload } from "lucide-react";
import { useState, type DragEvent, type ReactNode } from "react";

interface DropZoneProps {
  label: string;
  hint: string;
  accept?: string;
  onFile: (file: File) => void;
}

/** Takes files that are dropped on it or chosen with it. */
export function DropZone({ label, hint, accept, onFile }: DropZoneProps): ReactNode {
  const [isOver, setIsOver] = useState(false);
  const take = (files: FileList | null): void => [...(files ?? [])].forEach((file) => onFile(file));

  function onDrag(event: DragEvent): void {
    event.preventDefault();
    setIsOver(event.type === "dragover");
    if (event.type === "drop") take(event.dataTransfer.files);
  }

  return (
    <label
      className={`rounded-box outline-primary hover:border-primary flex cursor-pointer flex-col items-center gap-1 border-2 border-dashed p-6 text-center outline-offset-2 has-focus-visible:outline-2 ${isOver ? "border-primary bg-primary/10" : "border-base-content/20"}`}
      onDragOver={onDrag}
      onDragLeave={onDrag}
      onDrop={onDrag}
    >
      <Upload className="text-primary mb-1 size-6" />
      <span className="font-medium">{label}</span>
      <span className="text-muted text-sm">{hint}</span>
      <input
        type="file"
        multiple
        accept={accept}
        className="sr-only"
        onChange={({ target }) => {
          take(target.files);
          // So that choosing the same file again counts as a change.
          target.value = "";
        }}
      />
    </label>
  );
}

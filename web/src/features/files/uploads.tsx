import type { ReactNode } from "react";
import { DropZone } from "../../ui/drop-zone";
import { Problem } from "../../ui/problem";
import { useUploads } from "./use-uploads";

/** Takes files, and shows each until it is stored. */
export function Uploads(): ReactNode {
  const { uploads, start, cancel } = useUploads();
  return (
    <div className="flex flex-col gap-3">
      <DropZone label="Drop or choose files" hint="Up to 25 MB each" onFile={start} />
      {uploads.map((upload) => {
        const { id, file, share, error } = upload;
        const action = error ? "Dismiss" : "Cancel";
        return (
          <div key={id} className="surface flex items-center gap-4 px-4 py-3">
            <div className="flex min-w-0 grow flex-col gap-2">
              <p className="truncate text-sm font-medium">{file.name}</p>
              {error ? (
                <Problem error={error} />
              ) : (
                <progress
                  className="progress progress-primary"
                  aria-label={`Uploading ${file.name}`}
                  value={share}
                />
              )}
            </div>
            <button
              className="btn btn-sm"
              aria-label={`${action} ${file.name}`}
              onClick={() => cancel(upload)}
            >
              {action}
            </button>
          </div>
        );
      })}
    </div>
  );
}

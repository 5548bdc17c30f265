import { trackProgress } from "@aesop/sdk";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { clients } from "../../api/clients";
import { api } from "../../api/queries";

/** A file on its way to the server, or one that failed. */
interface Upload {
  readonly id: string;
  readonly file: File;
  readonly controller: AbortController;
  /** From 0 to 1, once the browser reports it. */
  readonly share?: number;
  readonly error?: Error;
}

interface Uploads {
  uploads: Upload[];
  start: (file: File) => void;
  cancel: (upload: Upload) => void;
}

// `randomUUID` is missing on plain HTTP.
const newId = (): string => crypto.getRandomValues(new BigUint64Array(2)).join("-");

/** Sends files side by side, each with its own progress. */
export function useUploads(): Uploads {
  const [uploads, setUploads] = useState<Upload[]>([]);
  const change = (id: string, changes: Partial<Upload>): void =>
    setUploads((all) =>
      all.map((upload) => (upload.id === id ? { ...upload, ...changes } : upload)),
    );
  const drop = (id: string): void => setUploads((all) => all.filter((upload) => upload.id !== id));

  const undo = useMutation(api.files.delete.mutationOptions());
  const send = useMutation({
    async mutationFn({ id, file, controller: { signal } }: Upload, { client }) {
      const progress = trackProgress({
        onUpload: ({ loaded, total }) => change(id, { share: loaded / (total || 1) }),
      });
      await clients.files.upload.with({ signal, progress })({ params: { id }, body: { file } });
      await client.invalidateQueries({ queryKey: api.files.index.key });
    },
    onSuccess: (_, { id }) => drop(id),
    onError: (error, { id }) => change(id, { error }),
  });

  return {
    uploads,
    start(file) {
      const upload = { id: newId(), file, controller: new AbortController() };
      setUploads((all) => [...all, upload]);
      send.mutate(upload);
    },
    cancel({ id, controller, error }) {
      controller.abort();
      drop(id);
      // The last byte may have left already.
      if (!error) undo.mutate({ params: { id } });
    },
  };
}

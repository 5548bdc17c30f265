import type { Field } from "./fields.js";

/** A name as HTML's forms put it between quotes. */
const quoted = (name: string): string => `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;

/** Fields as a multipart form. `FormData` would turn each line break of a text into CR LF. */
export function writeMultipart(fields: readonly Field[]): { body: Blob; type: string } {
  const random = Array.from({ length: 4 }, () => Math.random().toString(36).slice(2));
  const boundary = `aesop-${random.join("")}`;
  const parts = fields.flatMap(([name, value]): BlobPart[] => {
    const file =
      typeof value === "string"
        ? ""
        : `; filename=${quoted(value.name || "blob")}\r\nContent-Type: ${value.type || "application/octet-stream"}`;
    return [
      `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(name)}${file}\r\n\r\n`,
      value,
      "\r\n",
    ];
  });
  return {
    body: new Blob([...parts, `--${boundary}--\r\n`]),
    type: `multipart/form-data; boundary=${boundary}`,
  };
}

import { headerParameter } from "./multipart.js";

/** A name that cannot be taken for a path: its last segment, without control characters. */
export function safeFileName(name: string): string {
  const last = name.split(/[/\\]/).at(-1) ?? "";
  const plain = last.replace(/[\p{Cc}\p{Cs}:]/gu, "_").trim();
  return /^\.*$/.test(plain) ? "file" : [...plain].slice(-255).join("");
}

/** The `Content-Disposition` of a download, with the name in ASCII and in full. */
export function formatDisposition(type: "inline" | "attachment", fileName: string): string {
  const name = safeFileName(fileName);
  const ascii = name.replace(/[^ -~]|["%]/g, "_");
  const escaped = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `${type}; filename="${ascii}"; filename*=UTF-8''${escaped}`;
}

/** A parameter of a `Content-Disposition`. Browsers escape quotes and line breaks in them. */
export function dispositionParameter(header: string, name: string): string | undefined {
  const extended = /^utf-8'[^']*'(.*)$/i.exec(headerParameter(header, `${name}*`) ?? "")?.[1];
  try {
    if (extended) return decodeURIComponent(extended);
  } catch {
    // The plain parameter is there for readers that cannot use this one.
  }
  return headerParameter(header, name)?.replace(/%(22|0d|0a)/gi, decodeURIComponent);
}

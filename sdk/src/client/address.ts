import type { KyInstance, Options } from "ky";
import { memoize } from "../contract/objects.js";
import type { CallOptions } from "./options.js";

/** The defaults of an instance of ky 1, or of ky 2, which has two options in place of `prefixUrl`. */
type KyDefaults = Options & { prefix?: string | URL; baseUrl?: string | URL };

/** Extending an instance is the only way to see its options. */
const readDefaults = /* @__PURE__ */ memoize((ky: object) => {
  let found: KyDefaults | undefined;
  (ky as KyInstance).extend((defaults) => {
    found = defaults;
    return {};
  });
  return found ?? {};
});

/** The options of the user's own ky instance. */
export function kyDefaults({ ky }: CallOptions): KyDefaults {
  return ky ? readDefaults(ky) : {};
}

/** The address of a path on the client's server. The path's own query wins over that of the options. */
export function urlOf(path: string, options: CallOptions): string {
  const { prefixUrl, prefix = prefixUrl, baseUrl, searchParams } = kyDefaults(options);
  const given =
    options.baseUrl ?? (baseUrl ? new URL(prefix ?? "", new Request(baseUrl).url) : prefix) ?? "";
  const [base = "", query] = String(given).split(/\?(.*)/);
  const url = base.replace(/\/+$/, "") + path;
  if (!query && !searchParams) return url;
  const [bare, own] = url.split("?");
  const merged = new URLSearchParams(own);
  const others = [query, searchParams].flatMap((each) => [...new URLSearchParams(each as string)]);
  const added = others.filter(([name, value]) => !merged.has(name) && value !== "undefined");
  return `${bare}?${String(new URLSearchParams([...added, ...merged]))}`;
}

/** The same in full, with the page's origin if it has none. */
export function absoluteUrl(procedure: string, path: string, options: CallOptions): string {
  const url = urlOf(path, options);
  const page = (globalThis.location as Location | undefined)?.href;
  try {
    const { host, href } = new URL(url, page);
    // "localhost:5000" parses as a URL whose scheme is "localhost".
    if (host) return href;
  } catch {
    // The error below says more.
  }
  throw new TypeError(
    `${procedure}: "${url}" is not a full address. Pass a baseUrl such as "http://localhost:5000".`,
  );
}

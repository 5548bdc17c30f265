import type { DataSettings, MockState } from "./inspector.js";

/** Where the panel is, and what it shows. */
export interface Layout {
  readonly dock?: "bottom" | "right";
  readonly bottom?: number;
  readonly right?: number;
  readonly tab?: string;
  readonly collection?: string;
}

interface Memory {
  readonly layout: Layout;
  readonly data: DataSettings;
  readonly conditions: Partial<Omit<MockState, "data">>;
  readonly open: boolean;
}

/** A fault that was forgotten should not outlast its tab, while data settings belong with the stored data. */
const storageOf = (name: keyof Memory): Storage =>
  name === "layout" || name === "data" ? localStorage : sessionStorage;

/** What the panel has kept under a name. */
export function recall<Name extends keyof Memory>(name: Name): Memory[Name] | undefined {
  try {
    return (
      (JSON.parse(storageOf(name).getItem(`aesop-panel.${name}`) ?? "null") as
        Memory[Name] | null) ?? undefined
    );
  } catch {
    return undefined;
  }
}

/** Keeps something over a reload; with `undefined`, forgets it. */
export function remember<Name extends keyof Memory>(
  name: Name,
  value: Memory[Name] | undefined,
): void {
  try {
    storageOf(name).setItem(`aesop-panel.${name}`, JSON.stringify(value ?? null));
  } catch {
    // A page that may not store anything still has a panel.
  }
}

import type { Placement } from "@aesop/sdk";
import type { Backend } from "./backend.js";
import type { Mock } from "./mock.js";

/** What the panel and `atomically` need of a mock, and its users do not. */
export interface Insides {
  readonly backend: Backend;
  isOverridden(endpoint: Placement): boolean;
  isPassedOn(endpoint: Placement): boolean;
  /** Takes up the data settings of before a reload. Data that was stored with them stays. */
  resume(data: Partial<Mock["data"]>): Promise<void>;
}

/** By each mock's `store`, which a copy of the mock shares. */
export const insides = new WeakMap<Mock["store"], Insides>();

/** The insides of a mock. */
export function insidesOf({ store }: Pick<Mock, "store">): Insides {
  const found = insides.get(store);
  if (!found)
    throw new TypeError(
      "This needs a mock that createMock has made, or its own store. `atomically` cannot be nested.",
    );
  return found;
}

import type { Role } from "./contract.gen.js";

/** Those who may look. */
export const members: Role[] = ["Viewer", "Editor", "Admin"];

/** Those who may change the directory. */
export const editors: Role[] = ["Editor", "Admin"];

/** Those who may manage accounts. */
export const admins: Role[] = ["Admin"];

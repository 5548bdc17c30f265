import { annotate } from "../contract/api.js";
import { ICounterApi, IPersonsApi } from "./contract.gen.js";

export { Address, Person } from "./contract.gen.js";

/** The shared counter. */
export const counterApi = annotate(ICounterApi, { count: { read: true } });

/** The people in the directory. */
export const personsApi = annotate(IPersonsApi, { getAll: { read: true } });

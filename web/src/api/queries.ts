import { createClient } from "@aesop/sdk";
import { counterApi, personsApi } from "@aesop/sdk/demo";
import { createQueries } from "@aesop/sdk/query";

const options = { baseUrl: import.meta.env.VITE_API_URL as string | undefined };

/** Queries and mutations of the shared counter. */
export const counter = createQueries(createClient(counterApi, options));

/** Queries and mutations of the people. */
export const persons = createQueries(createClient(personsApi, options));

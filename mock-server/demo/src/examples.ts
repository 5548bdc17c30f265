import type { Mock } from "@aesop/mock-server";
import { SharedFile } from "@aesop/sdk/demo";
import * as z from "zod/mini";
import { storeFile } from "./files.js";
import { exampleTrial, trialQueue } from "./jobs.js";

const sample = `First name,Last name,Email,Born,Mobile phone,City,Team
Zoé,Exemple,zoe@example.com,1990-03-25,+33 6 39 98 00 01,Lyon,Design
Max,Exemple,max@example.com,1985-11-02,+33 6 39 98 00 02,Nantes,Sales
`;

/** Gives Files and Jobs an example each, where they are empty. It does so once for a store. */
export async function addExamples({ store, jobs }: Mock): Promise<void> {
  let isFirst = false;
  await store.value("has examples", z.boolean(), false).update((hasExamples) => {
    isFirst = !hasExamples;
    return true;
  });
  if (!isFirst) return;
  if ((await store.collection(SharedFile).count()) === 0) {
    const file = new File([sample], "Example to import.csv", { type: "text/csv" });
    await storeFile("example-file", file, { store, jobs });
  }
  if ((await jobs.list()).length === 0) await jobs.send(trialQueue, exampleTrial);
}

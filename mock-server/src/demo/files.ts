import { filesApi, SharedFile } from "@aesop/sdk/demo";
import { refuse } from "@aesop/sdk/server";
import * as z from "zod/mini";
import type { MockCall } from "../behaviour/override.js";
import type { MockStore } from "../run/mock-store.js";
import { defineCollection } from "../define-collection.js";
import type { StoredValue } from "../store/value.js";
import { announcing } from "./changes.js";

/** The contract's largest file, with room for the form around it. */
export const maxUploadBytes = 26e6;

/** What is known of each shared file. The bytes are in the container `files`. */
export const sharedFiles = defineCollection(SharedFile, { name: "SharedFile", count: 0 });

/** The latest ids that were deleted. A cancelled upload can arrive after the delete that undoes it. */
const deletedIds = (store: MockStore): StoredValue<string[]> =>
  store.value("deleted files", z.array(z.string()), []);

async function remove(id: string, { store, jobs }: MockCall): Promise<void> {
  await store.collection(SharedFile).delete(id);
  await jobs.container("files").delete(id);
}

/** Shared files. */
export const files = announcing(filesApi, {
  index: ({ store }) => store.collection(SharedFile).find({ descending: true }),

  async upload({ params: { id }, body: { file } }, call) {
    const { store, jobs } = call;
    if (await store.collection(SharedFile).get(id))
      throw refuse(409, "A file has this id already.");
    await jobs.container("files").put(id, file);
    const { name, type, size } = file;
    const stored = await store
      .collection(SharedFile)
      .insert({ id, name, type, size, uploadedAt: jobs.now });
    if ((await deletedIds(store).get()).includes(id)) await remove(id, call);
    return stored;
  },

  async download({ params: { id } }, { store, jobs }) {
    const known = await store.collection(SharedFile).get(id);
    const content = await jobs.container("files").get(id);
    if (!known || !content) throw refuse(404, "This file has been deleted.");
    return new File([content], known.name, { type: known.type });
  },

  async delete({ params: { id } }, call) {
    await deletedIds(call.store).update((ids) => [...ids.slice(-99), id]);
    await remove(id, call);
  },
});

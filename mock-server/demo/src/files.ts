import {
  defineCollection,
  type MockCall,
  type MockStore,
  type StoredValue,
} from "@aesop/mock-server";
import { filesApi, SharedFile } from "@aesop/sdk/demo";
import { refuse } from "@aesop/sdk/server";
import * as z from "zod/mini";
import { Bin } from "./bin.js";
import { announcing } from "./changes.js";

type Context = Pick<MockCall, "store" | "jobs">;

/** The contract's largest file, with room for the form around it. */
export const maxUploadBytes = 26e6;

/** What is known of each shared file. The bytes are in the container `files`. */
export const sharedFiles = defineCollection(SharedFile, { name: "SharedFile", count: 0 });

/** The latest ids that were deleted. A cancelled upload can arrive after the delete that undoes it. */
const deletedIds = (store: MockStore): StoredValue<string[]> =>
  store.value("deleted files", z.array(z.string()), []);

const deletedFiles = new Bin("files", SharedFile);

async function remove(id: string, { store, jobs }: Context): Promise<void> {
  await store.collection(SharedFile).delete(id);
  await jobs.container("files").delete(id);
}

/** Changes the bin, and removes the bytes of the files that this pushes out of it. */
async function changingBin(context: Context, change: () => Promise<unknown>): Promise<void> {
  const { store, jobs } = context;
  const before = await deletedFiles.list(store);
  await change();
  const kept = new Set((await deletedFiles.list(store)).map(({ id }) => id));
  for (const { id } of before) {
    const isUsed = kept.has(id) || (await store.collection(SharedFile).get(id));
    if (!isUsed) await jobs.container("files").delete(id);
  }
}

/** Removes for good the files that were deleted more than an hour ago. */
export const forgetDeletedFiles = (context: Context): Promise<void> =>
  changingBin(context, () => deletedFiles.empty(context.store, context.jobs.now));

/** Stores a file under an id. */
export async function storeFile(
  id: string,
  file: File,
  { store, jobs }: Context,
): Promise<SharedFile> {
  await jobs.container("files").put(id, file);
  const { name, type, size } = file;
  return store.collection(SharedFile).insert({ id, name, type, size, uploadedAt: jobs.now });
}

/** Shared files. */
export const files = announcing(filesApi, {
  index: ({ store }) =>
    store.collection(SharedFile).find({ orderBy: "uploadedAt", descending: true }),

  async upload({ params: { id }, body: { file } }, call) {
    const { store } = call;
    if (await store.collection(SharedFile).get(id))
      throw refuse(409, "A file has this id already.");
    const stored = await storeFile(id, file, call);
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
    await changingBin(call, () => deletedFiles.take(call.store, id, call.jobs.now));
  },

  async restore({ params: { id } }, { store }) {
    await deletedFiles.restore(store, id);
    await deletedIds(store).update((ids) => ids.filter((each) => each !== id));
  },
});

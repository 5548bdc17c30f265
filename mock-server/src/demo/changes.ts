import { fs, type Api } from "@aesop/sdk";
import {
  counterApi,
  filesApi,
  jobsApi,
  liveApi,
  personsApi,
  todosApi,
  transferApi,
  usersApi,
} from "@aesop/sdk/demo";
import { wait } from "@aesop/sdk/internal";
import {
  override,
  type Behaviour,
  type MockCall,
  type Override,
} from "../mock/overrides/override.js";
import type { MockStore } from "../data/mock-store.js";
import type { StoredValue } from "../store/value.js";

const pollInterval = 400;
const announcedApis = [counterApi, personsApi, todosApi, filesApi, transferApi, usersApi];

/** Counts the changes to an API's data. It is stored, so that other tabs and processes see it. */
export const revisionOf = (store: MockStore, api: Api): StoredValue<number> =>
  store.value(`revision of ${api.name}`, fs.int32, 0);

/** Tells every open page that an API has new data, and gives the new revision. */
export const announce = (store: MockStore, api: Api): Promise<number> =>
  revisionOf(store, api).update((revision) => revision + 1);

/** Like `override`, and each call that is no `read` is announced when it succeeds. */
export const announcing: typeof override = (api, functions): Override => {
  const behaviours = new Map(override(api, functions).behaviours);
  for (const { name, read } of Object.values((api as Api).procedures)) {
    if (read) continue;
    const behave: Behaviour = behaviours.get(name) ?? ((_, call) => call.inferred());
    behaviours.set(name, async (args, call) => {
      const result = await behave(args, call);
      await announce(call.store, api);
      return result;
    });
  }
  return { apiName: api.name, behaviours };
};

/** For each API, a value that changes whenever its data does. */
async function marks({ store, jobs }: MockCall): Promise<Map<string, unknown>> {
  const found = new Map<string, unknown>();
  for (const api of announcedApis) found.set(api.name, await revisionOf(store, api).get());
  return found.set(jobsApi.name, JSON.stringify(await jobs.list()));
}

/** The stream of changes. Its first event names every API, for what was missed before it opened. */
export const changes = override(liveApi, {
  async *changes(call) {
    let before = new Map<string, unknown>();
    for (;;) {
      const now = await marks(call);
      const apis = [...now.keys()].filter((name) => now.get(name) !== before.get(name));
      if (apis.length > 0) yield { apis };
      before = now;
      await wait(call.signal, pollInterval);
    }
  },
});

import {
  override,
  type MockCall,
  type MockStore,
  type Override,
  type StoredValue,
} from "@aesop/mock-server";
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
import { wait } from "./wait.js";

const pollInterval = 400;
const announcedApis = [counterApi, personsApi, todosApi, filesApi, transferApi, usersApi];

/** Counts the changes to an API's data. It is stored, so that other tabs and processes see it. */
export const revisionOf = (store: MockStore, api: Api): StoredValue<number> =>
  store.value(`revision of ${api.name}`, fs.int32, 0);

/** Tells every open page that an API has new data, and gives the new revision. */
export const announce = (store: MockStore, api: Api): Promise<number> =>
  revisionOf(store, api).update((revision) => revision + 1);

/** One function of an override. The call comes after its arguments. */
type Answer = (...args: unknown[]) => unknown;

/** Like `override`, and each call that is no `read` is announced when it succeeds. */
export const announcing: typeof override = (api, functions): Override => {
  const answers = { ...functions } as Record<string, Answer | undefined>;
  for (const { name, read } of Object.values((api as Api).procedures)) {
    if (read) continue;
    const own = answers[name];
    answers[name] = async (...args) => {
      const call = args.at(-1) as MockCall;
      const result = await (own ? own(...args) : call.inferred());
      await announce(call.store, api);
      return result;
    };
  }
  return override(api, answers as typeof functions);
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

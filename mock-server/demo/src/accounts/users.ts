import { atomically, type MockStore, type Override } from "@aesop/mock-server";
import { Account, usersApi, type AccountDraft } from "@aesop/sdk/demo";
import { refuse } from "@aesop/sdk/server";
import { announcing } from "../changes.js";
import { checked, refuseField } from "../checked.js";
import { storePassword } from "./passwords.js";
import { isPublished, Password } from "./records.js";
import { endSessions } from "./sessions.js";

const gone = (): Error => refuse(404, "This account no longer exists.");

async function accept(
  store: MockStore,
  { username, displayName, role }: AccountDraft,
  id: number,
): Promise<Account> {
  const [holder] = await store.collection(Account).find({ where: { username } });
  if (holder && holder.id !== id)
    throw refuseField(409, ["body", "username"], "This username is taken.");
  return checked(Account, { id, username, displayName: displayName.trim(), role }, [0, "body"]);
}

async function isLastAdmin(store: MockStore, id: number): Promise<boolean> {
  const admins = await store.collection(Account).find({ where: { role: "Admin" } });
  return admins.length === 1 && admins[0]?.id === id;
}

/** Makes sure of an account `admin` that has this password and can manage the rest. */
export async function setAdminPassword(store: MockStore, password: string): Promise<void> {
  const accounts = store.collection(Account);
  const [known] = await accounts.find({ where: { username: "admin" } });
  const { id } = known ?? (await accounts.insert({ username: "admin", displayName: "Admin" }));
  await accounts.update(id, { role: "Admin" });
  await storePassword(store, id, password);
}

/** Managing accounts. `index` and `show` are inferred from the contract. */
export function users(demoPasswords: boolean): Override {
  function refusePublished({ password }: AccountDraft): void {
    if (password === null || demoPasswords || !isPublished(password)) return;
    throw refuseField(400, ["body", "password"], "This password is published. Choose another.");
  }

  return announcing(usersApi, {
    create: ({ body }, call) =>
      atomically(call.store, "accounts", async (store) => {
        if (body.password === null)
          throw refuseField(400, ["body", "password"], "Enter a password.");
        refusePublished(body);
        const account = await store
          .collection(Account)
          .insert({ ...(await accept(store, body, 0)), id: undefined });
        await storePassword(store, account.id, body.password);
        return account;
      }),

    update: ({ params: { id }, body }, call) =>
      atomically(call.store, "accounts", async (store) => {
        refusePublished(body);
        if (body.role !== "Admin" && (await isLastAdmin(store, id))) {
          throw refuseField(
            409,
            ["body", "role"],
            "This is the last admin. Make another one first.",
          );
        }
        const account = await store.collection(Account).update(id, await accept(store, body, id));
        if (!account) throw gone();
        if (body.password !== null) {
          await storePassword(store, id, body.password);
          await endSessions(store, id, call.user);
        }
        return account;
      }),

    delete: ({ params: { id } }, call) =>
      atomically(call.store, "accounts", async (store) => {
        if (await isLastAdmin(store, id))
          throw refuse(409, "This is the last admin. Make another one first.");
        if (!(await store.collection(Account).delete(id))) throw gone();
        await store.collection(Password).delete(id);
        await endSessions(store, id);
      }),
  });
}

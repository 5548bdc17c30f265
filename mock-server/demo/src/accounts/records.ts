import { defineCollection } from "@aesop/mock-server";
import { fs } from "@aesop/sdk";
import { Account, type Credentials } from "@aesop/sdk/demo";
import * as z from "zod/mini";

/** The hash of an account's password. It is kept apart, so that no route can return it by mistake. */
export const Password = z.object({ id: fs.int32, salt: z.string(), hash: z.string() });
export type Password = z.infer<typeof Password>;

/** A sign-in. Its id is the hash of its token, so that a copy of the data lets nobody in. */
export const Session = z.object({
  id: z.string(),
  accountId: fs.int32,
  expiresAt: fs.dateTime,
  /** Whether a published password opened it. */
  isDemo: z.boolean(),
});

/** The accounts whose passwords are published. */
export const demoCredentials: readonly Credentials[] = [
  { username: "admin", password: "admin-demo" },
  { username: "editor", password: "editor-demo" },
  { username: "viewer", password: "viewer-demo" },
];

/** Whether anyone who has read the docs knows a password. */
export const isPublished = (password: string): boolean =>
  demoCredentials.some((each) => each.password === password);

/** Accounts, passwords and sessions. The hashes are written out, since each takes a while to make. */
export const accountCollections = [
  defineCollection(Account, {
    rows: [
      { id: 1, username: "admin", displayName: "Demo Admin", role: "Admin" },
      { id: 2, username: "editor", displayName: "Demo Editor", role: "Editor" },
      { id: 3, username: "viewer", displayName: "Demo Viewer", role: "Viewer" },
    ],
  }),
  defineCollection(Password, {
    name: "Password",
    rows: [
      {
        id: 1,
        salt: "d8d83dc2198b216f82ca427bdde37663",
        hash: "0e34322cb1244f3e67598c74d36017eb0861c2e2c8466532da7e668b5da5c974",
      },
      {
        id: 2,
        salt: "652a3e7666069bd71b41ba760221c019",
        hash: "8e4b4b65593736be9450cb88d20a3e010faeace3368ff3f758c7f01eae9711e8",
      },
      {
        id: 3,
        salt: "cc162ca569a0e5392d9106792860f1c7",
        hash: "5acae9a3f568a2be836aee3f62313ea96b041a384d7e7ed56ddcf8e72ebf6abb",
      },
    ],
  }),
  defineCollection(Session, { name: "Session", count: 0 }),
];

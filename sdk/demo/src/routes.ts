import { defineApi, reply, resource, route } from "@aesop/sdk";
import * as fs from "@aesop/sdk/fs";
import * as z from "zod/mini";
import { Account } from "./contract.gen.js";
import { admins, editors, members } from "./roles.js";
import { upload } from "./upload.js";

const query = { name: z.string() };

/** One greeting in three formats. */
export const greetingApi = defineApi("Greeting", {
  text: route({ method: "GET", path: "/api/greeting/text", query, response: reply.text() }),
  json: route({
    method: "GET",
    path: "/api/greeting/json",
    query,
    response: z.object({ greeting: z.string() }),
  }),
  html: route({ method: "GET", path: "/api/greeting/html", query, response: reply.html() }),
});

/** Tells which APIs have new data. */
export const liveApi = defineApi("Live", {
  changes: route({
    method: "GET",
    path: "/api/changes",
    response: reply.events(z.object({ apis: z.array(z.string()) })),
    roles: members,
  }),
});

/** A file that the team has shared. */
export const SharedFile = z.object({
  id: z.string().check(z.regex(/^[\w-]{8,64}$/)),
  name: z.string(),
  type: z.string(),
  size: fs.int32,
  uploadedAt: fs.dateTime,
});
export type SharedFile = z.infer<typeof SharedFile>;

const oneFile = { path: "/api/files/{id}", params: { id: SharedFile.shape.id } } as const;

/** Shared files. The client chooses the id, so that it can take back an upload that it cancels. */
export const filesApi = defineApi("Files", {
  index: route({
    method: "GET",
    path: "/api/files",
    response: z.array(SharedFile),
    roles: members,
  }),
  upload: route({
    ...oneFile,
    method: "PUT",
    body: upload(25),
    response: SharedFile,
    status: 201,
    roles: editors,
    invalidates: ["index"],
  }),
  download: route({ ...oneFile, method: "GET", response: reply.attachment(), roles: members }),
  delete: route({ ...oneFile, method: "DELETE", roles: editors, invalidates: ["index"] }),
  /** Undoes a delete of the last hour. */
  restore: route({
    ...oneFile,
    method: "POST",
    path: "/api/files/{id}/restore",
    roles: editors,
    invalidates: ["index"],
  }),
});

/** An account as an admin writes it. With no password, an existing account keeps its own. */
export const AccountDraft = z.object({
  username: Account.shape.username,
  displayName: Account.shape.displayName,
  role: Account.shape.role,
  password: fs.option(
    z
      .string()
      .check(
        z.minLength(10, "Use at least 10 characters."),
        z.maxLength(200, "Use at most 200 characters."),
      ),
  ),
});
export type AccountDraft = z.infer<typeof AccountDraft>;

/** The accounts that can sign in. */
export const usersApi = defineApi(
  "Users",
  resource("/api/users", Account, { draft: AccountDraft, roles: admins }),
);

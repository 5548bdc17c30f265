// The contract of `profile.json`, in which the current user is a single value. It never changes.
import { defineApi, fs, procedure } from "@aesop/sdk";
import * as z from "zod/mini";

const Profile = fs.record("Profile", { id: fs.int32, username: z.string(), bio: z.string() });

export const api = defineApi("IProfileApi", {
  login: procedure([z.string(), z.string()], z.boolean()),
  getProfile: procedure([], Profile),
  saveProfile: procedure([Profile], z.void()),
});

export const saved = { id: 7, username: "sample", bio: "Kept" };

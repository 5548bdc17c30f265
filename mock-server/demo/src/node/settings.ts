import { isIP } from "node:net";
import { AccountDraft } from "@aesop/sdk/demo";
import { isPublished } from "../accounts/records.js";
import { brokenRules } from "../checked.js";

/** What the environment says of how to serve Directory. */
export interface Settings {
  readonly port: number;
  readonly host: string;
  readonly allowHosts: readonly string[];
  /** Whether only this machine can reach the server. */
  readonly isPrivate: boolean;
  readonly controls: boolean;
  readonly database: string;
  readonly adminPassword: string | undefined;
}

const setting = (name: string): string | undefined => process.env[name] || undefined;

/** Throws if App Service could not read a secret, since it then gives the reference as the value. */
function checkSecrets(): void {
  for (const [name, value] of Object.entries(process.env)) {
    if (!value?.startsWith("@Microsoft.KeyVault(")) continue;
    throw new Error(
      `${name} is a Key Vault reference that was not resolved. ` +
        "Check that the app may read the vault, and then save any change to its settings.",
    );
  }
}

function readPort(): number {
  const port = setting("PORT") ?? "3000";
  if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
  throw new Error(`PORT must be a whole number up to 65535, not "${port}".`);
}

function readAdminPassword(): string | undefined {
  const password = setting("ADMIN_PASSWORD");
  if (password === undefined) return undefined;
  const [issue] = brokenRules(AccountDraft.shape.password, password);
  if (issue) throw new Error(`ADMIN_PASSWORD: ${issue.message}`);
  if (isPublished(password)) throw new Error("ADMIN_PASSWORD is a published one. Choose another.");
  return password;
}

/** Whether a name or an address can only mean this machine. */
function isLoopback(host: string): boolean {
  const name = host.replace(/^\[|\]$/g, "").toLowerCase();
  return isIP(name) === 4 ? name.startsWith("127.") : /^(::1|(.+\.)?localhost)$/.test(name);
}

/** Reads the environment. Throws if a variable cannot be used. */
export function readSettings(): Settings {
  checkSecrets();
  const host = setting("HOST") ?? "127.0.0.1";
  const allowHosts =
    setting("ALLOW_HOSTS")
      ?.split(",")
      .map((name) => name.trim()) ?? [];
  // A public name means a proxy in front, through which anyone can reach loopback.
  const isPrivate = [host, ...allowHosts].every(isLoopback);
  return {
    port: readPort(),
    host,
    allowHosts,
    isPrivate,
    // The controls can read and replace all data with no sign-in.
    controls: isPrivate && setting("CONTROLS") === "1",
    database: setting("DATABASE") ?? ".data/directory.db",
    adminPassword: readAdminPassword(),
  };
}

import type { Schema } from "@aesop/sdk";
import { fromBase64, isObject, toBase64 } from "@aesop/sdk/internal";
import { cursorOf } from "../data/records.js";
import { convertScalar } from "../schema/convert.js";
import { asNumber, exact } from "../schema/decimals.js";
import { isNumber } from "../schema/fields.js";
import { hash } from "../schema/hash.js";
import { textOf } from "../schema/values.js";
import type { Caller } from "./run.js";

/** When a token expires: late enough for any demo, and the same on every day. */
const expiry = new Date(Date.UTC(2100, 0, 1));

const encode = (part: object): string =>
  toBase64(new TextEncoder().encode(JSON.stringify(part)))
    .replace(/=+$/, "")
    .replaceAll("+", "-")
    .replaceAll("/", "_");

/** A token in the form of a JWT, since frontends often read one. Its signature proves nothing. */
export function tokenFor({ user, name, session }: Caller, purpose: string): string {
  const sub = user ? textOf(cursorOf(user).value) : name;
  const claims = { sub, name, sid: session, use: purpose, exp: expiry.getTime() / 1000 };
  return [{ alg: "HS256", typ: "JWT" }, claims, { mock: hash(session, purpose) }]
    .map(encode)
    .join(".");
}

/** The number of the sign-in that a token is of, if the mock has made it. */
export function sessionOfToken(token: unknown): number | undefined {
  const texts = isObject(token) ? Object.values(token) : [token];
  for (const text of texts.filter((each) => typeof each === "string")) {
    const claims = text.split(".")[1]?.replaceAll("-", "+").replaceAll("_", "/") ?? "";
    const bytes = /^eyJ[\w+/]+$/.test(claims)
      ? fromBase64(claims.padEnd(Math.ceil(claims.length / 4) * 4, "="))
      : undefined;
    const session =
      bytes && /"sid":(\d+),"use":"\w*","exp":\d+}$/.exec(new TextDecoder().decode(bytes))?.[1];
    if (session) return Number(session);
  }
  return undefined;
}

/** When a token expires, as a value of some type: a date, or the seconds that it lasts. */
export function expiryAs(schema: Schema): unknown {
  return isNumber(schema) ? asNumber(schema, exact(3600)) : convertScalar(expiry, schema, schema);
}

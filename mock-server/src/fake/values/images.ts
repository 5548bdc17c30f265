import { fromBase64 } from "@aesop/sdk/internal";
import type { Scope } from "../scope.js";

function svgUrl(width: number, height: number, hue: number, content: string): string {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ` +
    `width="${width}" height="${height}">` +
    `<rect width="100%" height="100%" fill="hsl(${hue} 45% 40%)"/>${content}</svg>`;
  // Brackets are escaped too, so that the address is safe inside CSS's `url()`.
  const escaped = encodeURIComponent(svg).replaceAll("(", "%28").replaceAll(")", "%29");
  return `data:image/svg+xml,${escaped}`;
}

function caption(text: string, x: number, y: number, size: number): string {
  // The text may be the user's own, and must not become markup.
  const safe = text
    .replace(/[\p{Cc}\p{Cs}]/gu, " ")
    .replace(/[<>&]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  return `<text x="${x}" y="${y}" font-size="${size}" font-family="sans-serif" text-anchor="middle" fill="white">${safe}</text>`;
}

function badge(names: readonly (string | undefined)[], { random }: Scope): string {
  const initials = names.map((name) => name?.match(/\p{L}/u)?.[0] ?? "").join("");
  return svgUrl(128, 128, random.between(0, 359), caption(initials, 64, 82, 52));
}

/** An avatar with the person's initials, as an address that needs no network. */
export function avatarUrl(scope: Scope): string {
  return badge([scope.facts.firstName, scope.facts.lastName], scope);
}

/** A logo with the first letters of the record's name. */
export function logoUrl(scope: Scope): string {
  return badge(scope.facts.title?.split(" ").slice(0, 2) ?? [], scope);
}

/** An upright cover or poster with the record's name on it. */
export function posterUrl({ facts, random }: Scope): string {
  const lines = (facts.title ?? "").match(/\S.{0,15}(?=\s|$)|\S{16}/gu)?.slice(0, 4) ?? [];
  const disc = `<circle cx="200" cy="200" r="${random.between(70, 130)}" fill="white" opacity=".3"/>`;
  const title = lines.map((line, index) => caption(line, 200, 420 + 46 * index, 38)).join("");
  return svgUrl(400, 600, random.between(0, 359), disc + title);
}

/** A picture, as an address that needs no network. */
export function pictureUrl(scope: Scope): string {
  const { facts, random } = scope;
  if (facts.lastName !== undefined && facts.title === undefined) return avatarUrl(scope);
  const sun = `<circle cx="${random.between(80, 560)}" cy="130" r="55" fill="white" opacity=".7"/>`;
  const peak = random.between(150, 490);
  const hill = `<path d="M0 480L${peak} 220L640 480z" fill="black" opacity=".25"/>`;
  return svgUrl(640, 480, random.between(0, 359), sun + hill);
}

/** A PNG file of one grey pixel. */
export function pictureBytes(): Uint8Array {
  const png =
    "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR4nGPYAAAAsgCxVQroKgAAAABJRU5ErkJggg==";
  return fromBase64(png) as Uint8Array;
}

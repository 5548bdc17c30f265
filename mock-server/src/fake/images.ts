import { fromBase64, type Constraints } from "@aesop/sdk/internal";
import type { Hint, Scope } from "./scope.js";

function svgUrl(width: number, height: number, hue: number, content: string): string {
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ` +
    `width="${width}" height="${height}">` +
    `<rect width="100%" height="100%" fill="hsl(${hue} 45% 40%)"/>${content}</svg>`;
  // Brackets are escaped too, so that the address is safe inside CSS's `url()`.
  const escaped = encodeURIComponent(svg).replaceAll("(", "%28").replaceAll(")", "%29");
  return `data:image/svg+xml,${escaped}`;
}

/** An avatar with the person's initials, as an address that needs no network. */
export function avatarUrl({ facts, random }: Scope): string {
  const initials = [facts.firstName, facts.lastName].map(
    (name) => name?.match(/\p{L}/u)?.[0] ?? "",
  );
  const text =
    '<text x="64" y="82" font-size="52" font-family="sans-serif" text-anchor="middle" ' +
    `fill="white">${initials.join("")}</text>`;
  return svgUrl(128, 128, random.between(0, 359), text);
}

/** A picture, as an address that needs no network. */
export function pictureUrl({ random }: Scope): string {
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

/** Whether a name speaks of a picture. */
export function isPictureName({ words }: Hint): boolean {
  return words.some((word) => /^(image|photo|picture|avatar|logo|thumbnail)$/.test(word));
}

/** A picture or a text file, as the name and the rules call for. */
export function fakeFile(
  { faker }: Scope,
  hint: Hint,
  { mediaTypes, minLength, maxLength }: Constraints,
): File {
  const type = mediaTypes?.[0] ?? (isPictureName(hint) ? "image/png" : "text/plain");
  const name = faker.lorem.slug(2);
  if (type.startsWith("image/"))
    return new File([pictureBytes() as BlobPart], `${name}.png`, { type });
  const text = faker.lorem.paragraph().padEnd(minLength).slice(0, maxLength);
  return new File([text], `${name}.txt`, { type });
}

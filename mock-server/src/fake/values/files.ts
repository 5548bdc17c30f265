import type { Constraints } from "@aesop/sdk/internal";
import { pictureWords } from "../../language/fake/texts.js";
import type { NameContext, Scope } from "../scope.js";
import { pictureBytes } from "./images.js";
import { sentence } from "./text.js";

/** A picture or a text file, as the name and the rules call for. */
export function fakeFile(
  scope: Scope,
  context: NameContext,
  { mediaTypes, minLength, maxLength }: Constraints,
): File {
  const type = mediaTypes?.[0] ?? (pictureWords.isIn(context.words) ? "image/png" : "text/plain");
  const number = scope.random.between(1, 999);
  if (type.startsWith("image/"))
    return new File([pictureBytes() as BlobPart], `photo-${number}.png`, { type });
  const text = sentence(scope, "content").padEnd(minLength).slice(0, maxLength);
  return new File([text], `notes-${number}.txt`, { type });
}

/** Text without its case, accents and curly quotes, so that "emile" finds "Émile". */
export function fold(text: string): string {
  const plain = /^[ -~]*$/.test(text)
    ? text
    : text
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .replace(/[‘’ʼ]/g, "'")
        .replace(/[“”]/g, '"')
        .replace(/\p{Cc}/gu, " ");
  return plain.toLowerCase();
}

/** A title as it stands in an address: `le-petit-cafe` for "Le Petit Café". */
export function slugOf(title: string): string {
  return fold(title)
    .replace(/['’]/g, "")
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "");
}

/** Text with a capital first letter. */
export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

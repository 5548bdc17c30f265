/** Text without its case, accents and curly quotes, so that "emile" matches "Émile". */
export function fold(text: string): string {
  // Most cells of a large file are plain already.
  if (/^[ -~]*$/.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/\p{Cc}/gu, " ")
    .toLowerCase();
}

// A spreadsheet runs a cell that starts like a formula, and turns "01000" into a number.

const formula = /^'*[=+\-@]/;
const mangledAsNumber = /^(0\d+|\d{12,}|\d+(e\d+|[ -]\d+))$/i;

/** A cell that a spreadsheet leaves as text. */
export function protect(text: string): string {
  if (formula.test(text)) return `'${text}`;
  return mangledAsNumber.test(text) ? `\t${text}` : text;
}

/** The text of a cell, without what `protect` or a spreadsheet's user put around it. */
export function unprotect(cell: string): string {
  const text = cell.trim();
  if (text.startsWith("'") && formula.test(text)) return text.slice(1);
  return /^="(\d+)"$/.exec(text)?.[1] ?? text;
}

const particles = /^(de|del|della|di|da|dos|du|la|le|van|von|der|den|ten|ter|bin|al)$/i;
const suffix = /,?\s(jr|sr|ii|iii|iv|ph\.?d|m\.?d|esq|mba)\.?$/i;

const isInCapitals = (word: string): boolean => /^\p{Lu}[\p{Lu}'-]{2,}$/u.test(word);

/** `Ada Lovelace`, `Lovelace, Ada`, `DUPONT Jean` or `Jan van der Berg` as a first and a last name. */
export function splitName(name: string): [first: string, last: string] {
  const ending = suffix.exec(name)?.[0];
  const plain = name.replace(suffix, "");
  if (ending && /\s/.test(plain)) {
    const [first, last] = splitPlainName(plain);
    return [first, last + ending.replace(",", "")];
  }
  return splitPlainName(name);
}

function splitPlainName(name: string): [first: string, last: string] {
  const [last = "", ...firsts] = name.split(",");
  if (firsts.length > 0) return [firsts.join(" ").trim(), last.trim()];
  const words = name.split(/\s+/);
  const others = words.filter((word) => !isInCapitals(word));
  if (others.length < words.length && others.some((word) => /\p{Lu}\p{Ll}/u.test(word)))
    return [others.join(" "), words.filter(isInCapitals).join(" ")];
  const particle = words.findIndex((word, index) => index > 0 && particles.test(word));
  const start = particle > 0 ? particle : Math.max(1, words.length - 1);
  return [words.slice(0, start).join(" "), words.slice(start).join(" ")];
}

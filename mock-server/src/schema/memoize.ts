import { memoize } from "@aesop/sdk/internal";

/** Remembers a function's result for each pair of objects. Planning asks the same things often. */
export function memoizePairs<A extends object, B extends object, T>(
  compute: (first: A, second: B) => T,
): (first: A, second: B) => T {
  const byFirst = memoize((first: A) =>
    memoize((second: B) => ({ result: compute(first, second) })),
  );
  return (first, second) => byFirst(first)(second).result;
}

/** Remembers a function's result for each object and list of words. */
export function memoizeByWords<A extends object, T>(
  compute: (subject: A, words: readonly string[]) => T,
): (subject: A, words: readonly string[]) => T {
  const bySubject = memoize<A, Map<string, T>>(() => new Map());
  return (subject, words) => {
    const [known, text] = [bySubject(subject), words.join(" ")];
    if (!known.has(text)) known.set(text, compute(subject, words));
    return known.get(text) as T;
  };
}

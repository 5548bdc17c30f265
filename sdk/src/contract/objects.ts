/** Sets a property as data, even one named `__proto__`. */
export function setOwn(target: Record<string, unknown>, key: string, value: unknown): void {
  if (key === "__proto__") {
    const flags = { enumerable: true, writable: true, configurable: true };
    Object.defineProperty(target, key, { value, ...flags });
  } else {
    target[key] = value;
  }
}

/** Whether a value is an object other than an array. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Computes a value at its first use. Codecs find their parts this way, so types can recurse. */
export function once<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}

/** Remembers a function's result for each object that it is given. */
export function memoize<Key extends object, T>(compute: (key: Key) => T): (key: Key) => T {
  const results = new WeakMap<Key, T>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) results.set(key, (result = compute(key)));
    return result;
  };
}

/** Whether a value is an object that no class has made. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  const prototype: unknown = isObject(value) && Object.getPrototypeOf(value);
  return prototype === null || prototype === Object.prototype;
}

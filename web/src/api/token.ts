const key = "directory.token";

/** The bearer token of this browser's sign-in. */
export const readToken = (): string | undefined => localStorage.getItem(key) ?? undefined;

/** Keeps a token for later calls and visits, or forgets it. */
export function storeToken(token: string | undefined): void {
  if (token === undefined) localStorage.removeItem(key);
  else localStorage.setItem(key, token);
}

/** The header that tells the server who is calling. */
export function authorization(): HeadersInit {
  const token = readToken();
  return token ? { authorization: `Bearer ${token}` } : {};
}
